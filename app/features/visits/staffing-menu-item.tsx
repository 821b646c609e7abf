import { UsersRound } from "lucide-react";
import { useSession } from "../../session/hooks.ts";
import { MenuItem } from "../../ui/menu.tsx";

export function StaffingMenuItem() {
  const session = useSession();
  return (
    session.canEdit && (
      <MenuItem icon={UsersRound} onSelect={() => session.panel.set("staffing")}>
        How many people do we need?
      </MenuItem>
    )
  );
}
