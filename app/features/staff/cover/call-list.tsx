import { CalendarX, Wrench } from "lucide-react";
import { useState } from "react";
import type { CallList, InboxEntry } from "../../../../formats/staff/protocol.ts";
import { toldWords } from "../../../../formats/staff/wording.ts";
import { unique } from "../../../../roster/collections.ts";
import { money } from "../../../../roster/pay/wages.ts";
import type { Slot } from "../../../../roster/slot.ts";
import { vacancyOn } from "../../../../roster/vacancy.ts";
import { duration, listed } from "../../../../roster/words.ts";
import { messageOf } from "../../../lib/api.ts";
import { formatDate, formatTimes } from "../../../lib/locale.ts";
import { toastError } from "../../../lib/requests.ts";
import { useStore } from "../../../lib/store.ts";
import { useSession, useWorld } from "../../../session/hooks.ts";
import { attempt } from "../../../session/session.ts";
import { Badge } from "../../../ui/badge.tsx";
import { Button } from "../../../ui/button.tsx";
import { Checkbox, Select } from "../../../ui/field.tsx";
import { ShortList } from "../../../ui/short-list.tsx";
import { EmptyState, Loading, Notice } from "../../../ui/states.tsx";
import { Borrow } from "../../neighbours/borrow.tsx";
import { openPlace, startRepair } from "../../planning/actions.tsx";
import { shiftTitle } from "../../planning/people/cell-words.ts";
import { useCollisions } from "../../planning/repair/collisions.ts";
import { AnswerButtons, CallButton, MessageButton } from "../contact.tsx";
import { RequestCard } from "../inbox/request-card.tsx";
import { markSeen, useInbox } from "../inbox/use-inbox.ts";
import { askServer } from "../server.ts";
import { isOpen } from "../states.ts";
import { useAct } from "../use-act.ts";
import { AskBar } from "./ask-bar.tsx";
import { calledShift } from "./open.ts";
import { useCallList } from "./use-call-list.ts";

const ASKED_BY_DEFAULT = 3;

interface CandidateProps {
  candidate: CallList["people"][number];
  text: string;
  isBest: boolean;
  /** They let an offer of this shift run out. */
  wasSilent: boolean;
  isTicked: boolean;
  disabled: boolean;
  onTick(ticked: boolean): void;
  onAnswer(accept: boolean): void;
}

function Candidate({
  candidate,
  text,
  isBest,
  wasSilent,
  isTicked,
  disabled,
  onTick,
  onAnswer,
}: CandidateProps) {
  const { name, phone, reason, overtime, cost } = candidate;
  return (
    <li aria-label={name} className="flex flex-col gap-1.5 py-2.5">
      <div className="flex flex-wrap items-center gap-1.5">
        <Checkbox
          label={name}
          className="min-w-0 flex-1 font-medium"
          checked={isTicked}
          onChange={onTick}
        />
        {isBest && <Badge tone="ok">Best fit</Badge>}
        {wasSilent && <Badge>Did not answer</Badge>}
        {overtime > 0 && <Badge tone="warn">{duration(overtime)} overtime</Badge>}
        {cost !== undefined && <Badge>Costs {money(cost)}</Badge>}
      </div>
      <p className="text-muted text-xs">{reason}</p>
      <div className="flex gap-1.5 *:flex-1">
        <CallButton {...{ name, phone }} />
        <MessageButton {...{ name, phone, text }} />
        <AnswerButtons {...{ name, disabled, onAnswer }} />
      </div>
    </li>
  );
}

function Declined({ shift, people }: { shift: string; people: CallList["declined"] }) {
  const session = useSession();
  const forget = (person: string) =>
    session.edit((roster) => ({
      ...roster,
      wishes: roster.wishes?.filter(
        (wish) => !(wish.declined && wish.shift === shift && wish.person === person),
      ),
    }));
  if (people.length === 0) return null;
  return (
    <section aria-label="Said no">
      <h3 className="font-medium text-muted text-xs">Said no</h3>
      <ShortList
        items={people}
        first={5}
        render={({ person, name }) => (
          <li key={person} className="flex items-center gap-2">
            <span className="min-w-0 flex-1 truncate">{name}</span>
            <Button
              size="sm"
              variant="ghost"
              aria-label={`Ask again: ${name}`}
              onClick={() => attempt(() => forget(person))}
            >
              Ask again
            </Button>
          </li>
        )}
      />
    </section>
  );
}

/** `news` are the offers whose ending is shown with it, and so need not wait in the inbox. */
function Covered({ slot, next, news }: { slot: Slot; next?: string; news: string[] }) {
  const [session, world] = [useSession(), useWorld()];
  const crew = world
    .crewOf(slot.shift.id)
    .map(({ assignment }) => world.line(assignment.person))
    // Whoever has gone home ill stays on the shift for the part that they worked.
    .filter(({ timeOff }) => !timeOff.collision(slot))
    .map(({ name }) => name);
  function goOn() {
    if (news.length > 0) markSeen(session, news).catch(toastError);
    if (next) calledShift.set(next);
    else session.panel.set(undefined);
  }
  return (
    <>
      <Notice tone="ok">
        {crew.length > 0 ? `Covered, by ${listed(crew)}.` : "This shift needs nobody more."}
      </Notice>
      <Button variant={next ? "primary" : "secondary"} onClick={goOn}>
        {next ? "Next shift to cover" : "Done"}
      </Button>
    </>
  );
}

const unansweredIn = (offers: InboxEntry[]) =>
  offers.flatMap(({ answers }) =>
    answers.filter(({ accept }) => accept === undefined).map(({ person }) => person),
  );

