import type { LoadColor } from "../../../roster/schema/index.ts";
import { Badge, type Tone } from "../../ui/badge.tsx";

/** Each colour has a shape too, for those who cannot tell them apart and for a grey printer. */
export const STRAIN: Record<
  LoadColor,
  { label: string; tone: Tone; shape: string; solid: string }
> = {
  green: {
    label: "Green",
    tone: "ok",
    shape: "M5 1a4 4 0 1 0 0 8a4 4 0 0 0 0-8",
    solid: "var(--green-solid)",
  },
  yellow: { label: "Yellow", tone: "warn", shape: "M5 .5l5 8.5h-10z", solid: "var(--amber-solid)" },
  red: { label: "Red", tone: "danger", shape: "M1 1h8v8h-8z", solid: "var(--color-danger)" },
};

export const STRAIN_COLORS = Object.keys(STRAIN) as LoadColor[];

export const StrainMark = ({ color }: { color: LoadColor }) => (
  <svg viewBox="0 0 10 10" aria-hidden="true" className="size-2.5 shrink-0">
    <path d={STRAIN[color].shape} fill={STRAIN[color].solid} />
  </svg>
);

export const StrainBadge = ({ color }: { color: LoadColor }) => (
  <Badge tone={STRAIN[color].tone}>
    <StrainMark color={color} />
    {STRAIN[color].label}
  </Badge>
);
