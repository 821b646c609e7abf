import clsx from "clsx";
import { LoaderCircle, type LucideIcon } from "lucide-react";
import type { ComponentProps } from "react";
import { Tooltip } from "./tooltip.tsx";

const VARIANTS = {
  primary: "bg-primary text-white shadow-card hover:brightness-110",
  secondary: "border border-line-strong bg-surface shadow-card hover:bg-sunken",
  ghost: "text-muted hover:bg-hover hover:text-ink aria-pressed:bg-hover aria-pressed:text-ink",
  danger: "border border-danger/30 bg-danger-soft text-danger hover:border-danger",
};

const SIZES = {
  sm: { text: "h-7 px-2 text-xs max-md:h-8", square: "size-7 max-md:size-8" },
  md: { text: "h-8 px-3 max-md:h-10", square: "size-8 max-md:size-10" },
  lg: { text: "h-10 px-4 max-md:h-11", square: "size-10 max-md:size-11" },
};

interface Look {
  variant?: keyof typeof VARIANTS;
  size?: keyof typeof SIZES;
  icon?: LucideIcon;
}

const BASE =
  "inline-flex shrink-0 items-center justify-center gap-1.5 whitespace-nowrap rounded-md font-medium disabled:pointer-events-none disabled:opacity-45";

export function Button({
  variant = "secondary",
  size = "md",
  icon: Icon,
  busy,
  className,
  children,
  ...props
}: ComponentProps<"button"> & Look & { busy?: boolean }) {
  return (
    <button
      type="button"
      {...props}
      disabled={props.disabled || busy}
      className={clsx(BASE, VARIANTS[variant], SIZES[size].text, className)}
    >
      {busy ? <LoaderCircle className="animate-spin" /> : Icon && <Icon />}
      {children}
    </button>
  );
}

export function LinkButton({
  variant = "secondary",
  size = "md",
  icon: Icon,
  className,
  children,
  ...props
}: ComponentProps<"a"> & Look) {
  return (
    <a {...props} className={clsx(BASE, VARIANTS[variant], SIZES[size].text, className)}>
      {Icon && <Icon />}
      {children}
    </a>
  );
}

/** Its label is its tooltip and its accessible name. */
export function IconButton({
  variant = "ghost",
  size = "md",
  icon: Icon,
  label,
  className,
  ...props
}: ComponentProps<"button"> & Look & { icon: LucideIcon; label: string }) {
  return (
    <Tooltip content={label}>
      <button
        type="button"
        aria-label={label}
        {...props}
        className={clsx(BASE, VARIANTS[variant], SIZES[size].square, className)}
      >
        <Icon />
      </button>
    </Tooltip>
  );
}
