import clsx from "clsx";
import { sum } from "../../roster/collections.ts";
import { type ShiftColor, tint } from "./colors.ts";

const COLORS: ShiftColor[] = ["teal", "rose", "orange", "green", "violet", "blue", "amber"];

/** The same name always has the same colour. */
export const colorOfName = (name: string) =>
  COLORS[sum(name, (letter) => letter.codePointAt(0) ?? 0) % COLORS.length];

function initialsOf(name: string): string {
  const initials = name.match(/(?<![\p{L}\p{M}\p{N}'’])[\p{L}\p{N}]/gu) ?? ["?"];
  return (initials[0] + (initials.length > 1 ? initials.at(-1) : "")).toUpperCase();
}

/** Ornament beside a name: screen readers skip it. */
export function Avatar({ name, className = "size-6" }: { name: string; className?: string }) {
  return (
    <span
      aria-hidden
      data-initials={initialsOf(name)}
      style={tint(colorOfName(name))}
      className={clsx(
        "inline-flex shrink-0 items-center justify-center rounded-full font-semibold text-[10px] before:content-[attr(data-initials)]",
        className,
      )}
    />
  );
}
