import { CalendarRange, Keyboard, Sparkles } from "lucide-react";
import { count } from "../../../../roster/collections.ts";
import { isBlocking } from "../../../../roster/findings.ts";
import { counted } from "../../../../roster/words.ts";
import { useFindings, useSession, useWorld } from "../../../session/hooks.ts";
import type { Session } from "../../../session/session.ts";
import { LinkButton } from "../../../ui/button.tsx";
import { EmptyState, Notice } from "../../../ui/states.tsx";
import { openSolve } from "../../planning/actions.tsx";
import { coverByDay, coverInAll } from "../insight/figures.ts";
import { ChoiceCard } from "../parts/choice-card.tsx";
import { openTool, TOOLS } from "./tools.tsx";

/** Enough for a first roster of a team; the panel offers a longer search. */
const FIRST_SOLVE_SECONDS = 5;

function fillAutomatically(session: Session): void {
  const isUntouched = !session.live.roster().assignments?.length;
  session.go("roster");
  openSolve(session);
  // A roster that nobody has worked has no past to keep, so the days already gone are filled too.
  if (isUntouched) session.job("solve").start({ kind: "solve", seconds: FIRST_SOLVE_SECONDS });
}

export default function Fill() {
  const session = useSession();
  const world = useWorld();
  const breaches = count(useFindings(), isBlocking);
  const { needed, filled } = coverInAll(coverByDay(world));

  if (world.people.size === 0 || needed === 0) {
    const [what, section] =
      world.people.size === 0 ? ["people", "people"] : ["weekly demand", "demand"];
    return (
      <EmptyState
        icon={CalendarRange}
        title="There is nothing to fill yet"
        action={<LinkButton href={`#setup/${section}`}>Add {what}</LinkButton>}
      >
        A roster needs people, and shifts for them to work.
      </EmptyState>
    );
  }
  const isDone = filled === needed && breaches === 0;
  return (
    <div className="flex flex-col gap-3">
      <Notice tone={isDone ? "ok" : breaches > 0 ? "warn" : "neutral"}>
        {filled} of {counted(needed, "place")} filled.
        {filled > 0 &&
          ` Hard rules are ${breaches > 0 ? `broken in ${counted(breaches, "place")}` : "all kept"}.`}
      </Notice>
      <fieldset disabled={!session.canEdit} className="grid gap-3 md:grid-cols-2">
        <ChoiceCard
          icon={Sparkles}
          title="Fill it for me"
          onClick={() => fillAutomatically(session)}
        >
          Rotamend proposes a roster that keeps your rules. You see it before you accept it.
        </ChoiceCard>
        <ChoiceCard icon={Keyboard} title="Type it in" onClick={() => session.go("roster")}>
          Type shift codes into the grid, or paste them from a spreadsheet.
        </ChoiceCard>
        {TOOLS.filter((tool) => tool.suits(world)).map((tool) => (
          <ChoiceCard
            key={tool.title}
            icon={tool.icon}
            title={tool.title}
            onClick={() => openTool(session, tool)}
          >
            {tool.about}
          </ChoiceCard>
        ))}
      </fieldset>
    </div>
  );
}
