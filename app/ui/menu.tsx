"use client";

import clsx from "clsx";
import { Check, type LucideIcon } from "lucide-react";
import { DropdownMenu as Radix } from "radix-ui";
import type { ReactElement, ReactNode, RefObject } from "react";
import { FLOATING } from "./popover.tsx";

/** Its items unmount when it closes, so a dialog that one opens must be rendered outside it. */
export function Menu({
  trigger,
  align = "end",
  open,
  onOpenChange,
  focusAfter,
  children,
}: {
  trigger: ReactElement;
  align?: "start" | "end";
  open?: boolean;
  onOpenChange?(open: boolean): void;
  /** Takes the focus when it closes, in place of the trigger, unless an item has moved that. */
  focusAfter?: RefObject<HTMLElement | null>;
  children: ReactNode;
}) {
  return (
    <Radix.Root modal={false} open={open} onOpenChange={onOpenChange}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          align={align}
          onCloseAutoFocus={(event) => {
            if (!focusAfter) return;
            event.preventDefault();
            if (document.activeElement === document.body) focusAfter.current?.focus();
          }}
          sideOffset={4}
          collisionPadding={8}
          className={clsx(
            FLOATING,
            "max-h-(--radix-dropdown-menu-content-available-height) min-w-48 overflow-y-auto p-1",
          )}
        >
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

export function MenuItem({
  icon: Icon,
  hint,
  checked,
  danger,
  disabled,
  onSelect,
  children,
}: {
  icon?: LucideIcon;
  /** At the right, such as its key. */
  hint?: ReactNode;
  checked?: boolean;
  danger?: boolean;
  disabled?: boolean;
  onSelect(): void;
  children: ReactNode;
}) {
  return (
    <Radix.Item
      disabled={disabled}
      onSelect={() => onSelect()}
      {...(checked !== undefined && { role: "menuitemradio", "aria-checked": checked })}
      className={clsx(
        "flex h-8 cursor-pointer select-none items-center gap-2 rounded-md px-2 outline-none data-disabled:cursor-default data-highlighted:bg-hover data-disabled:opacity-45 max-md:h-10",
        danger && "text-danger",
      )}
    >
      {Icon && <Icon className={clsx(!danger && "text-muted")} />}
      <span className="flex-1 truncate">{children}</span>
      {hint && <span className="pl-4 text-muted text-xs">{hint}</span>}
      {checked && <Check className="text-accent" />}
    </Radix.Item>
  );
}

export const MenuSeparator = () => (
  <Radix.Separator className="-mx-1 my-1 h-px bg-line first:hidden last:hidden" />
);
