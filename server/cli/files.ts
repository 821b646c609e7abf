import { mkdir, readFile, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { getSystemErrorMap } from "node:util";
import { InvalidArgumentError } from "commander";
import { checkFileSize } from "../../formats/limits.ts";
import { type ReadOptions, readRosterFile } from "../../formats/read.ts";
import { type WriteOptions, writeRosterFile } from "../../formats/write.ts";
import { InputError } from "../../roster/input-error.ts";
import type { Roster } from "../../roster/schema/index.ts";

/** What the commands share: files in and out, options, and the exit status. */

export const EXIT = { ok: 0, breaches: 1, badInput: 2, fault: 3 } as const;

export function exitBy(hardBreaches: number): void {
  process.exitCode = hardBreaches > 0 ? EXIT.breaches : EXIT.ok;
}

/** Parses a numeric option, such as `--seconds`. */
export function aNumber(text: string): number {
  if (text.trim() && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError("It must be a number.");
}

/** Does something with a file, and puts its name before whatever goes wrong. */
export async function withFile<T>(file: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    const { errno } = error as NodeJS.ErrnoException;
    if (errno) throw new InputError(`${file}: ${getSystemErrorMap().get(errno)?.[1] ?? error}`);
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.problems.map(({ path, message }) => ({
        path: path ? `${file}: ${path}` : file,
        message,
      })),
    );
  }
}

/** Reads a file by its extension. Notes about it go to standard error. */
export function loadRoster(file: string, options?: ReadOptions): Promise<Roster> {
  return withFile(file, async () => {
    checkFileSize(file, (await stat(file)).size);
    const { roster, notes } = await readRosterFile(file, await readFile(file), options);
    for (const { level, path, message } of notes)
      console.error(
        [file, path, level, message]
          .filter(Boolean)
          .join(": ")
          .replace(/\p{Cc}/gu, " "),
      );
    return roster;
  });
}

/** Writes beside the file and then renames, so that a failure leaves the old one whole. */
export function replaceFile(file: string, write: (path: string) => Promise<void>): Promise<void> {
  return withFile(file, async () => {
    const present = await stat(file).catch(() => undefined);
    if (present && !present.isFile()) return write(file);
    await mkdir(dirname(file), { recursive: true });
    const draft = `${file}.${process.pid}.part`;
    try {
      await write(draft);
      await rename(draft, file);
    } finally {
      await rm(draft, { force: true });
    }
  });
}

/** Refuses, before any time goes to solving, a name that a staffed roster cannot be written to. */
export function checkWritable(file: string): void {
  if (!/\.(json|xlsx|csv|tsv)$/i.test(file)) {
    throw new InputError(`--out ${file}: the name must end in .json, .xlsx, .csv or .tsv`);
  }
}

export const saveRoster = (file: string, roster: Roster, options?: WriteOptions) =>
  replaceFile(file, async (path) => writeFile(path, await writeRosterFile(file, roster, options)));
