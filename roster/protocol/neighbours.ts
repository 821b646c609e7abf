import { z } from "zod";

/** The answers of the routes for neighbouring rosters. */

export const neighbourSchema = z.object({
  key: z.string(),
  name: z.string(),
  /** Only for someone who may open it. */
  id: z.string().optional(),
  travelMinutes: z.number().optional(),
});
export type Neighbour = z.infer<typeof neighbourSchema>;

/** Someone here who is, or may be, someone on a neighbour. */
export const matchSchema = z.object({
  person: z.string(),
  name: z.string(),
  roster: z.string(),
  at: z.string(),
  theirs: z.string(),
  theirName: z.string(),
  /** They have one staff number. If not, their names are alike. */
  matched: z.boolean(),
});
export type Match = z.infer<typeof matchSchema>;

const dayFiguresSchema = z.object({
  date: z.string(),
  openPlaces: z.number(),
  brokenRules: z.number(),
  spareHours: z.number(),
});
export type DayFigures = z.infer<typeof dayFiguresSchema>;

export const overviewSchema = z.object({
  start: z.string(),
  days: z.number(),
  rosters: z.array(
    z.object({ name: z.string(), days: z.array(dayFiguresSchema.extend({ roster: z.string() })) }),
  ),
});
export type Overview = z.infer<typeof overviewSchema>;

/** Someone on a neighbour who could take a place here. */
export const lendableSchema = z.object({
  neighbour: z.string(),
  at: z.string(),
  person: z.string(),
  name: z.string(),
  /** The soft rule that it would break here, if any. */
  caveat: z.string().optional(),
});
export type Lendable = z.infer<typeof lendableSchema>;

export const loanSchema = z.object({
  id: z.string(),
  state: z.enum(["asked", "agreed", "refused"]),
  /** Whether this roster is the one that is asked. */
  incoming: z.boolean(),
  name: z.string(),
  /** The other roster's name. */
  at: z.string(),
  /** "Tuesday 5 January, 06:00–14:00". */
  when: z.string(),
  /** For the roster that asked. */
  shift: z.string().optional(),
  /** For the roster that is asked: what lending would break there. */
  breaks: z.array(z.string()).optional(),
});
export type Loan = z.infer<typeof loanSchema>;
