import type { ToldShift } from "../../formats/staff/protocol.ts";
import { momentWords, spanWords, toldWords } from "../../formats/staff/wording.ts";
import { listed, nameOf } from "../../roster/words.ts";
import type { World } from "../../roster/world.ts";
import { answerOf, askerOf, type Move, type Request } from "./requests.ts";

/** Requests in words. What is said to one of the staff never gives the reason for a colleague's absence. */

export const nameIn = (world: World, person: string) =>
  nameOf(world.people.get(person) ?? { id: "Someone who has left" });

export const movesFor = (moves: Move[], person: string, gains: boolean) =>
  moves
    .filter((move) => (move.person ?? person) === person && move.gains === gains)
    .map(({ told }) => told);

/** "You now work Early on …. You no longer work Late on …." */
export function changeWords(moves: Move[], person: string): string {
  const [gains, loses] = [true, false].map((side) => movesFor(moves, person, side));
  const isIn = (side: ToldShift[], { shift }: ToldShift) => side.some((one) => one.shift === shift);
  return [
    ...gains.map((told) =>
      isIn(loses, told)
        ? `Your times have changed: ${toldWords(told)}.`
        : `You now work ${toldWords(told)}.`,
    ),
    ...loses
      .filter((told) => !isIn(gains, told))
      .map((told) => `You no longer work ${toldWords(told)}.`),
  ].join("\n");
}

/** "work Early on … instead of Late on …". */
function askedOf(moves: Move[], person: string): string {
  const [gains, loses] = [true, false].map((side) =>
    listed(movesFor(moves, person, side).map(toldWords)),
  );
  if (gains && loses) return `work ${gains} instead of ${loses}`;
  return gains ? `work ${gains}` : loses ? `give up ${loses}` : "take on other lots";
}

/** What a leader reads as its heading. */
export function titleOf({ terms }: Request, world: World): string {
  const first = () => toldWords(terms.moves[0].told);
  if (terms.kind === "offer") return `Cover for ${first()}`;
  if (terms.kind === "repair") return "A repair that needs everyone's yes";
  const name = nameIn(world, terms.person);
  if (terms.kind === "claim") return `${name} asks to work ${first()}`;
  if (terms.kind !== "swap")
    return `${name} ${terms.kind === "sick" ? "is off sick" : "asks for leave"} ${spanWords(terms)}`;
  const colleague = nameIn(world, terms.with);
  return terms.take
    ? `${name} asks to swap with ${colleague}`
    : `${name} asks to give ${colleague} a shift`;
}

/** What a request that moves several people changes. */
export function stepsOf({ terms }: Request, world: World): string[] {
  if (terms.kind === "repair") return terms.steps;
  if (terms.kind !== "swap" && terms.kind !== "leave") return [];
  return terms.moves
    .filter(({ gains }) => gains)
    .map(({ person = "", told }) => `${nameIn(world, person)} takes ${toldWords(told)}`);
}

/** It goes without saying that an offer ends as its shift begins or ends. */
function deadlineWords({ terms, expiresAt }: Request, { calendar }: World): string {
  const minute = Math.floor(Number(expiresAt) / 60_000);
  if (terms.moves.some(({ told }) => told.from === minute || told.to === minute)) return "";
  return ` Please answer by ${momentWords(calendar.zone.dateTime(minute))}.`;
}

const ENDINGS = {
  refused: "was turned down",
  declined: "was declined",
  withdrawn: "has been withdrawn",
  expired: "has run out",
  lapsed: "is no longer open",
};

/** Where a request stands, for one of those whom it concerns. */
export function wordsFor(request: Request, person: string, world: World) {
  const { terms, state, reply } = request;
  const asker = askerOf(request);
  if ("from" in terms && asker !== person)
    return { subject: "Your shifts have changed", text: changeWords(terms.moves, person) };
  const what =
    "from" in terms
      ? `${terms.kind === "sick" ? "be off sick" : "take leave"} ${spanWords(terms)}`
      : askedOf(terms.moves, person);
  const matter = `${asker === person ? "Your" : "The"} request to ${what}`;
  const said = (subject: string, text: string) => ({
    subject,
    text: reply ? `${text}\n${request.closedBy}: ${reply}` : text,
  });
  if (state === "asking" && asker !== person) {
    const subject = asker ? `${nameIn(world, asker)} asks you to swap` : "Can you cover a shift?";
    return said(
      subject,
      `${request.madeBy} asks: can you ${what}?${deadlineWords(request, world)}${terms.note ? `\n${terms.note}` : ""}`,
    );
  }
  if (state === "asking" || state === "waiting")
    return said("A request is waiting", `${matter} waits for an answer.`);
  if (state !== "granted")
    return said(`A request ${ENDINGS[state]}`, `${matter} ${ENDINGS[state]}.`);
  if ("from" in terms)
    return said(
      `Your ${terms.kind === "sick" ? "sickness is recorded" : "leave is granted"}`,
      `${matter} is granted.`,
    );
  if (terms.kind === "offer" && !answerOf(request, person)?.accept)
    return said(
      "That shift is covered",
      `Thank you: a colleague is covering ${toldWords(terms.moves[0].told)}.`,
    );
  return said(
    "Your shifts have changed",
    changeWords(terms.moves, person) || `${matter} is agreed.`,
  );
}

/** Where a request stands, for its leaders. */
export function wordsForLeaders(request: Request, world: World) {
  const { terms, state, answers } = request;
  const steps = stepsOf(request, world);
  const title = titleOf(request, world) + (steps.length > 0 ? ` (${steps.join("; ")})` : "");
  const willing = listed(
    answers.filter(({ accept }) => accept).map(({ person }) => nameIn(world, person)),
  );
  const note = terms.note ? `\n${terms.note}` : "";
  if (terms.kind === "sick")
    return { subject: `${nameIn(world, terms.person)} is off sick`, text: `${title}.${note}` };
  if (state === "asking" || state === "waiting")
    return { subject: `${request.madeBy} needs your decision`, text: `${title}.${note}` };
  if (terms.kind === "offer" && (state === "expired" || state === "declined"))
    return { subject: "Nobody has said yes", text: `${title}: it ${ENDINGS[state]}.` };
  if (state !== "granted")
    return { subject: `A request ${ENDINGS[state]}`, text: `${title}: it ${ENDINGS[state]}.` };
  return askerOf(request)
    ? { subject: "Granted automatically", text: `${title}. It breaks no rule, and is granted.` }
    : { subject: `${willing} said yes`, text: `${title}: ${willing} said yes.` };
}
