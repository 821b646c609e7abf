import { ChevronLeft, ChevronRight } from "lucide-react";
import { daysOf } from "../../../../roster/calendar.ts";
import type { World } from "../../../../roster/world.ts";
import { formatDate } from "../../../lib/locale.ts";
import { useStore } from "../../../lib/store.ts";
import { useSession } from "../../../session/hooks.ts";
import { Button, IconButton } from "../../../ui/button.tsx";
import { Select } from "../../../ui/field.tsx";

/** The day in sight, kept within the period. */
export function useDay({ calendar }: World): number {
  const day = calendar.dayOf(useStore(useSession().date));
  return Math.min(calendar.period.last, Math.max(0, day));
}

export function DayPicker({ world, day }: { world: World; day: number }) {
  const session = useSession();
  const { calendar } = world;
  const today = session.today();
  const go = (to: number) => session.date.set(calendar.dateOf(to));
  const dates = daysOf(calendar.period).map((each) => calendar.dateOf(each));
  return (
    <div className="flex items-center gap-1">
      <IconButton
        icon={ChevronLeft}
        label="Previous day"
        disabled={day === 0}
        onClick={() => go(day - 1)}
      />
      <Select
        hideLabel
        label="Day"
        className="w-34"
        value={calendar.dateOf(day)}
        options={dates.map((value) => ({ value, label: formatDate(value) }))}
        onChange={(date) => session.date.set(date)}
      />
      <IconButton
        icon={ChevronRight}
        label="Next day"
        disabled={day === calendar.period.last}
        onClick={() => go(day + 1)}
      />
      {today && today !== calendar.dateOf(day) && (
        <Button variant="ghost" className="max-md:hidden" onClick={() => session.date.set(today)}>
          Today
        </Button>
      )}
    </div>
  );
}
