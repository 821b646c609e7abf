import type { ShiftType } from "../../../../roster/schema/index.ts";
import { Badge } from "../../../ui/badge.tsx";

export const TypeChip = ({ type }: { type: Pick<ShiftType, "code" | "color"> }) => (
  <Badge color={type.color ?? "slate"} className="font-semibold">
    {type.code}
  </Badge>
);
