import type { Audit } from "../lines/audit.ts";
import { Labels } from "./labels.ts";
import type { Relaxation } from "./relaxation.ts";
import { Tally } from "./tally.ts";

/** One step is taken to lower a label's risk by no more than this many times the caution. */
const MOST_RELIEF = 2;

export interface Beam {
  /** The limits to enforce, by their place in the leg's. They include all with a multiplier. */
  enforced: readonly number[];
  /** Only lines that cost less are looked for. */
  ceiling: number;
  /** How many partial lines go on from each day. */
  width: number;
  /** What a partial line loses in rank for each duty by which it is heading to miss a limit. */
  caution: number;
  /** Charges partial lines for the terms that the graph does not carry. */
  audit?: Audit;
  /** Whether lines that reach a node with the same totals count as alike. To an audit they are not. */
  merges: boolean;
}

/** Searches day by day for the cheapest line within limits, with a solved relaxation as its guide. */
export class LineSearch {
  /** Unless the search merged audited lines: no line within the enforced limits costs less. */
  bound = Number.POSITIVE_INFINITY;
  private ceiling = Number.POSITIVE_INFINITY;
  private caution = Number.POSITIVE_INFINITY;
  private readonly labels = new Labels();
  private readonly tally = new Tally();

  /** Writes the best line's duties, and says whether there is one. */
  run(relaxation: Relaxation, beam: Beam, duties: Int32Array): boolean {
    const { labels } = this;
    const { first, last, course } = relaxation.leg;
    const { firstOn } = course.menu;
    this.begin(relaxation, beam);
    let from = 0;
    for (let day = first; day <= last && from < labels.count; day++) {
      const { count, cutoff } = labels;
      labels.beginDay((count - from) * (firstOn[day + 1] - firstOn[day]));
      // The fewer days are left, the dearer it is to put a miss right.
      this.caution = beam.caution * Math.sqrt((last - first + 1) / (last - day + 1));
      for (let label = from; label < count; label++) {
        if (labels.ranks[label] <= cutoff) this.branch(relaxation, label, day, beam.audit);
        else this.bound = Math.min(this.bound, labels.bounds[label]);
      }
      from = count;
    }
    if (from === labels.count) return false;

    let best = from;
    for (let label = from; label < labels.count; label++)
      if (labels.bounds[label] < labels.bounds[best]) best = label;
    this.bound = Math.min(this.bound, labels.bounds[best]);
    for (let at = duties.length - 1; at >= 0; at--, best = labels.parents[best])
      duties[at] = labels.duties[best];
    return true;
  }

  private begin(relaxation: Relaxation, { enforced, ceiling, width, audit, merges }: Beam): void {
    const { labels } = this;
    const { leg, offset } = relaxation;
    this.bound = this.ceiling = ceiling;
    this.tally.reset(relaxation, enforced);
    for (let day = 0; audit && day < leg.around.length; day++) {
      const isAhead = day >= leg.first && day <= leg.last;
      audit.put(day, isAhead ? leg.course.menu.firstOn[day] : leg.around[day]);
    }
    labels.reset(enforced.length, width, merges);
    labels.beginDay(1);
    labels.totals.fill(0, 0, enforced.length);
    labels.add(-1, -1, leg.entryRun * leg.kinds + leg.entryKind, offset, offset, offset);
  }

  /** Tries each duty that can follow a label. */
  private branch(relaxation: Relaxation, label: number, day: number, audit?: Audit): void {
    const { labels, tally, ceiling, caution } = this;
    const { leg, costs, ahead, firstDuty } = relaxation;
    const { pattern, follows, menu } = leg.course;
    for (let at = label, past = day - 1; audit && at > 0; at = labels.parents[at])
      audit.put(past--, labels.duties[at]);
    const run = (labels.nodes[label] / leg.kinds) | 0;
    const options = follows[day].options[labels.nodes[label] - run * leg.kinds];
    const { kindAfter } = follows[day + 1];
    const off = menu.firstOn[day];
    const tomorrow = (day + 1 - leg.first) * relaxation.nodes;
    const resting = labels.costs[label] + pattern.restCosts[day * pattern.runs + run];
    const working = labels.costs[label] + relaxation.workCost(day, run);
    const joins = pattern.joinsWeekend(day, run);
    const leastRisk = Math.max(
      0,
      labels.ranks[label] - labels.bounds[label] - MOST_RELIEF * caution,
    );
    const count = working < Number.POSITIVE_INFINITY ? options.length : 0;

    for (let index = -1; index < count; index++) {
      const duty = index < 0 ? off : options[index];
      const nextRun = index < 0 ? pattern.afterRest[run] : pattern.afterWork[run];
      const kind = kindAfter[duty - off];
      const node = nextRun * leg.kinds + kind;
      let cost = (index < 0 ? resting : working) + costs[duty - firstDuty];
      let bound = cost + ahead[tomorrow + node];
      if (bound >= ceiling) continue;
      let rank = bound + leastRisk;
      if (rank < labels.cutoff) {
        const own = labels.count * tally.size;
        cost += tally.add(labels.totals, label * tally.size, own, day, duty, nextRun, joins);
        if (audit && cost < Number.POSITIVE_INFINITY) {
          audit.put(day, duty);
          cost += audit.costOn(day);
        }
        rank = bound = cost + ahead[tomorrow + node];
        if (bound >= ceiling) continue;
        if (caution > 0) {
          const outlook = tally.outlookFrom(relaxation, day + 1, nextRun, kind);
          rank += tally.risk(labels.totals, own, day + 1, outlook, caution);
        }
      }
      if (rank < labels.cutoff) labels.add(label, duty, node, cost, bound, rank);
      else if (bound < this.bound) this.bound = bound;
    }
  }
}
