import { ChartNoAxesGantt, Eye, RefreshCw, UsersRound } from "lucide-react";
import { useEffect, useEffectEvent, useState } from "react";
import { sum } from "../../../roster/collections.ts";
import { diffSize } from "../../../roster/diff.ts";
import { DEFAULT_SECONDS, type StaffingResult } from "../../../roster/protocol/jobs.ts";
import { counted, listed } from "../../../roster/words.ts";
import { useJob, useSession, useWorld } from "../../session/hooks.ts";
import { Badge } from "../../ui/badge.tsx";
import { Button } from "../../ui/button.tsx";
import { Checkbox } from "../../ui/field.tsx";
import { EmptyState, ErrorState, Loading, Notice } from "../../ui/states.tsx";
import { Table, Td, Th } from "../../ui/table.tsx";

const HEADING = "mb-1 font-medium text-muted text-xs";
const people = (count: number) => counted(count, "person", "people");

function Answer({ result }: { result: StaffingResult }) {
  const [session, world] = [useSession(), useWorld()];
  const { lowerBound, peak, openPlaces, options } = result;
  const total = sum(result.people, ({ count }) => count);
  const hires = sum(result.people, (group) => group.hires ?? 0);
  const atPeak = world.slots.get(peak.shifts[0]);
  const barred = options[0].unfilled.filter(
    ({ shift }) => hires === 0 || world.slots.get(shift)?.shift.only,
  );
  const showPeak = (day: number) => {
    session.date.set(world.calendar.dateOf(day));
    session.go("timeline");
  };
  return (
    <>
      <div role="status">
        <p className="flex items-center gap-2">
          <span className="font-semibold text-2xl tracking-tight">{people(total)}</span>
          {total === lowerBound && <Badge tone="ok">No fewer will do</Badge>}
        </p>
        <p className="text-muted">
          The team has {world.people.size}.
          {total > lowerBound &&
            ` This is the fewest found; it cannot be done with fewer than ${lowerBound}.`}
        </p>
      </div>
      {hires > 0 && (
        <Notice tone="warn">
          The present team cannot cover it all. It takes {hires} more, working full time.
        </Notice>
      )}
      {openPlaces > 0 && (
        <Notice tone="warn">
          Even so, {counted(openPlaces, "place stays", "places stay")} open.
          {barred.slice(0, 3).map(({ message }) => `\n${message}.`)}
        </Notice>
      )}
      {total > 0 && (
        <Table label="People needed, by skills">
          <thead>
            <tr>
              <Th>Skills</Th>
              <Th numeric>People</Th>
              {hires > 0 && <Th numeric>To hire</Th>}
            </tr>
          </thead>
          <tbody>
            {result.people.map((group) => (
              <tr key={group.skills.join("|")}>
                <Td>{listed(group.skills) || "No particular skill"}</Td>
                <Td numeric>{group.count}</Td>
                {hires > 0 && <Td numeric>{group.hires ?? 0}</Td>}
              </tr>
            ))}
          </tbody>
        </Table>
      )}
      <section>
        <h3 className={HEADING}>Why at least {lowerBound}</h3>
        <p>{peak.message}</p>
        {atPeak && (
          <Button
            size="sm"
            icon={ChartNoAxesGantt}
            className="mt-2"
            onClick={() => showPeak(atPeak.day)}
          >
            Show on the timeline
          </Button>
        )}
      </section>
    </>
  );
}

export default function StaffingPanel() {
  const [session, world] = [useSession(), useWorld()];
  const { status, result, request, error, start, cancel, preview, previewed } = useJob("staffing");
  const [askedAt, setAskedAt] = useState(session.version.get());
  const keepsPast = Boolean(request?.now);
  const ask = (keepPast = keepsPast, seconds?: number) => {
    setAskedAt(session.version.get());
    start({ kind: "staffing", seconds, now: keepPast ? session.now() : undefined });
  };
  const hasWork = world.work.size + world.orders.size > 0;
  const onOpen = useEffectEvent(() => hasWork && status !== "running" && ask());
  useEffect(() => void onOpen(), []);

  if (!hasWork) {
    return (
      <EmptyState icon={UsersRound} title="No work to cover yet">
        Set up shifts, visits or orders first.
      </EmptyState>
    );
  }
  if (status === "failed")
    return <ErrorState title="That did not work" error={error} onRetry={() => ask()} />;
  if (status === "running") {
    return (
      <div className="m-auto flex flex-col items-center">
        <Loading label="Trying ever smaller teams…" />
        <Button onClick={cancel}>Stop and show the best so far</Button>
      </div>
    );
  }
  if (!result) {
    return (
      <Button variant="primary" className="m-auto" onClick={() => ask()}>
        Work it out
      </Button>
    );
  }

  const [plan] = result.options;
  const now = world.calendar.zone.parse(session.now());
  const hasBegun = (shift: string) => (world.slots.get(shift)?.from ?? now) < now;
  const rewritesPast = [...plan.diff.add, ...plan.diff.remove].some(({ shift }) => hasBegun(shift));
  const needsHires = result.people.some(({ hires }) => hires);
  const isOpenEnded = sum(result.people, ({ count }) => count) > result.lowerBound;
  const hasChanged = askedAt !== session.version.get();
  return (
    <div className="flex flex-col gap-4 p-4">
      {hasChanged && <Notice>The roster has changed since this was worked out.</Notice>}
      <Answer result={result} />
      <section className="flex flex-col items-start gap-2 border-t pt-4">
        <p className="text-muted text-xs">
          Hard rules, absences and pins count. Soft rules and contracted minimum hours do not, and
          nobody is kept in reserve for sickness.
        </p>
        {(rewritesPast || keepsPast) && (
          <Checkbox
            label="Keep what has already been worked, so that the plan can be applied"
            checked={keepsPast}
            onChange={(keep) => ask(keep)}
          />
        )}
        <div className="flex flex-wrap gap-2">
          {!needsHires && diffSize(plan.diff) > 0 && (
            <Button
              icon={Eye}
              disabled={rewritesPast}
              onClick={() => preview(previewed ? undefined : plan)}
            >
              {previewed ? "Close the preview" : "Preview this plan"}
            </Button>
          )}
          {hasChanged ? (
            <Button icon={RefreshCw} onClick={() => ask()}>
              Work it out again
            </Button>
          ) : (
            isOpenEnded && (
              <Button icon={RefreshCw} onClick={() => ask(keepsPast, 6 * DEFAULT_SECONDS.staffing)}>
                Search for a minute
              </Button>
            )
          )}
        </div>
        {previewed && plan.breaks.length > 0 && (
          <Notice tone="warn">
            Applied as it is, it breaks {counted(plan.breaks.length, "rule")}, such as:{" "}
            {plan.breaks[0]}.
          </Notice>
        )}
      </section>
    </div>
  );
}
