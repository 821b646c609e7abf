import { useEffect, useMemo, useState } from "react";
import { whatIf } from "../../../../roster/check/what-if.ts";
import type { AssignmentDiff } from "../../../../roster/diff.ts";
import type { World } from "../../../../roster/world.ts";
import type { Remark } from "../cells/days.ts";
import { type Cell, moving } from "../cells/write.ts";

export type Verdict = Remark;

/** What a change would break, in words. Leaving a place open is only worth a word if `strict`. */
export function verdictOn(world: World, diff: AssignmentDiff, strict = true): Verdict {
  const broken = whatIf(world, diff).broken.filter(
    ({ rule, accepted }) => !accepted && (strict || rule !== "open-place"),
  );
  const worst = broken.find(({ hard }) => hard) ?? broken.at(0);
  if (!worst) return { tone: "fine", text: "Breaks no rule" };
  return { tone: worst.hard ? "broken" : "warning", text: worst.message };
}

export type Lifted = Cell & { shift?: string };

const SLICE_MS = 12;
const keyOf = ({ person, day }: Cell) => `${person}|${day}`;

function judge(world: World, from: Lifted, to: Cell): Verdict | undefined {
  if (keyOf(from) === keyOf(to) || !world.people.has(to.person)) return undefined;
  const diff = moving(world, from, to);
  return diff ? verdictOn(world, diff) : { tone: "broken", text: "That day has no such shift" };
}

/**
 * What dropping a lifted shift on each cell would do. Cells are judged as they are asked about, a few
 * at a time and the same day first, so that a drag stays smooth however long the roster is.
 */
export function useVerdicts(world: World, version: number, from: Lifted | undefined) {
  const [, setRound] = useState(0);
  // biome-ignore lint/correctness/useExhaustiveDependencies: any edit makes all verdicts stale
  const book = useMemo(
    () => ({
      known: new Map<string, Verdict | undefined>(),
      waiting: new Map<string, Cell>(),
      judged: new Map<string, number>(),
    }),
    [world, version, from],
  );
  useEffect(() => {
    if (!from) return;
    const timer = setInterval(() => {
      if (book.waiting.size === 0) return;
      const distance = ({ day }: Cell) => Math.abs(day - from.day);
      const until = performance.now() + SLICE_MS;
      for (const cell of [...book.waiting.values()].sort((a, b) => distance(a) - distance(b))) {
        book.known.set(keyOf(cell), judge(world, from, cell));
        book.waiting.delete(keyOf(cell));
        book.judged.set(cell.person, book.known.size);
        if (performance.now() > until) break;
      }
      setRound((round) => round + 1);
    }, SLICE_MS * 2);
    return () => clearInterval(timer);
  }, [book, world, from]);

  return (
    from && {
      /** Nothing until it has been worked out. */
      at(cell: Cell): Verdict | undefined {
        if (!book.known.has(keyOf(cell))) book.waiting.set(keyOf(cell), cell);
        return book.known.get(keyOf(cell));
      },
      now: (cell: Cell) => book.known.get(keyOf(cell)) ?? judge(world, from, cell),
      /** Changes whenever a person's verdicts do. */
      sourcesOf: (person: string) => [book, book.judged.get(person)],
    }
  );
}
