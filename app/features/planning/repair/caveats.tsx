import { CircleDashed, OctagonAlert, PinOff } from "lucide-react";
import type { Proposal, Unfilled } from "../../../../roster/protocol/jobs.ts";
import { datedShiftName } from "../../../../roster/words.ts";
import { useWorld } from "../../../session/hooks.ts";
import { ShortList } from "../../../ui/short-list.tsx";

const LINE = "flex gap-1.5 text-xs";
const ICON = "mt-px size-3.5";

function LeftOpen({ message, reasons }: Unfilled) {
  const { lines } = useWorld();
  return (
    <li className={LINE}>
      <CircleDashed className={`${ICON} text-warn`} />
      <div className="min-w-0 flex-1">
        <p className="text-warn">{message}</p>
        {reasons.length > 0 && (
          <details>
            <summary className="py-1 font-medium text-accent">Why, person by person</summary>
            <ShortList
              items={reasons}
              first={8}
              className="flex flex-col gap-1"
              render={({ person, reason }) => (
                <li key={person} className="text-muted">
                  <span className="font-medium text-ink">
                    {lines.get(person)?.name ?? person}:{" "}
                  </span>
                  {reason}
                </li>
              )}
            />
          </details>
        )}
      </div>
    </li>
  );
}

/** What a proposal leaves open, breaks or unpins. */
export function Caveats({ proposal }: { proposal: Proposal }) {
  const world = useWorld();
  const pins = proposal.liftedPins.flatMap(({ shift, person }) => {
    const [slot, line] = [world.slots.get(shift), world.lines.get(person)];
    return slot && line ? `Lifts ${line.name}'s pin on ${datedShiftName(slot, world)}` : [];
  });
  const list = { first: 3, className: "flex flex-col gap-1.5" };
  return (
    <>
      <ShortList
        {...list}
        items={proposal.breaks}
        render={(message) => (
          <li key={message} className={`${LINE} text-danger`}>
            <OctagonAlert className={ICON} />
            {message}
          </li>
        )}
      />
      <ShortList
        {...list}
        items={proposal.unfilled}
        render={(place) => <LeftOpen key={place.shift} {...place} />}
      />
      <ShortList
        {...list}
        items={pins}
        render={(message) => (
          <li key={message} className={`${LINE} text-muted`}>
            <PinOff className={ICON} />
            {message}
          </li>
        )}
      />
    </>
  );
}
