import { z } from "zod";
import { absenceSchema } from "../../roster/schema/index.ts";
import * as v from "../../roster/schema/values.ts";
import { publishedShiftSchema, toldSchema } from "../publishing/protocol.ts";

/** The bodies of the routes by which staff act and leaders answer. */

const kindSchema = z.enum(["offer", "repair", "claim", "swap", "leave", "sick"]);

const stateSchema = z
  .enum(["asking", "waiting", "granted", "refused", "declined", "withdrawn", "expired", "lapsed"])
  .describe(
    "Open while `asking` staff or `waiting` for a leader. Leaders refuse and staff decline; a lapsed one was overtaken",
  );
export type RequestState = z.infer<typeof stateSchema>;

export const noteSchema = z.string().trim().max(500).optional();

const away = <Kind extends string>(kind: Kind) =>
  z.strictObject({
    kind: z.literal(kind),
    from: v.dateOrDateTime,
    to: v.dateOrDateTime,
    note: noteSchema,
  });

export const askSchema = z.discriminatedUnion("kind", [
  away("sick"),
  away("leave"),
  z.strictObject({ kind: z.literal("claim"), shift: v.id, note: noteSchema }),
  z.strictObject({
    kind: z.literal("swap"),
    give: v.id,
    with: v.id,
    take: v.id.optional().describe("Without it, the shift is given away"),
    note: noteSchema,
  }),
]);
export type Ask = z.infer<typeof askSchema>;

export const outcomeSchema = z.object({ id: z.string(), state: stateSchema });
export type Outcome = z.infer<typeof outcomeSchema>;

export const decidedSchema = outcomeSchema.extend({
  /** The repairs of other periods that no longer applied. The leave is granted all the same. */
  unrepaired: z.array(z.object({ roster: z.string(), reason: z.string() })).optional(),
});
export type Decided = z.infer<typeof decidedSchema>;

const shiftSchema = toldSchema.extend({ shift: z.string() });
export type ToldShift = z.infer<typeof shiftSchema>;

/** A request as one of those whom it concerns may see it. */
const myRequestSchema = outcomeSchema.extend({
  kind: kindSchema,
  gains: z.array(shiftSchema),
  loses: z.array(shiftSchema),
  /** The shift that is offered or claimed. */
  shift: z.string().optional(),
  from: z.string().optional(),
  to: z.string().optional(),
  /** The other party to a swap. */
  colleague: z.string().optional(),
  accepted: z.boolean().optional(),
  note: z.string().optional(),
  reply: z.string().optional(),
  expiresAt: z.string().optional(),
});
export type MyRequest = z.infer<typeof myRequestSchema>;

const myShiftSchema = publishedShiftSchema.extend({
  /** Its id, by which it can be given away. Missing if the draft no longer has it. */
  shift: z.string().optional(),
  /** They are absent for it. */
  missed: z.boolean().optional(),
});
export type MyShift = z.infer<typeof myShiftSchema>;

const markSchema = z.enum(["unavailable", "rather-not", "keen"]);
export type Mark = z.infer<typeof markSchema>;

const dayPart = {
  type: v.id.optional().describe("Only the shifts of this type"),
  start: v.time.optional().describe("Only from this time to `end`, which may be on the next day"),
  end: v.time.optional(),
};

export const markingSchema = z
  .strictObject({ mark: markSchema.nullable(), ...dayPart })
  .refine(({ start, end }) => Boolean(start) === Boolean(end), {
    path: ["end"],
    error: "give both a start and an end",
  })
  .refine(({ start }) => start !== "24:00", { path: ["start"], error: "that is the next day" })
  .refine(({ type, start }) => !(type && start), {
    path: ["type"],
    error: "give a type or hours, not both",
  })
  .refine(({ mark, start }) => !start || (mark ?? "unavailable") === "unavailable", {
    path: ["mark"],
    error: 'hours can only be marked "unavailable"',
  });

const dayMarkSchema = z.object({ date: z.string(), mark: markSchema, ...dayPart });
export type DayMark = z.infer<typeof dayMarkSchema>;
/** With no field set, the whole day. */
export type DayPart = Omit<DayMark, "date" | "mark">;

const span = { from: z.string(), to: z.string() };

