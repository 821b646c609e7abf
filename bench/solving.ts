import { readFile } from "node:fs/promises";
import { parseArgs } from "node:util";
import { readRosterFile } from "../formats/read.ts";
import type { Method } from "../roster/protocol/jobs.ts";
import type { Roster } from "../roster/schema/index.ts";
import { Random } from "../solver/run/random.ts";

/** What the solve and repair benchmarks share. */

export function solvingOptions(usage: string, methods: string) {
  const text = { type: "string" } as const;
  const { values } = parseArgs({
    options: {
      data: text,
      only: text,
      methods: text,
      seconds: text,
      shuffle: text,
      threads: text,
      out: text,
      cold: { type: "boolean" },
    },
  });
  if (!values.data) {
    console.error(
      `Usage: ${usage} [--methods ${methods}] [--seconds N] [--shuffle SEED] [--threads 1|2] [--out DIR]`,
    );
    process.exit(2);
  }
  return {
    ...values,
    data: values.data.replace(/[/\\]benchmark[/\\]?$/, ""),
    methods: (values.methods ?? methods).split(",") as Method[],
    seconds: values.seconds ? Number(values.seconds) : undefined,
    threads: ([1, 2] as const).find((count) => count === Number(values.threads)),
  };
}

/** Reads a roster; with a seed, its staff list is shuffled. */
export async function readRoster(path: string, shuffle?: string): Promise<Roster> {
  const { roster } = await readRosterFile(path, await readFile(path));
  return shuffle
    ? { ...roster, people: new Random(Number(shuffle)).shuffled(roster.people) }
    : roster;
}

/** Reads "1-7,12" as its numbers, and keeps other names as they are. */
export const expand = (list: string) =>
  list.split(",").flatMap((item) => {
    const [, first, last] = /^(\d+)-(\d+)$/.exec(item) ?? [];
    return first
      ? Array.from({ length: Number(last) - Number(first) + 1 }, (_, index) =>
          String(Number(first) + index),
        )
      : item;
  });

export const printRow = (...cells: (string | number)[]) => console.log(`| ${cells.join(" | ")} |`);

export const percent = (share: number) => `${(100 * share).toFixed(2)}%`;
