import clsx from "clsx";
import { BadgeCheck, Clock, Eye } from "lucide-react";
import type { Proposal } from "../../../../roster/protocol/jobs.ts";
import { counted, listed, nameOf } from "../../../../roster/words.ts";
import { useWorld } from "../../../session/hooks.ts";
import { Badge } from "../../../ui/badge.tsx";
import { Button } from "../../../ui/button.tsx";
import { ShortList } from "../../../ui/short-list.tsx";
import { Caveats } from "./caveats.tsx";
import { longDays } from "./long-days.ts";

interface OptionProps {
  proposal: Proposal;
  number: number;
  isPreviewed: boolean;
  isApplying?: boolean;
  onPreview(): void;
  onApply(): void;
}

const MOST_NAMED = 6;

export function OptionCard({ proposal, number, isPreviewed, ...props }: OptionProps) {
  const world = useWorld();
  const { people, sites } = world;
  const { steps, changes, lostPlaces, proven, affected, clients } = proposal;
  const names = [
    ...affected.flatMap(({ person, absent }) => (absent ? [] : (people.get(person) ?? []))),
    ...clients.flatMap(({ site }) => sites.get(site) ?? []),
  ].map(nameOf);
  return (
    <article
      aria-label={`Option ${number}`}
      className={clsx(
        "flex flex-col gap-2 rounded-lg border p-3 shadow-card",
        isPreviewed && "border-accent ring-1 ring-accent",
      )}
    >
      <div className="flex flex-wrap items-center gap-1.5">
        <h3 className="mr-auto font-semibold">Option {number}</h3>
        {proven && (
          <Badge tone="ok" icon={BadgeCheck} title="No repair can cost less than this one">
            Proved least
          </Badge>
        )}
        <Badge>{counted(changes, "change")}</Badge>
        {lostPlaces > 0 && <Badge tone="warn">{lostPlaces} left open</Badge>}
      </div>
      <ShortList
        items={steps}
        first={4}
        className="flex flex-col gap-1"
        render={(step) => <li key={step}>{step}</li>}
      />
      {longDays(world, proposal.diff).map((warning) => (
        <p key={warning} className="flex gap-1.5 text-warn text-xs">
          <Clock className="mt-px size-3.5" />
          {warning}
        </p>
      ))}
      <Caveats proposal={proposal} />
      <p className="text-muted text-xs">
        Affects{" "}
        {names.length > MOST_NAMED ? `${names.length} people` : listed(names) || "nobody else"}
      </p>
      <div className="flex gap-2 *:flex-1">
        <Button icon={Eye} aria-pressed={isPreviewed} onClick={props.onPreview}>
          {isPreviewed ? "Previewing" : "Preview"}
        </Button>
        <Button
          variant={number === 1 ? "primary" : "secondary"}
          disabled={props.isApplying}
          onClick={props.onApply}
        >
          Apply
        </Button>
      </div>
    </article>
  );
}