export const myPageSchema = z.object({
  person: z.object({ id: z.string(), name: z.string() }),
  roster: z.string(),
  timeZone: z.string(),
  /** The key answers one offer, and opens nothing else. */
  answersOnly: z.boolean(),
  /** Nothing is published beyond it. Missing until something is. */
  lastDate: z.string().optional(),
  shifts: z.array(myShiftSchema),
  /** Shifts that were taken away lately. */
  cancelled: z.array(myShiftSchema),
  absences: z.array(z.object({ ...span, kind: z.string() })),
  /** For each published period. */
  hours: z.array(
    z.object({
      ...span,
      planned: z.number(),
      credited: z.number(),
      contract: z.number().optional(),
    }),
  ),
  /** What they are being asked, by a leader or by a colleague who wants to swap. */
  offers: z.array(myRequestSchema),
  pastOffers: z.array(myRequestSchema),
  requests: z.array(myRequestSchema),
  /** The periods that are open for availability and wishes. */
  wishes: z.array(
    z.object({
      ...span,
      until: z.string().optional(),
      /** On whole days, by date. */
      marks: z.record(z.string(), markSchema),
      parts: z.array(dayMarkSchema),
      /** The types of shift that they could work, and on which days. */
      types: z.array(z.object({ id: z.string(), name: z.string(), dates: z.array(z.string()) })),
    }),
  ),
  /** The path of their read-only calendar feed, if they have a link. */
  feed: z.string().optional(),
  pushKey: z.string(),
});
export type MyPage = z.infer<typeof myPageSchema>;

export const openShiftsSchema = z.object({ shifts: z.array(shiftSchema), more: z.boolean() });
export type OpenShifts = z.infer<typeof openShiftsSchema>;

export const swapsSchema = z.object({
  /** The nearest in time first. One with no `take` gives the shift away. */
  swaps: z.array(z.object({ with: z.string(), name: z.string(), take: shiftSchema.optional() })),
  /** Others are left out; ask for them by `date`. */
  more: z.boolean(),
});
export type Swaps = z.infer<typeof swapsSchema>;

export const callListSchema = z.object({
  /** Missing if the shift needs nobody. */
  place: toldSchema.optional(),
  /** Who holds the place, but is absent. */
  absent: z.string().optional(),
  /** Those who can take it, best first. */
  people: z.array(
    z.object({
      person: z.string(),
      name: z.string(),
      phone: z.string().optional(),
      reason: z.string(),
      /** Hours that it takes them beyond their week's contract. */
      overtime: z.number(),
      /** What it adds to their wages, for those who may see pay. */
      cost: z.number().optional(),
    }),
  ),
  declined: z.array(z.object({ person: z.string(), name: z.string() })),
});
export type CallList = z.infer<typeof callListSchema>;

const uncoveredSchema = z.array(z.object({ shift: z.string(), name: z.string() }));
const period = { roster: z.string(), ...span };

const entrySchema = outcomeSchema.extend({
  kind: kindSchema,
  title: z.string(),
  /** What it changes, for a request that moves several people. */
  steps: z.array(z.string()),
  person: z.string().optional(),
  shift: z.string().optional(),
  answers: z.array(
    z.object({
      person: z.string(),
      name: z.string(),
      accept: z.boolean().optional(),
      /** False if no message reaches them unless the leader sends it. */
      notified: z.boolean(),
    }),
  ),
  /** Those whom its outcome concerns, and whom no message reaches unless the leader sends it. */
  untold: z.array(z.object({ person: z.string(), name: z.string() })),
  /** Why it cannot be granted as things stand. */
  obstacle: z.string().optional(),
  /** The soft rules that it adds to, or for an absence all that it breaks. */
  breaks: z.array(z.string()),
  /** For sickness and leave: the record, the coming shifts that it leaves short, and who else is off. */
  absence: absenceSchema.optional(),
  uncovered: uncoveredSchema,
  /** The shifts that it leaves short in other periods that the caller edits. */
  otherPeriods: z.array(z.object({ ...period, uncovered: uncoveredSchema })),
  alsoOff: z.array(z.string()),
  note: z.string().optional(),
  reply: z.string().optional(),
  closedBy: z.string().optional(),
  isNews: z.boolean(),
  createdAt: z.string(),
  expiresAt: z.string().optional(),
});
export type InboxEntry = z.infer<typeof entrySchema>;

export const inboxSchema = z.object({
  /** The open ones, and those that ended lately; the newest first. */
  requests: z.array(entrySchema),
  /** The other periods in which something waits for a leader. */
  otherInboxes: z.array(z.object({ ...period, waiting: z.number() })),
  /** Messages that have failed at least once. */
  undelivered: z.array(
    z.object({
      id: z.string(),
      channel: z.string(),
      name: z.string(),
      phone: z.string().optional(),
      subject: z.string(),
      text: z.string(),
      error: z.string(),
      retrying: z.boolean(),
    }),
  ),
  pushKey: z.string(),
});
export type Inbox = z.infer<typeof inboxSchema>;

export const keyHoldersSchema = z.object({
  holders: z.array(z.object({ person: z.string(), since: z.string() })),
  /** Whether this server sends mail. */
  mail: z.boolean(),
});
export type KeyHolders = z.infer<typeof keyHoldersSchema>;
