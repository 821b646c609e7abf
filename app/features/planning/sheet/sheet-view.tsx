import { CalendarPlus, ChevronLeft, ChevronRight, SearchX } from "lucide-react";
import type { ReactNode } from "react";
import { addDays } from "../../../../roster/time.ts";
import { NO_FILTERS } from "../../../session/filters.ts";
import { useSession, useWorld } from "../../../session/hooks.ts";
import { Button, IconButton } from "../../../ui/button.tsx";
import { Toolbar } from "../../../ui/frame.tsx";
import { EmptyState } from "../../../ui/states.tsx";
import { FilterBar } from "../filter-bar.tsx";

function WeekButtons() {
  const session = useSession();
  const today = session.today();
  const show = (date: string) => session.target.set({ date, quietly: true });
  const step = (days: number) => () => show(addDays(session.date.get(), days));
  return (
    <div className="flex items-center max-md:hidden">
      <IconButton icon={ChevronLeft} label="A week back" onClick={step(-7)} />
      {today && (
        <Button variant="ghost" className="px-2!" onClick={() => show(today)}>
          Today
        </Button>
      )}
      <IconButton icon={ChevronRight} label="A week on" onClick={step(7)} />
    </div>
  );
}

const MISSING = {
  people: ["No people yet", "Add your team, and each person gets a row here.", "Add people"],
  demand: ["No shifts yet", "Say how many people each shift needs.", "Set the demand"],
};

/** Stands in for a view that has nothing to show until a part of the set-up is done. */
export function NotSetUp({ section }: { section: keyof typeof MISSING }) {
  const { canSetUp, go } = useSession();
  const [title, about, action] = MISSING[section];
  const button = (
    <Button variant="primary" onClick={() => go("setup", section)}>
      {action}
    </Button>
  );
  return (
    <EmptyState icon={CalendarPlus} title={title} action={canSetUp && button}>
      {canSetUp && about}
    </EmptyState>
  );
}

/** The toolbar over a sheet, and what stands in for a sheet that the filters have emptied. */
export function SheetView(props: { isEmpty: boolean; legend?: ReactNode; children: ReactNode }) {
  const { filters } = useSession();
  const { calendar } = useWorld();
  return (
    <>
      <Toolbar className="flex-nowrap!">
        <FilterBar />
        <div className="flex h-6 min-w-0 flex-1 flex-wrap items-center justify-end gap-x-3 overflow-hidden max-md:hidden max-lg:invisible">
          {props.legend}
        </div>
        {calendar.days > 7 && <WeekButtons />}
      </Toolbar>
      {props.isEmpty ? (
        <EmptyState
          icon={SearchX}
          title="Nothing matches the filters"
          action={<Button onClick={() => filters.set(NO_FILTERS)}>Show everything</Button>}
        />
      ) : (
        props.children
      )}
    </>
  );
}
