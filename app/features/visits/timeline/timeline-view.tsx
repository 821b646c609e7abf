import { CalendarClock, Printer, Route, UsersRound } from "lucide-react";
import { type ComponentProps, useState } from "react";
import type { Person } from "../../../../roster/schema/index.ts";
import { useStore } from "../../../lib/store.ts";
import { useIsPhone } from "../../../lib/use-is-phone.ts";
import { useFilteredPeople, useSession, useShownWorld } from "../../../session/hooks.ts";
import { Button, IconButton } from "../../../ui/button.tsx";
import { Checkbox } from "../../../ui/field.tsx";
import { Toolbar } from "../../../ui/frame.tsx";
import { EmptyState } from "../../../ui/states.tsx";
import { FilterBar } from "../../planning/filter-bar.tsx";
import { DaySheets } from "../day-sheets.tsx";
import { isLocated } from "../trips.ts";
import { Board } from "./board.tsx";
import { DayPicker, useDay } from "./day-picker.tsx";
import { DayTotals, Unservable } from "./day-summary.tsx";
import { RoundsPlot } from "./rounds-plot.tsx";
import { openRow, personRow } from "./rows.ts";
import { scaleFor } from "./scale.ts";

/** From this many people on, those who are off can be hidden. */
const LARGE_TEAM = 12;

/** On a phone, or beside a panel, there is room for the icon alone. */
function Tool({ label, ...props }: ComponentProps<typeof IconButton>) {
  const [onPhone, panel] = [useIsPhone(), useStore(useSession().panel)];
  return onPhone || panel ? (
    <IconButton label={label} {...props} />
  ) : (
    <Button variant="ghost" {...props}>
      {label}
    </Button>
  );
}

function Timeline() {
  const session = useSession();
  const { world, diff } = useShownWorld();
  const [day, filters, onPhone] = [useDay(world), useStore(session.filters), useIsPhone()];
  const panel = useStore(session.panel);
  const [atWorkOnly, setAtWorkOnly] = useState(false);
  const [isFolded, setFolded] = useState(true);
  const [plotWanted, setPlotWanted] = useState<boolean>();
  const [pointed, setPointed] = useState<string>();

  const scale = scaleFor(world, day);
  const rowFor = ({ id }: Person) => personRow(world, id, day, scale, diff);
  const people = useFilteredPeople()
    .map(rowFor)
    .filter(({ items }) => !atWorkOnly || items.length > 0);
  const canPlot = world.plan.sites.filter(isLocated).length > 1;
  const showsPlot = canPlot && (plotWanted ?? (!onPhone && !panel && innerWidth >= 1280));
  const hasShifts = world.slotsOn(day).length > 0;

  return (
    <>
      <Toolbar>
        <DayPicker world={world} day={day} />
        <div className="max-md:order-last max-md:w-full">
          <FilterBar />
        </div>
        {(world.people.size >= LARGE_TEAM || atWorkOnly) && (
          <Checkbox
            label="Only those at work"
            className="px-1 max-md:order-last"
            checked={atWorkOnly}
            onChange={setAtWorkOnly}
          />
        )}
        <div className="ml-auto flex items-center">
          {canPlot && (
            <Tool
              icon={Route}
              label="Plot"
              aria-pressed={showsPlot}
              onClick={() => setPlotWanted(!showsPlot)}
            />
          )}
          {session.canEdit && !onPhone && (
            <Tool
              icon={UsersRound}
              label="People needed"
              onClick={() => session.panel.set("staffing")}
            />
          )}
          <Tool
            icon={Printer}
            label="Day sheets"
            onClick={() => session.go("timeline", "sheets")}
          />
        </div>
      </Toolbar>
      {hasShifts ? (
        <>
          <DayTotals world={world} day={day} />
          <Unservable world={world} day={day} />
          <div className="flex min-h-0 flex-1">
            {!(onPhone && showsPlot) && (
              <Board
                {...{ world, day, scale }}
                rows={[openRow(world, day, filters, isFolded), ...people]}
                previewing={Boolean(diff)}
                onFold={setFolded}
                onPoint={(person) => showsPlot && setPointed(person)}
              />
            )}
            {showsPlot && (
              <aside
                aria-label="Plot of the rounds"
                className="flex shrink-0 flex-col gap-2 overflow-y-auto p-3 max-md:flex-1 md:w-76 md:border-l"
              >
                <RoundsPlot
                  {...{ world, day, pointed }}
                  lines={people.flatMap(({ line }) => line ?? [])}
                  onPoint={setPointed}
                />
              </aside>
            )}
          </div>
        </>
      ) : (
        <EmptyState
          icon={CalendarClock}
          title="Nothing is planned for this day"
          action={
            session.canSetUp && (
              <>
                <Button onClick={() => session.go("setup", "demand")}>Set up shifts</Button>
                <Button onClick={() => session.go("setup", "visits")}>Set up visits</Button>
              </>
            )
          }
        >
          The timeline shows each person’s shifts or visits hour by hour, with the travel between
          them.
        </EmptyState>
      )}
    </>
  );
}

export default function TimelineView() {
  const [section, person] = useStore(useSession().place).section?.split("=") ?? [];
  return section === "sheets" ? <DaySheets key={person} encodedPerson={person} /> : <Timeline />;
}