function Calls({ slot, next }: { slot: Slot; next?: string }) {
  const [session, world, { busy, act }] = [useSession(), useWorld(), useAct()];
  const shift = slot.shift.id;
  const { list, error, retry } = useCallList(shift);
  const [ticked, setTicked] = useState<string[]>([]);
  /** Whose no is still on its way to the server. */
  const [leaving, setLeaving] = useState<string[]>([]);
  const offers = (useInbox().data?.requests ?? []).filter(
    (entry) => entry.kind === "offer" && entry.shift === shift,
  );
  const news = offers.filter(({ isNews }) => isNews).map(({ id }) => id);
  const cards = offers
    .filter((entry) => isOpen(entry) || entry.isNews)
    .map((entry) => <RequestCard key={entry.id} entry={entry} />);
  if (!vacancyOn(world, shift))
    return (
      <>
        <Covered {...{ slot, next, news }} />
        {cards}
      </>
    );
  if (error)
    return (
      <>
        <Notice tone="danger">{messageOf(error)}</Notice>
        <Button onClick={retry}>Try again</Button>
        <Button onClick={() => openPlace(session, shift)}>Assign someone by hand</Button>
      </>
    );
  if (!list?.place) return <Loading label="Looking for who can cover…" />;

  const { place, absent, declined } = list;
  const asked = unansweredIn(offers.filter(isOpen));
  const silent = unansweredIn(offers.filter(({ state }) => state === "expired"));
  const people = list.people
    .filter(
      ({ person }) =>
        ![...asked, ...leaving].includes(person) &&
        world.lines.get(person)?.hasDeclined(shift) === false,
    )
    .sort((a, b) => Number(silent.includes(a.person)) - Number(silent.includes(b.person)));
  const chosen = people.filter(({ person }) => ticked.includes(person));
  const unasked = people.filter(({ person }) => !silent.includes(person));
  const toAsk =
    chosen.length > 0 ? chosen : (unasked.length > 0 ? unasked : people).slice(0, ASKED_BY_DEFAULT);
  async function record(person: string, accept: boolean) {
    const send = () => askServer(session, "/calls", { body: { shift, person, accept } });
    if (accept) return act(send);
    setLeaving((earlier) => [...earlier, person]);
    await send().catch(toastError);
    setLeaving((earlier) => earlier.filter((one) => one !== person));
  }
  const ask = (minutes?: number) =>
    act(async () => {
      await askServer(session, "/offers", {
        body: { shift, people: toAsk.map(({ person }) => person), minutes },
      });
      setTicked([]);
    });
  const whom =
    toAsk.length === 1
      ? toAsk[0].name
      : `${chosen.length > 0 ? "these" : asked.length + silent.length > 0 ? "the next" : "the best"} ${toAsk.length}`;
  return (
    <>
      <p className="text-muted">
        {formatTimes(place)} · {absent ? `${absent} is absent` : "an open place"}
      </p>
      {cards}
      {people.length + asked.length === 0 && (
        <Notice tone="warn">Nobody is left who can take it without breaking a rule.</Notice>
      )}
      <ShortList
        items={people}
        first={6}
        className="-my-2 divide-y"
        render={(candidate, index) => {
          const { person, name } = candidate;
          return (
            <Candidate
              key={person}
              {...{ candidate, disabled: busy }}
              isBest={index === 0 && asked.length === 0 && !silent.includes(person)}
              wasSilent={silent.includes(person)}
              text={`Hi ${name}, can you work ${toldWords(place)}?`}
              isTicked={ticked.includes(person)}
              onTick={(on) =>
                setTicked(on ? [...ticked, person] : ticked.filter((one) => one !== person))
              }
              onAnswer={(accept) => record(person, accept)}
            />
          );
        }}
      />
      {!people.some(({ overtime }) => overtime === 0) && <Borrow shifts={[shift]} />}
      <Declined shift={shift} people={declined} />
      {absent && (
        <Button
          variant={people.length > 0 ? "ghost" : "secondary"}
          icon={Wrench}
          onClick={() => startRepair(session)}
        >
          Look for a repair that moves others
        </Button>
      )}
      {toAsk.length > 0 && <AskBar label={`Ask ${whom}`} busy={busy} onAsk={ask} />}
    </>
  );
}

/** Whom to ring or ask about one place, best first. */
export function CallListPanel() {
  const world = useWorld();
  const shift = useStore(calledShift);
  const others = useCollisions().map(({ shifts }) => shifts[0]);
  const slot = world.slots.get(shift);
  if (!slot) return <EmptyState icon={CalendarX} title="This shift is gone" />;
  const slots = unique([shift, ...others])
    .flatMap((id) => world.slots.get(id) ?? [])
    .sort((a, b) => a.from - b.from);
  const titleOf = (one: Slot) => `${shiftTitle(world, one)} on ${formatDate(one.shift.date)}`;
  return (
    <div className="flex flex-1 flex-col gap-3 p-3 *:shrink-0">
      {slots.length > 1 ? (
        <Select
          hideLabel
          label="Shift to cover"
          value={shift}
          onChange={calledShift.set}
          options={slots.map((one) => ({ value: one.shift.id, label: titleOf(one) }))}
        />
      ) : (
        <h3 className="-mb-2 font-semibold text-base">{titleOf(slot)}</h3>
      )}
      <Calls key={shift} slot={slot} next={slots.find((one) => one !== slot)?.shift.id} />
    </div>
  );
}
