import clsx from "clsx";
import { most, sum, unique } from "../../../../roster/collections.ts";
import { assignmentKey } from "../../../../roster/schema/index.ts";
import { mostOf, needOf, type Slot } from "../../../../roster/slot.ts";
import { counted } from "../../../../roster/words.ts";
import type { World } from "../../../../roster/world.ts";
import { formatDate } from "../../../lib/locale.ts";
import { matchesText } from "../../../session/filters.ts";
import { solid, tint } from "../../../ui/colors.ts";
import { placesIn } from "../cells/places.ts";
import type { CellLook, RowLook } from "../sheet/row.tsx";
import type { CoverRow } from "./rows.ts";

interface CoverFacts {
  world: World;
  /** Keys of assignments: in a hard finding, added by a preview, and just changed by a colleague. */
  broken: ReadonlySet<string>;
  added: ReadonlySet<string>;
  fresh: ReadonlySet<string>;
  /** The filter on names. */
  name: string;
  /** How many names a cell has room for. */
  lines: number;
}

const MOST_NAMES = 7;

export function linesFor(rows: CoverRow[]): number {
  const need = (slots: Slot[]) =>
    sum(slots, ({ shift }) => (shift.choice ? 0 : (shift.most ?? needOf(shift))));
  return Math.min(MOST_NAMES, most(rows, ({ byDay }) => most(byDay.values(), need)) || 1);
}

function coverCell(row: CoverRow, day: number, facts: CoverFacts): CellLook {
  const { world, lines } = facts;
  const date = formatDate(world.calendar.dateOf(day), "long");
  const where = [row.title, row.note, date].filter(Boolean).join(", ");
  const { due, need, open, over, present } = placesIn(world, row.byDay.get(day) ?? []);
  // People up to a shift's `most` are there for the need by the hour, and are not extra.
  const isOpenEnded = due.some(({ shift }) => shift.most !== undefined);
  const extra = isOpenEnded ? Math.max(0, present - sum(due, ({ shift }) => mostOf(shift))) : over;
  if (need + present === 0 && !isOpenEnded) return { label: `${where}: nobody is needed` };
  const crew = due
    .flatMap(({ shift }) => world.crewOf(shift.id))
    .map(({ assignment }) => ({
      key: assignmentKey(assignment),
      name: world.line(assignment.person).name,
    }))
    .filter(({ name }) => matchesText(name, facts.name))
    .sort((a, b) => a.name.localeCompare(b.name));
  const shown = crew.length > lines ? crew.slice(0, lines - 1) : crew;
  const state = [open > 0 && `${open} open`, extra > 0 && `${extra} extra`]
    .filter(Boolean)
    .join(", ");
  const ofNeed = (joiner: string) => (isOpenEnded && present >= need ? "" : joiner + need);
  const names = unique(crew.map(({ name }) => name)).join(", ");
  const label = [`${where}: ${present}${ofNeed(" of ")}`, state, names].filter(Boolean).join("; ");
  return {
    label,
    hint: label,
    className: clsx("cursor-pointer", crew.some(({ key }) => facts.fresh.has(key)) && "is-fresh"),
    content: (
      <>
        <span
          style={state ? undefined : tint(row.code.color)}
          className={clsx(
            "flex h-4.5 shrink-0 items-center justify-between whitespace-nowrap rounded px-1.5 font-semibold text-2xs tabular-nums",
            open > 0 && "border border-warn/60 border-dashed bg-warn-soft text-warn",
            open === 0 && extra > 0 && "border border-line-strong",
          )}
        >
          {present + ofNeed("/")}
          <span className="font-medium">
            {open > 0 ? `${open} open` : extra > 0 && `+${extra}`}
          </span>
        </span>
        {shown.map(({ key, name }) => (
          <span
            key={key}
            className={clsx(
              "shrink-0 truncate px-1.5 text-xs leading-4",
              facts.added.has(key) && "font-semibold text-ok before:content-['+_']",
              facts.broken.has(key) && "font-semibold text-danger before:content-['!_']",
            )}
          >
            {name}
          </span>
        ))}
        {shown.length < crew.length && (
          <span className="px-1.5 text-2xs text-muted">+{crew.length - shown.length} more</span>
        )}
      </>
    ),
  };
}

export function coverRow(row: CoverRow, facts: CoverFacts): RowLook {
  const { open } = placesIn(facts.world, [...row.byDay.values()].flat());
  return {
    header: (
      <>
        <span
          className="my-2 w-0.75 shrink-0 self-stretch rounded-full"
          style={{ background: solid(row.code.color) }}
        />
        <span className="flex min-w-0 flex-col" title={`${row.title} ${row.note}`}>
          <span className="truncate font-medium leading-4.5">{row.title}</span>
          <span className="truncate text-muted text-xs">{row.note}</span>
        </span>
      </>
    ),
    total: (
      <span
        title={counted(open, "open place")}
        className={clsx("text-xs", open > 0 ? "font-semibold text-warn" : "text-muted")}
      >
        {open}
      </span>
    ),
    cell: (day) => coverCell(row, day, facts),
  };
}
