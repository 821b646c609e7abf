"use client";

import clsx from "clsx";
import { Popover as Radix } from "radix-ui";
import type { ReactElement, ReactNode } from "react";

export const FLOATING = "z-50 animate-appear rounded-lg border bg-raised shadow-pop outline-none";

/** Opens from its `trigger`; or, given `open` and an `anchor`, beside something that is no button. */
export function Popover({
  label,
  trigger,
  anchor,
  open,
  onOpenChange,
  align = "start",
  className = "w-72 p-3",
  children,
}: {
  label: string;
  trigger?: ReactElement;
  anchor?: ReactElement;
  open?: boolean;
  onOpenChange?(open: boolean): void;
  align?: "start" | "center" | "end";
  className?: string;
  children: ReactNode;
}) {
  return (
    <Radix.Root open={open} onOpenChange={onOpenChange}>
      {trigger && <Radix.Trigger asChild>{trigger}</Radix.Trigger>}
      {anchor && <Radix.Anchor asChild>{anchor}</Radix.Anchor>}
      <Radix.Portal>
        <Radix.Content
          aria-label={label}
          align={align}
          sideOffset={4}
          collisionPadding={8}
          className={clsx(
            FLOATING,
            "max-h-(--radix-popover-content-available-height) max-w-[calc(100vw-1rem)] overflow-y-auto",
            className,
          )}
        >
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
