import { CopyPlus, Repeat } from "lucide-react";
import { lazy } from "react";
import type { World } from "../../../../roster/world.ts";
import { useSession, useWorld } from "../../../session/hooks.ts";
import type { Session } from "../../../session/session.ts";
import { MenuItem } from "../../../ui/menu.tsx";

/** The edits that fill many cells at once. */
export const TOOLS = [
  {
    title: "Apply a rotating pattern",
    about: "Such as two earlies, two lates, two nights and four days off.",
    icon: Repeat,
    Dialog: lazy(() => import("./pattern-dialog.tsx")),
    suits: ({ plan }: World) => plan.people.length > 0 && plan.shiftTypes !== undefined,
  },
  {
    title: "Repeat a week",
    about: "Plan one week by hand, and copy it to the others.",
    icon: CopyPlus,
    Dialog: lazy(() => import("./repeat-dialog.tsx")),
    suits: ({ calendar }: World) => calendar.weekOf(calendar.period.last) > 0,
  },
];

export const openTool = (session: Session, { Dialog }: (typeof TOOLS)[number]) =>
  session.showDialog((close) => <Dialog onClose={close} />);

export function ToolMenuItems() {
  const session = useSession();
  const world = useWorld();
  return TOOLS.filter((tool) => session.canEdit && tool.suits(world)).map((tool) => (
    <MenuItem key={tool.title} icon={tool.icon} onSelect={() => openTool(session, tool)}>
      {tool.title}…
    </MenuItem>
  ));
}
