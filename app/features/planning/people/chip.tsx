import { Pin } from "lucide-react";
import type { Stint } from "../../../../roster/slot.ts";
import { nameOf } from "../../../../roster/words.ts";
import type { World } from "../../../../roster/world.ts";
import { formatClock } from "../../../lib/locale.ts";
import { tint } from "../../../ui/colors.ts";
import { type Code, codeOf, codesOf } from "../cells/codes.ts";

export type Change = "added" | "removed";

function Words(props: { world: World; stint: Stint; code: Code; isAlone: boolean }) {
  const { world, stint, code, isAlone } = props;
  const { density } = codesOf(world);
  const { shift, job, assignment } = stint;
  if (density === "stacked") {
    const site = world.sites.get(shift.site);
    const isVisit = site && (site.client || world.sites.size > world.jobs.size);
    return (
      <span className="flex w-full gap-1.5 px-1 font-medium text-2xs">
        <span className="font-normal tabular-nums">
          {formatClock(assignment.start ?? shift.start)}
        </span>
        <span className="truncate">{nameOf(isVisit ? site : job)}</span>
      </span>
    );
  }
  const part = assignment.start || assignment.end ? "½" : "";
  if (density === "compact") return code.code + part;
  const [first, ...more] = code.details;
  const isShort = code.code.length <= 3;
  const rest = isShort ? more : code.details;
  // The site is worth reading even where the code alone would tell it.
  const site = world.sites.size > 1 && world.sites.get(shift.site);
  const place = site && !code.details.includes(nameOf(site)) ? [nameOf(site)] : [];
  const second = [...rest, ...place].join(" · ");
  return (
    <span className="flex w-full flex-col px-1.5 text-2xs leading-3.5">
      <span className="truncate">
        <span className="font-bold">{code.code + part}</span>{" "}
        {isShort && <span className="font-medium">{first}</span>}
      </span>
      {isAlone && second && <span className="truncate font-normal">{second}</span>}
    </span>
  );
}

/** One shift in a person's cell. */
export function Chip(props: { world: World; stint: Stint; change?: Change; isAlone: boolean }) {
  const { world, stint, change, isAlone } = props;
  const code = codeOf(world, stint);
  const isStacked = codesOf(world).density === "stacked";
  return (
    <span
      data-shift={change === "removed" ? undefined : stint.shift.id}
      data-change={change}
      style={{
        ...(change !== "removed" && tint(code.color)),
        maxHeight: isStacked ? 17 : undefined,
      }}
      className="chip"
    >
      <Words world={world} stint={stint} code={code} isAlone={isAlone} />
      {stint.assignment.pinned && (
        <Pin className="absolute right-px bottom-px size-2.5 rotate-45 fill-current" />
      )}
    </span>
  );
}
