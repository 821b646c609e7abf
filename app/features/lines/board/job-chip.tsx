import clsx from "clsx";
import type { ComponentProps } from "react";
import type { Job } from "../../../../roster/schema/index.ts";
import { nameOf } from "../../../../roster/words.ts";
import { TONES } from "../../../ui/badge.tsx";
import { STRAIN, StrainMark } from "../strain-mark.tsx";

/** A job in the colour of its strain. */
export function JobChip({
  job,
  className,
  children,
  ...props
}: ComponentProps<"span"> & { job: Job }) {
  const color = job.load?.color;
  return (
    <span
      {...props}
      className={clsx(
        "flex h-7 min-w-0 items-center gap-1.5 rounded-md px-2 font-medium [print-color-adjust:exact] max-md:gap-1 max-md:px-1.5 max-md:text-xs",
        color ? TONES[STRAIN[color].tone] : "bg-hover",
        className,
      )}
    >
      {color && <StrainMark color={color} />}
      <span className="min-w-0 flex-1 truncate text-left">{nameOf(job)}</span>
      {children}
    </span>
  );
}
