/** The largest roster that is accepted. A shared document past this loads too slowly to edit. */
export const ROSTER_LIMITS = {
  days: 732,
  people: 5_000,
  shifts: 250_000,
  assignments: 400_000,
  /** Entries in any other list. */
  records: 250_000,
  /** Characters in an id, a name or a note. */
  text: 500,
} as const;
