import clsx from "clsx";
import type { LucideIcon } from "lucide-react";
import type { ComponentProps } from "react";
import { type ShiftColor, tint } from "./colors.ts";

export const TONES = {
  neutral: "bg-hover text-muted",
  accent: "bg-accent-soft text-accent",
  ok: "bg-ok-soft text-ok",
  warn: "bg-warn-soft text-warn",
  danger: "bg-danger-soft text-danger",
};
export type Tone = keyof typeof TONES;

/** A few words of status. With a `color`, it is a shift's chip. */
export function Badge({
  tone = "neutral",
  color,
  icon: Icon,
  className,
  children,
  ...props
}: Omit<ComponentProps<"span">, "color"> & { tone?: Tone; color?: ShiftColor; icon?: LucideIcon }) {
  return (
    <span
      {...props}
      style={color && tint(color)}
      className={clsx(
        "inline-flex h-5 min-w-5 shrink-0 items-center justify-center gap-1 whitespace-nowrap rounded px-1.5 font-medium text-xs tabular-nums",
        !color && TONES[tone],
        className,
      )}
    >
      {Icon && <Icon className="size-3 stroke-2" />}
      {children}
    </span>
  );
}

export const Kbd = ({ children }: { children: string }) => (
  <kbd className="inline-flex h-5 min-w-5 items-center justify-center rounded border border-line-strong bg-surface px-1 font-sans text-2xs text-muted">
    {children}
  </kbd>
);
