"use client";

import clsx from "clsx";
import { X } from "lucide-react";
import { Dialog as Radix } from "radix-ui";
import { type ReactNode, useState } from "react";
import { Button, IconButton } from "./button.tsx";

const WIDTHS = { sm: "md:w-100", md: "md:w-128", lg: "md:w-180", xl: "md:w-[min(70rem,94vw)]" };

interface DialogProps {
  title: string;
  description?: ReactNode;
  size?: keyof typeof WIDTHS;
  /** The buttons at its foot. */
  footer?: ReactNode;
  /** Called on Enter in a field, and by a button of type "submit". */
  onSubmit?(): void;
  onClose(): void;
  children?: ReactNode;
}

/** Open for as long as it is rendered. On a phone it is a sheet at the bottom. */
export function Dialog(props: DialogProps) {
  const { title, description, size = "md", footer, onSubmit, onClose, children } = props;
  const [opener] = useState(() => globalThis.document?.activeElement);
  const Body = onSubmit ? "form" : "div";
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="fixed inset-0 z-40 bg-black/40 print:hidden" />
        <Radix.Content
          {...(!description && { "aria-describedby": undefined })}
          // A stray click beside a form, or Escape in a field, must not lose what was typed.
          onInteractOutside={(event) => (onSubmit || footer) && event.preventDefault()}
          onEscapeKeyDown={(event) =>
            document.activeElement?.hasAttribute("data-typing") && event.preventDefault()
          }
          onCloseAutoFocus={(event) => {
            event.preventDefault();
            if (opener instanceof HTMLElement && document.activeElement === document.body)
              opener.focus();
          }}
          className={clsx(
            "fixed z-40 flex animate-appear flex-col border bg-surface shadow-pop outline-none",
            "max-md:inset-x-0 max-md:bottom-0 max-md:max-h-[92dvh] max-md:rounded-t-2xl",
            "md:top-[9vh] md:left-1/2 md:max-h-[82vh] md:-translate-x-1/2 md:rounded-xl",
            WIDTHS[size],
          )}
        >
          <div className="px-5 pt-4 pr-12 pb-2">
            <Radix.Title className="break-words font-semibold text-base">{title}</Radix.Title>
            {description && (
              <Radix.Description className="mt-0.5 text-muted">{description}</Radix.Description>
            )}
          </div>
          <Body
            className="flex min-h-0 flex-col"
            {...(onSubmit && {
              noValidate: true,
              onSubmit: (event: { preventDefault(): void; stopPropagation(): void }) => {
                event.preventDefault();
                event.stopPropagation();
                onSubmit();
              },
            })}
          >
            <div className="flex min-h-0 flex-col gap-4 overflow-y-auto px-5 pt-2 pb-5 *:shrink-0 empty:pb-1">
              {children}
            </div>
            {footer && (
              <div className="flex flex-wrap items-center justify-end gap-2 border-t px-5 py-3">
                {footer}
              </div>
            )}
          </Body>
          <IconButton icon={X} label="Close" onClick={onClose} className="absolute top-3 right-3" />
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

/** Asks before something that cannot be undone. It closes itself after `onConfirm`. */
export function ConfirmDialog({
  action,
  danger,
  onConfirm,
  ...props
}: Omit<DialogProps, "footer" | "onSubmit"> & {
  action: string;
  danger?: boolean;
  onConfirm(): void;
}) {
  return (
    <Dialog
      size="sm"
      {...props}
      onSubmit={() => {
        onConfirm();
        props.onClose();
      }}
      footer={<DialogButtons action={action} danger={danger} onCancel={props.onClose} />}
    />
  );
}

/** The usual foot of a form: Cancel, and the button that submits it. */
export function DialogButtons(props: {
  action: string;
  danger?: boolean;
  busy?: boolean;
  onCancel(): void;
}) {
  return (
    <>
      <Button onClick={props.onCancel}>Cancel</Button>
      <Button type="submit" variant={props.danger ? "danger" : "primary"} busy={props.busy}>
        {props.action}
      </Button>
    </>
  );
}
