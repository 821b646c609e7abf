import type { Command } from "commander";
import type { z } from "zod";
import { InputError } from "../../roster/input-error.ts";
import type { Account, Proposal } from "../../roster/protocol/jobs.ts";
import { accountWords } from "../../roster/protocol/methods.ts";
import { parseWith } from "../../roster/schema/index.ts";
import { counted, figure } from "../../roster/words.ts";
import { aNumber } from "./files.ts";

/** What the commands that run the solver share. */

export const WORK_OPTION = [
  "--work <n>",
  "a limit in place of --seconds, by which a seed repeats a run exactly; 1000 is about a second",
  aNumber,
] as const;

export const withSolverOptions = (
  command: Command,
  seconds: number,
  [out, about] = ["--out <file>", "where to write the result"],
) =>
  command
    .argument("<file>", "the roster, read by its extension")
    .requiredOption(out, about)
    .option("--now <datetime>", "local time before which nothing changes, such as 2027-01-05T12:00")
    .option("--seconds <n>", "the most time to take", aNumber, seconds)
    .option(...WORK_OPTION)
    .option("--seed <n>", "for the random choices", aNumber);

/** Checks options as a request, and names a fault by its flag. */
export function parseFlags<S extends z.ZodType>(schema: S, options: unknown): z.output<S> {
  try {
    return parseWith(schema, options);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const flagOf = (path: string) =>
      `--${path.replace(/^scope\.|\[.*/g, "").replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    throw new InputError(
      error.problems.map(({ path, message }) => ({ path: flagOf(path), message })),
    );
  }
}

/** A name in a file must not be able to drive the terminal. */
export const print = (lines: string[], write = console.log) =>
  write(lines.map((line) => line.replace(/\p{Cc}/gu, " ")).join("\n"));

/** It goes with the progress, and leaves the result's own lines as they are. */
export const printAccount = (account: Account) => print(accountWords(account), console.error);

export const standingWords = ({ after }: Proposal) =>
  [
    counted(after.hardBreaches, "hard breach", "hard breaches"),
    `${counted(after.measures["open-places"], "open place")}; objective ${figure(after.objective)}`,
  ].join(", ");

export const collect = (value: string, earlier: string[] = []) => [...earlier, value];

/** Loads the solver, which other commands have no need of, and starts the threads that are sure to be used. */
export async function startSolver(threads: 1 | 2 = 2) {
  const solver = await import("../../solver/index.ts");
  await solver.warmUp(threads);
  return solver;
}
