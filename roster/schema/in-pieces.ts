import { z } from "zod";
import { MOST_PROBLEMS, type Problem } from "../input-error.ts";

/**
 * Zod would hold millions of faults in memory before it answered. So a large value is taken apart
 * along its schema, and is checked a piece at a time until there are enough problems to show.
 */

type Schema = z.core.$ZodType;
type Path = readonly PropertyKey[];

interface Checked {
  data: unknown;
  problems: Problem[];
}

/** Checks a value whole. `place` gives the full path of a fault. */
export type CheckWhole = (schema: Schema, value: unknown, place: (path: Path) => Path) => Checked;

/** How many values, at any depth, are checked at once. */
const PIECE = 5000;
const DEEPEST = 12;

const isTable = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** How many values it holds, counted no further than one piece. */
function weightOf(value: unknown, depth = 0): number {
  if (typeof value !== "object" || value === null || depth > DEEPEST) return 1;
  let weight = 1;
  for (const part of Array.isArray(value) ? value : Object.values(value)) {
    weight += weightOf(part, depth + 1);
    if (weight > PIECE) break;
  }
  return weight;
}

/** Runs of entries that make up to one piece. A larger entry comes alone. */
function* runsOf(values: unknown[]): Generator<{ from: number; to: number; isLarge: boolean }> {
  let [from, total] = [0, 0];
  for (const [index, value] of values.entries()) {
    const weight = weightOf(value);
    if (index > from && total + weight > PIECE) {
      yield { from, to: index, isLarge: total > PIECE };
      [from, total] = [index, 0];
    }
    total += weight;
  }
  yield { from, to: values.length, isLarge: total > PIECE };
}

export function checkInPieces(whole: CheckWhole, root: Schema, input: unknown, at: Path): Checked {
  const problems: Problem[] = [];
  const isEnough = () => problems.length > MOST_PROBLEMS;

  function note(checked: Checked, position = problems.length): unknown {
    problems.splice(position, 0, ...checked.problems);
    return checked.data;
  }

  const under = (path: Path) => (rest: Path) => [...path, ...rest];

  function list(schema: z.ZodArray, entries: unknown[], path: Path): unknown {
    note(
      whole(
        schema.clone({ ...schema.def, element: z.any(), checks: lengthChecks(schema) }),
        entries,
        under(path),
      ),
    );
    const [piece, before, runs] = [z.array(schema.element), problems.length, [] as unknown[]];
    for (const { from, to, isLarge } of runsOf(entries)) {
      if (isEnough()) break;
      const place = ([index, ...rest]: Path) => [...path, from + Number(index), ...rest];
      if (isLarge) runs.push([visit(schema.element, entries[from], [...path, from])]);
      else runs.push(note(whole(piece, entries.slice(from, to), place)));
    }
    const data = runs.flat();
    if (problems.length > before) return data;
    const checks = schema.def.checks?.filter((check) => !lengthChecks(schema).includes(check));
    return checks?.length
      ? note(whole(schema.clone({ ...schema.def, element: z.any(), checks }), data, under(path)))
      : data;
  }

  function table(schema: z.ZodRecord, value: Record<string, unknown>, path: Path): unknown {
    const [keys, data] = [Object.keys(value), {}];
    for (const { from, to } of runsOf(Object.values(value))) {
      if (isEnough()) break;
      const piece = Object.fromEntries(keys.slice(from, to).map((key) => [key, value[key]]));
      Object.assign(data, note(whole(schema, piece, under(path))));
    }
    return data;
  }

  /** The large fields first, since the object's own checks may read them. */
  function object(schema: z.ZodObject, value: Record<string, unknown>, path: Path): unknown {
    const [shape, fields, before] = [{ ...schema.shape }, { ...value }, problems.length];
    for (const key of Object.keys(shape).filter((name) => weightOf(value[name]) > PIECE)) {
      fields[key] = isEnough() ? null : visit(shape[key], value[key], [...path, key]);
      shape[key] = z.any();
    }
    const checks = problems.length > before ? [] : schema.def.checks;
    return note(whole(schema.clone({ ...schema.def, shape, checks }), fields, under(path)), before);
  }

  function visit(schema: Schema, value: unknown, path: Path): unknown {
    if (weightOf(value) > PIECE) {
      if (schema instanceof z.ZodArray && Array.isArray(value)) return list(schema, value, path);
      if (schema instanceof z.ZodObject && isTable(value)) return object(schema, value, path);
      if (isOpenTable(schema) && isTable(value)) return table(schema, value, path);
      const inner = innerOf(schema, value);
      if (inner) return visit(inner, value, path);
    }
    return note(whole(schema, value, under(path)));
  }

  return { data: visit(root, input, at), problems };
}

const lengthChecks = ({ def }: z.ZodArray) =>
  (def.checks ?? []).filter((check) => check._zod.def.check !== "custom");

/** One whose entries stand each for itself. */
const isOpenTable = (schema: Schema): schema is z.ZodRecord =>
  schema instanceof z.ZodRecord &&
  !schema.def.checks?.length &&
  Boolean(schema.def.partial || !schema.keyType._zod.values);

/** The schema to which a wrapper or a choice leaves this value. */
function innerOf(schema: Schema, value: unknown): Schema | undefined {
  if (schema._zod.def.checks?.length) return undefined;
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodDefault) return schema.unwrap();
  if (!(schema instanceof z.ZodDiscriminatedUnion && isTable(value))) return undefined;
  const { discriminator } = schema.def;
  return schema.options.find((option) =>
    option._zod.propValues?.[discriminator]?.has(value[discriminator] as string),
  );
}
