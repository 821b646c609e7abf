import clsx from "clsx";
import type { ComponentProps } from "react";

/** Holds a plain `thead` and `tbody`, and scrolls sideways where it must. */
export function Table({ label, className, ...props }: ComponentProps<"table"> & { label: string }) {
  return (
    <section
      aria-label={label}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard
      tabIndex={0}
      className={clsx("relative overflow-x-auto rounded-lg border bg-surface", className)}
    >
      <table aria-label={label} {...props} className="w-full [&_tbody_tr]:border-t" />
    </section>
  );
}

type Numeric = { numeric?: boolean };

export function Th({ numeric, className, ...props }: ComponentProps<"th"> & Numeric) {
  return (
    <th
      scope="col"
      {...props}
      className={clsx(
        "h-8 whitespace-nowrap px-3 font-medium",
        props.scope !== "row" && "bg-sunken text-muted text-xs",
        numeric ? "text-right" : "text-left",
        className,
      )}
    />
  );
}

export function Td({ numeric, className, ...props }: ComponentProps<"td"> & Numeric) {
  return (
    <td
      {...props}
      className={clsx("px-3 py-1.5", numeric && "text-right tabular-nums", className)}
    />
  );
}
