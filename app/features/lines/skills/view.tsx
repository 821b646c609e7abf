import { Check, GraduationCap } from "lucide-react";
import { count } from "../../../../roster/collections.ts";
import { skillLevel } from "../../../../roster/fit.ts";
import type { Line } from "../../../../roster/line.ts";
import type { Job } from "../../../../roster/schema/index.ts";
import { nameOf } from "../../../../roster/words.ts";
import type { World } from "../../../../roster/world.ts";
import { formatNumber } from "../../../lib/locale.ts";
import { useSession, useShownWorld } from "../../../session/hooks.ts";
import { Badge } from "../../../ui/badge.tsx";
import { Button } from "../../../ui/button.tsx";
import { Card, Section, ViewPage } from "../../../ui/frame.tsx";
import { EmptyState, Notice } from "../../../ui/states.tsx";
import { Table, Td, Th } from "../../../ui/table.tsx";
import { canDo, curveOf, formatShare, fragility, isOnTarget } from "./coverage.ts";
import { Curves } from "./curves.tsx";

function Ability({ line, job, world }: { line: Line; job: Job; world: World }) {
  const level = job.skill ? skillLevel(line.person, job.skill) : 0;
  if (!canDo(line, job)) {
    return (
      <span className="px-1.5 text-muted text-xs">
        {level > 0 && !job.production ? formatNumber(level) : "–"}
      </span>
    );
  }
  if (!job.production)
    return (
      <Badge tone="ok" icon={Check}>
        {formatNumber(level)}
      </Badge>
    );
  const curve = curveOf(line, job, world);
  const onTarget = isOnTarget(curve, job);
  return (
    <Badge tone={onTarget ? "ok" : "neutral"} icon={onTarget ? Check : undefined}>
      {formatShare(curve[0])} → {formatShare(curve[curve.length - 1])}
      {onTarget && <span className="sr-only">, on target</span>}
    </Badge>
  );
}

function Matrix({ jobs, world }: { jobs: Job[]; world: World }) {
  const lines = [...world.lines.values()];
  return (
    <Table label="Skills matrix">
      <thead>
        <tr>
          <Th className="sticky left-0 z-10 w-px">Person</Th>
          {jobs.map((job) => (
            <Th key={job.id} className="px-1.5! text-center!">
              {nameOf(job)}
            </Th>
          ))}
        </tr>
      </thead>
      <tbody>
        {lines.map((line) => (
          <tr key={line.person.id}>
            <Th scope="row" className="sticky left-0 z-10 bg-surface">
              {line.name}
            </Th>
            {jobs.map((job) => (
              <Td key={job.id} className="px-1.5! text-center">
                <Ability {...{ line, job, world }} />
              </Td>
            ))}
          </tr>
        ))}
        <tr className="bg-sunken">
          <Th scope="row" className="sticky left-0 z-10 bg-sunken">
            Can do it
          </Th>
          {jobs.map((job) => (
            <Td key={job.id} className="text-center font-medium tabular-nums">
              {count(lines, (line) => canDo(line, job))}
            </Td>
          ))}
        </tr>
      </tbody>
    </Table>
  );
}

export default function SkillsView() {
  const session = useSession();
  const { world, diff } = useShownWorld();
  const jobs = world.plan.jobs.filter((job) => job.skill || job.production);
  if (jobs.length === 0 || world.people.size === 0) {
    return (
      <EmptyState
        icon={GraduationCap}
        title="No skills to show"
        action={
          session.canSetUp && (
            <Button onClick={() => session.go("setup", "jobs")}>Go to set-up</Button>
          )
        }
      >
        Add people, and say which skill each job needs or which jobs are products.
      </EmptyState>
    );
  }
  const fragile = jobs.map((job) => ({ job, why: fragility(job, world) })).filter(({ why }) => why);
  const key = [
    jobs.some((job) => !job.production) &&
      "A number is a skill level, ticked where it is enough for the job.",
    jobs.some((job) => job.production) &&
      "For a product: what a unit costs above an expert's, now and at the end of the plan, ticked where that is on target.",
  ];
  return (
    <ViewPage
      title="Skills"
      description="Who can do what, and where one absence would stop the work."
    >
      <Section title="Jobs that depend on one person">
        {fragile.length === 0 ? (
          <Notice tone="ok">None: at least two people can do every job.</Notice>
        ) : (
          <ul
            aria-label="Jobs that depend on one person"
            className="grid gap-2 md:grid-cols-2 lg:grid-cols-3"
          >
            {fragile.map(({ job, why }) => (
              <li key={job.id}>
                <Card className="px-3 py-2">
                  <p className="truncate font-medium">{nameOf(job)}</p>
                  <p className="text-warn">{why}</p>
                </Card>
              </li>
            ))}
          </ul>
        )}
      </Section>
      <Section title="Skills matrix" description={key.filter(Boolean).join(" ")}>
        <Matrix jobs={jobs} world={world} />
      </Section>
      <Curves world={world} before={diff && session.live.world} />
    </ViewPage>
  );
}
