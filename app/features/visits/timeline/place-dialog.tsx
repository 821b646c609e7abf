import { Pin, PinOff, UserMinus } from "lucide-react";
import { useState } from "react";
import { count } from "../../../../roster/collections.ts";
import type { Line } from "../../../../roster/line.ts";
import type { Slot } from "../../../../roster/slot.ts";
import { counted, listed, nameOf } from "../../../../roster/words.ts";
import type { World } from "../../../../roster/world.ts";
import { formatDate, formatHours } from "../../../lib/locale.ts";
import { useSession, useWorld } from "../../../session/hooks.ts";
import { attempt, type Session } from "../../../session/session.ts";
import { Avatar } from "../../../ui/avatar.tsx";
import { Button } from "../../../ui/button.tsx";
import { Dialog } from "../../../ui/dialog.tsx";
import { Select } from "../../../ui/field.tsx";
import { Notice } from "../../../ui/states.tsx";
import {
  changesNothing,
  exists,
  judgeMove,
  optionsOf,
  type Place,
  type Verdict,
  whyNobody,
} from "./moves.ts";
import { VerdictBadge } from "./row-head.tsx";
import { lookOf, timesOf } from "./wording.ts";

const SHOWN_AT_FIRST = 12;

const assignmentAt = ({ live }: Session, { shift, person = "" }: Place) =>
  live.world.find({ shift, person })?.assignment;

export function unassign(session: Session, place: Place): void {
  const assignment = assignmentAt(session, place);
  if (assignment) attempt(() => session.apply({ add: [], remove: [assignment] }));
}

export function togglePin(session: Session, place: Place): void {
  const assignment = assignmentAt(session, place);
  if (!assignment) return;
  const { pinned, ...loose } = assignment;
  attempt(() => session.apply({ add: [pinned ? loose : { ...loose, pinned: true }], remove: [] }));
}

const visitsTo = (slot: Slot, line: Line) =>
  count(line.stints, ({ shift }) => shift.site === slot.shift.site);

function reasonFor(line: Line, slot: Slot, { broken, swapped }: Verdict, world: World): string {
  const swap =
    swapped.length > 0 && `Swaps ${listed(swapped.map((stint) => lookOf(stint, world).title))}`;
  const visits = visitsTo(slot, line);
  const merits = [
    line.works(slot.day)
      ? `Works ${formatHours(line.shiftHours({ first: slot.day, last: slot.day }))} that day`
      : "Free that day",
    world.sites.get(slot.shift.site)?.client &&
      (visits > 0 ? `${counted(visits, "visit")} to this client` : "New to this client"),
  ];
  return [swap, ...(broken.length > 0 ? [broken[0].message] : merits)].filter(Boolean).join(" · ");
}

/** Everyone: first those who break nothing, then by travel, then by how well they know the place. */
function ranked(world: World, from: Place, slot: Slot) {
  const rank = ({ legal, broken, swapped }: Verdict) =>
    legal ? 2 * Math.sign(broken.length) + Math.sign(swapped.length) : 4;
  return [...world.lines.values()]
    .map((line) => ({
      line,
      visits: visitsTo(slot, line),
      verdict: judgeMove(world, from, { shift: slot.shift.id, person: line.person.id }),
    }))
    .filter(({ verdict }) => !changesNothing(verdict))
    .sort(
      (a, b) =>
        rank(a.verdict) - rank(b.verdict) ||
        Math.round(10 * a.verdict.km) - Math.round(10 * b.verdict.km) ||
        b.visits - a.visits,
    );
}

/** One place: who else could take it, at which of its times, and at what cost in travel. */
export function PlaceDialog({
  place,
  onMoved,
  onClose,
}: {
  place: Place;
  onMoved(to: Place): void;
  onClose(): void;
}) {
  const [session, world] = [useSession(), useWorld()];
  const [chosen, setChosen] = useState(place.shift);
  const [most, setMost] = useState(SHOWN_AT_FIRST);
  if (!exists(world, place))
    return <Dialog title="A colleague has just changed this shift" size="sm" onClose={onClose} />;

  const slot = world.slots.get(chosen) ?? world.slot(place.shift);
  const held =
    place.person === undefined
      ? undefined
      : world.find({ shift: place.shift, person: place.person });
  const { title, notes } = lookOf(slot, world);
  const site = world.sites.get(slot.shift.site);
  const whenOf = (option: Slot) => `${formatDate(option.shift.date)}, ${timesOf(option, world)}`;
  const options = optionsOf(world, place.shift);
  const takers = session.canEdit ? ranked(world, place, slot) : [];
  const hopeless = !held && whyNobody(world, place.shift);
  const finish = (to: Place) => {
    onClose();
    onMoved(to);
  };

  return (
    <Dialog
      title={title}
      description={[
        ...notes,
        whenOf(held ?? world.slot(place.shift)),
        held ? nameOf(world.line(held.assignment.person).person) : "Open",
        site?.client && site.address,
      ]
        .filter(Boolean)
        .join(" · ")}
      onClose={onClose}
      footer={
        held &&
        session.canEdit && (
          <>
            <Button
              icon={held.assignment.pinned ? PinOff : Pin}
              onClick={() => togglePin(session, place)}
            >
              {held.assignment.pinned ? "Unpin" : "Pin"}
            </Button>
            <Button
              icon={UserMinus}
              onClick={() => {
                finish({ shift: place.shift });
                unassign(session, place);
              }}
            >
              Leave open
            </Button>
          </>
        )
      }
    >
      {hopeless && <Notice tone="warn">Nobody can take this: {hopeless}.</Notice>}
      {options.length > 1 && session.canEdit && (
        <Select
          label="Time"
          value={slot.shift.id}
          options={options.map((option) => ({ value: option.shift.id, label: whenOf(option) }))}
          onChange={setChosen}
        />
      )}
      {takers.length > 0 && (
        <section>
          <h3 className="mb-1 font-medium text-muted text-xs">Give it to</h3>
          <ul className="-mx-2">
            {takers.slice(0, most).map(({ line, verdict }) => (
              <li key={line.person.id}>
                <button
                  type="button"
                  onClick={() =>
                    attempt(() => session.apply(verdict.diff)) &&
                    finish({ shift: slot.shift.id, person: line.person.id })
                  }
                  className="flex w-full items-center gap-2.5 rounded-md px-2 py-1.5 text-left -outline-offset-2 hover:bg-hover"
                >
                  <Avatar name={line.name} />
                  <span className="min-w-0 flex-1">
                    <span className="block truncate font-medium">{line.name}</span>
                    <span className="block text-muted text-xs">
                      {reasonFor(line, slot, verdict, world)}
                    </span>
                  </span>
                  <VerdictBadge verdict={verdict} world={world} />
                </button>
              </li>
            ))}
          </ul>
          {takers.length > most && (
            <Button size="sm" variant="ghost" onClick={() => setMost(most * 4)}>
              Show more ({takers.length - most} left)
            </Button>
          )}
        </section>
      )}
    </Dialog>
  );
}
