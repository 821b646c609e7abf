import clsx from "clsx";
import { MoveHorizontal, Pin, Plus, TriangleAlert } from "lucide-react";
import type { ComponentProps } from "react";
import type { Finding } from "../../../../roster/findings.ts";
import { counted } from "../../../../roster/words.ts";
import type { World } from "../../../../roster/world.ts";
import { tint } from "../../../ui/colors.ts";
import { optionsOf } from "./moves.ts";
import type { Item } from "./rows.ts";
import { LANE_HEIGHT, laneTop, type Scale, spanStyle } from "./scale.ts";
import { describeSlot, lookOf, timesOf } from "./wording.ts";

const STATES = {
  open: "border border-warn border-dashed bg-warn-soft text-warn",
  held: "",
  earlier: "rounded-l-none bg-sunken text-muted",
  added: "ring-2 ring-accent ring-inset",
  removed: "border border-line-strong border-dashed bg-surface text-muted line-through",
};
const STATE_WORDS = {
  open: "open",
  held: "",
  earlier: "from the day before",
  added: "proposed",
  removed: "given up",
};
const ICON = "size-3! stroke-2!";

interface BlockProps extends ComponentProps<"button"> {
  item: Item;
  world: World;
  scale: Scale;
  owner?: string;
  findings?: Finding[];
  /** A colleague who has it selected. */
  watcher?: string;
}

/** One shift on the timeline. */
export function Block({
  item,
  world,
  scale,
  owner,
  findings = [],
  watcher,
  className,
  ...props
}: BlockProps) {
  const { slot, state, lane, open = 1 } = item;
  const { title, notes, color } = lookOf(slot, world);
  const times = optionsOf(world, slot.shift.id).length;
  const isPinned = "assignment" in slot && slot.assignment.pinned;
  const isBroken = findings.some((finding) => finding.hard);
  const facts = [
    describeSlot(slot, world),
    open > 1 ? counted(open, "open place") : STATE_WORDS[state],
    times > 1 && `one of ${times} possible times`,
    isPinned && "pinned",
  ];
  const label = [
    [owner, ...facts].filter(Boolean).join(", "),
    ...findings.map(({ message }) => message),
  ];
  return (
    <button
      type="button"
      tabIndex={-1}
      aria-label={label.join(". ")}
      title={label.join("\n")}
      {...props}
      style={{
        ...spanStyle(slot, scale),
        ...((state === "held" || state === "added") && tint(color)),
        top: laneTop(lane) + 2,
        height: LANE_HEIGHT - 4,
      }}
      className={clsx(
        "@container absolute min-w-1.5 select-none scroll-mt-10 scroll-ml-48 rounded-md text-left transition-shadow focus-visible:z-10",
        (state === "held" || state === "added") && "border-surface border-r",
        STATES[state],
        isBroken && "ring-2 ring-danger ring-inset",
        className,
      )}
    >
      <span
        aria-hidden
        className="flex h-full flex-col justify-center overflow-hidden @[7rem]:px-2 px-1.5"
      >
        <span className="flex items-center gap-1 font-medium text-xs">
          {state === "added" && <Plus className={clsx(ICON, "@max-[5rem]:hidden")} />}
          {findings.length > 0 && (
            <TriangleAlert className={clsx(ICON, isBroken ? "text-danger" : "text-warn")} />
          )}
          {isPinned && <Pin className={ICON} />}
          <span className="@max-[5rem]:line-clamp-2 @[5rem]:truncate @max-[5rem]:text-2xs">
            {open > 1 && `${open} × `}
            {title}
          </span>
        </span>
        <span className="flex @max-[5rem]:hidden items-center gap-1 text-2xs">
          {times > 1 && <MoveHorizontal className={ICON} />}
          <span className="@max-[11rem]:hidden truncate">
            {[timesOf(slot, world), ...notes].join(" · ")}
          </span>
          <span className="@[11rem]:hidden truncate">
            {notes.join(" · ") || timesOf(slot, world)}
          </span>
        </span>
      </span>
      {watcher && (
        <span className="pointer-events-none absolute -top-2 right-0 max-w-24 truncate rounded bg-ink px-1 text-2xs text-surface">
          {watcher}
        </span>
      )}
    </button>
  );
}
