import { cached, groupBy, sum } from "../../../roster/collections.ts";
import { numbering } from "../../model/numbering.ts";
import type { Member } from "../../model/types.ts";
import type { Budget } from "../../run/budget.ts";
import { type Automaton, acceptingAll, DEAD, product } from "./automaton.ts";
import type { DutySet, Meter } from "./duties.ts";
import { markRepeats, unroll } from "./unroll.ts";

/**
 * The pricing graph: every legal line is a path from node 0, with one arc a day. It is the product of
 * a member's automata, and holds no cost or ban of their own, so that those who are alike share one.
 */
export class PricingGraph {
  readonly isComplete: boolean;
  /** By day, with one more for the end: where its nodes begin. */
  readonly firstNode: Int32Array;
  /** By node: where its arcs begin. */
  readonly firstArc: Int32Array;
  /** By arc. Its slot is its letter, plus the day's count of letters for each unit of its marks. */
  readonly targets: Int32Array;
  readonly costs: Float64Array;
  readonly slots: Int32Array;
  /** By day: where its slots begin, and how many letters it has. */
  readonly firstSlot: Int32Array;
  readonly letters: Int32Array;
  /** By slot: its marks, and the unmarked slot of its letter. */
  readonly marks: number[] = [];
  readonly plain: number[] = [];
  /** By duty: its unmarked slot. */
  readonly slotOf: Int32Array;
  /** The duties in the order of those, and by slot where they begin. */
  readonly bySlot: Int32Array;
  readonly firstDuty: Int32Array;

  constructor({ layers, isComplete }: Automaton, { firstOn, tasks }: DutySet) {
    this.isComplete = isComplete;
    let arcs = 0;
    for (const { next } of layers) for (const target of next) if (target !== DEAD) arcs++;
    this.firstNode = new Int32Array(layers.length + 2);
    this.firstArc = new Int32Array(sum(layers, ({ states }) => states) + 2).fill(arcs);
    this.targets = new Int32Array(arcs);
    this.costs = new Float64Array(arcs);
    this.slots = new Int32Array(arcs);
    this.firstSlot = new Int32Array(layers.length + 1);
    this.letters = Int32Array.from(layers, ({ letters }) => letters);
    this.slotOf = new Int32Array(tasks.length);
    let arc = 0;
    layers.forEach(({ states, letters, letterOf, next, costs, marks }, day) => {
      const [node, slot] = [this.firstNode[day], this.firstSlot[day]];
      let mostMarks = 0;
      for (let at = 0; at < next.length; at++) {
        if (at % letters === 0) this.firstArc[node + at / letters] = arc;
        if (next[at] === DEAD) continue;
        this.targets[arc] = node + states + next[at];
        this.costs[arc] = costs[at];
        this.slots[arc++] = slot + marks[at] * letters + (at % letters);
        mostMarks = Math.max(mostMarks, marks[at]);
      }
      for (let at = 0; at < (mostMarks + 1) * letters; at++) {
        this.marks.push(Math.floor(at / letters));
        this.plain.push(slot + (at % letters));
      }
      for (let duty = 0; duty < letterOf.length; duty++)
        this.slotOf[firstOn[day] + duty] = slot + letterOf[duty];
      this.firstNode[day + 1] = node + states;
      this.firstSlot[day + 1] = this.marks.length;
    });
    this.firstNode[layers.length + 1] = this.firstNode[layers.length] + 1;

    this.firstDuty = new Int32Array(this.marks.length + 1);
    for (const slot of this.slotOf) this.firstDuty[slot + 1]++;
    for (let slot = 0; slot < this.marks.length; slot++)
      this.firstDuty[slot + 1] += this.firstDuty[slot];
    const filled = this.firstDuty.slice();
    this.bySlot = new Int32Array(tasks.length);
    for (let duty = 0; duty < tasks.length; duty++) this.bySlot[filled[this.slotOf[duty]]++] = duty;
  }

  /** The arc by which a duty leaves a node, or `DEAD`. */
  arcFor(node: number, duty: number): number {
    for (let arc = this.firstArc[node]; arc < this.firstArc[node + 1]; arc++) {
      if (this.plain[this.slots[arc]] === this.slotOf[duty]) return arc;
    }
    return DEAD;
  }
}

/**
 * Each member's graph. `marked` is, by member, their meters of weekends: the first has mark 1, the
 * next 2, and so on. The commonest automata are multiplied first, so that most of the work is shared.
 */
export function graphsOf(
  duties: DutySet,
  marked: readonly Meter[][],
  budget: Budget,
): PricingGraph[] {
  const numberOf = numbering();
  const factors = duties.model.members.map((member: Member) => [
    ...marked[member.id].map((meter, index) => ({
      key: `meter ${numberOf(meter)} ${index}`,
      make: () => markRepeats(meter, 1 << index, duties),
    })),
    ...member.terms.map((bound) => {
      const { term, allowed } = bound;
      const own =
        allowed && (term.traits.followsTasks ? `of ${member.id} ${allowed}` : allowed.join());
      return { key: `${numberOf(term)} ${own}`, make: () => unroll(bound, member, duties, budget) };
    }),
  ]);
  const uses = groupBy(factors.flat(), ({ key }) => key);
  const usesOf = ({ key }: { key: string }) => uses.get(key)?.length ?? 0;
  const automata = new Map<string, Automaton>();
  const graphs = new Map<string, PricingGraph>();
  return factors.map((own) => {
    own.sort((a, b) => usesOf(b) - usesOf(a) || a.key.localeCompare(b.key));
    const keyOf = (count: number) =>
      own
        .slice(0, count)
        .map(({ key }) => key)
        .join("|");
    const productOf = (count: number): Automaton =>
      cached(automata, keyOf(count), () => {
        if (count === 0) return acceptingAll(duties.firstOn);
        const { key, make } = own[count - 1];
        return count === 1 ? make() : product(productOf(count - 1), cached(automata, key, make));
      });
    return cached(graphs, keyOf(own.length), () => new PricingGraph(productOf(own.length), duties));
  });
}
