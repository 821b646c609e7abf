import { ChevronLeft, ChevronRight, Printer, RefreshCw } from "lucide-react";
import { useState } from "react";
import type { Span } from "../../../../roster/calendar.ts";
import { most } from "../../../../roster/collections.ts";
import { listed } from "../../../../roster/words.ts";
import type { World } from "../../../../roster/world.ts";
import { formatDate, formatDateRange, formatTime, formatTimes } from "../../../lib/locale.ts";
import { useStore } from "../../../lib/store.ts";
import { slotMatches } from "../../../session/filters.ts";
import {
  useFilteredPeople,
  useFindings,
  useSession,
  useShownWorld,
} from "../../../session/hooks.ts";
import { Button, IconButton } from "../../../ui/button.tsx";
import { Segmented } from "../../../ui/field.tsx";
import { Toolbar } from "../../../ui/frame.tsx";
import { EmptyState } from "../../../ui/states.tsx";
import { FilterBar } from "../../planning/filter-bar.tsx";
import { type Figure, Figures } from "../figures.tsx";
import { FindingNotes } from "../finding-notes.tsx";
import { STRAIN_COLORS, StrainMark } from "../strain-mark.tsx";
import { Board, type BoardProps } from "./board.tsx";
import { heaviestDay, type Period, periodsIn } from "./periods.ts";
import { SpeedTable, speedFigures } from "./speed.tsx";

const RANGES = [
  { value: "day", label: "Day" },
  { value: "week", label: "Week" },
] as const;
const STRAIN_WORDS = { green: "Green: light", yellow: "Yellow: moderate", red: "Red: heavy" };

/** A line that changes jobs only from day to day is best seen by the week. */
const rotatesWithinDays = (world: World) =>
  periodsIn(world, world.calendar.period, () => true).some(
    (period, at, all) => all[at - 1]?.day === period.day,
  );

function loadFigures({ world, before, days }: BoardProps): Figure[] {
  const worst = (of: World) => most(of.lines.values(), (line) => heaviestDay(line, days));
  const value = worst(world);
  const names = [...world.lines.values()].flatMap((line) =>
    heaviestDay(line, days) > value - 1e-6 ? line.name : [],
  );
  return value > 0
    ? [{ label: "Heaviest day", value, before: before && worst(before), note: listed(names) }]
    : [];
}

const Legend = () => (
  <ul aria-label="Strain of a job" className="flex flex-wrap gap-x-4 text-muted text-xs">
    {STRAIN_COLORS.map((color) => (
      <li key={color} className="flex items-center gap-1.5">
        <StrainMark color={color} />
        {STRAIN_WORDS[color]}
      </li>
    ))}
  </ul>
);

export default function RotationView() {
  const session = useSession();
  const { world, diff } = useShownWorld();
  const people = useFilteredPeople();
  const filters = useStore(session.filters);
  const findings = useFindings();
  const [range, setRange] = useState<"day" | "week">(() =>
    rotatesWithinDays(world) || world.calendar.days === 1 ? "day" : "week",
  );
  const { calendar } = world;
  const within = (day: number) => Math.max(0, Math.min(calendar.period.last, day));
  const day = within(calendar.dayOf(useStore(session.date)));
  const week = calendar.weeks(calendar.weekOf(day));
  const days: Span =
    range === "day"
      ? { first: day, last: day }
      : { first: within(week.first), last: within(week.last) };
  const title =
    days.first === days.last
      ? formatDate(calendar.dateOf(day), "long")
      : formatDateRange(calendar.dateOf(days.first), calendar.dateOf(days.last));

  const periods = periodsIn(world, days, (slot) => slotMatches(slot, filters));
  const nameOfPeriod = ({ day: on, slots: [{ shift }] }: Period) => {
    if (range === "day") return formatTimes(shift);
    const isAlone = periods.filter((other) => other.day === on).length === 1;
    return isAlone
      ? formatDate(calendar.dateOf(on))
      : `${formatDate(calendar.dateOf(on), "weekday")} ${formatTime(shift.start)}`;
  };
  const board = { world, before: diff && session.live.world, days, periods, nameOfPeriod };
  const shown = new Set(periods.flatMap(({ slots }) => slots.map((slot) => slot.shift.id)));
  const breaches = findings.filter(
    ({ rule, hard, accepted, shifts }) =>
      !accepted && (rule === "load-spread" || (hard && shifts.some((shift) => shown.has(shift)))),
  );
  const goTo = (target: number) => session.date.set(calendar.dateOf(target));

  return (
    <>
      <Toolbar>
        <IconButton
          icon={ChevronLeft}
          label={`Previous ${range}`}
          disabled={days.first === 0}
          onClick={() => goTo(days.first - 1)}
        />
        <IconButton
          icon={ChevronRight}
          label={`Next ${range}`}
          disabled={days.last === calendar.period.last}
          onClick={() => goTo(days.last + 1)}
        />
        <h2 className="mr-auto font-semibold">{title}</h2>
        {calendar.days > 1 && (
          <Segmented label="Days shown" value={range} options={RANGES} onChange={setRange} />
        )}
        <FilterBar />
        <Button icon={Printer} className="max-md:hidden" onClick={() => print()}>
          Print
        </Button>
      </Toolbar>
      {periods.length === 0 || people.length === 0 ? (
        <EmptyState
          icon={RefreshCw}
          title={periods.length === 0 ? `No shifts in this ${range}` : "Nobody to show"}
          action={
            session.canSetUp && (
              <Button
                onClick={() => session.go("setup", periods.length === 0 ? "demand" : "people")}
              >
                Go to set-up
              </Button>
            )
          }
        >
          The board shows who stands where in each period. It needs people, and shifts that pass the
          filters.
        </EmptyState>
      ) : (
        <div className="relative min-h-0 flex-1 overflow-y-auto print:overflow-visible">
          <div className="mx-auto flex max-w-7xl flex-col gap-4 p-3 md:p-5 print:p-0">
            <p className="hidden font-semibold text-lg print:block">
              {world.plan.name}: {title}
              {diff && " (proposal)"}
            </p>
            <Figures figures={[...loadFigures(board), ...speedFigures(board)]} />
            <Board {...board} lines={people.map(({ id }) => world.line(id))} />
            {world.plan.jobs.some((job) => job.load) && <Legend />}
            {!diff && <FindingNotes findings={breaches} />}
            <SpeedTable {...board} />
          </div>
        </div>
      )}
    </>
  );
}
