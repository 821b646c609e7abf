"use client";

import clsx from "clsx";
import { Check, ChevronDown, CircleAlert } from "lucide-react";
import { type ComponentProps, type ReactNode, useId } from "react";

const CONTROL =
  "w-full min-w-0 rounded-md border border-line-strong bg-surface px-2.5 -outline-offset-1 placeholder:text-faint disabled:bg-sunken disabled:text-muted aria-invalid:border-danger aria-invalid:outline-danger max-md:text-[16px]";
const ONE_LINE = "h-8 max-md:h-10";

export interface FieldProps {
  label: string;
  /** In a table or toolbar, the label is for screen readers only. */
  hideLabel?: boolean;
  hint?: ReactNode;
  /** Why the value is refused, shown beside the field. */
  error?: string;
  /** Of the box around label and control. */
  className?: string;
}

interface ControlProps {
  id: string;
  "aria-invalid"?: true;
  "aria-describedby"?: string;
}

/** A label, a control of any kind, and the hint or error that goes with it. */
function Field({
  label,
  hideLabel,
  hint,
  error,
  className,
  children,
}: FieldProps & { children: (control: ControlProps) => ReactNode }) {
  const id = useId();
  const note = error || hint ? `${id}-note` : undefined;
  return (
    <div className={clsx("relative flex min-w-0 flex-col gap-1", className)}>
      <label htmlFor={id} className={hideLabel ? "sr-only" : "font-medium text-muted text-xs"}>
        {label}
      </label>
      {children({ id, "aria-invalid": error ? true : undefined, "aria-describedby": note })}
      {error ? (
        <p id={note} role="alert" className="flex gap-1 text-danger text-xs">
          <CircleAlert className="mt-px size-3.5" />
          {error}
        </p>
      ) : (
        hint && (
          <p id={note} className="text-muted text-xs">
            {hint}
          </p>
        )
      )}
    </div>
  );
}

function split<P extends FieldProps>({ label, hideLabel, hint, error, className, ...rest }: P) {
  return [{ label, hideLabel, hint, error, className }, rest] as const;
}

export function Input(props: FieldProps & ComponentProps<"input">) {
  const [field, rest] = split(props);
  return (
    <Field {...field}>
      {(control) => <input {...control} {...rest} className={clsx(CONTROL, ONE_LINE)} />}
    </Field>
  );
}

export function Textarea(props: FieldProps & ComponentProps<"textarea">) {
  const [field, rest] = split(props);
  return (
    <Field {...field}>
      {(control) => (
        <textarea rows={3} {...control} {...rest} className={clsx(CONTROL, "py-1.5")} />
      )}
    </Field>
  );
}

export interface Option<V extends string = string> {
  value: V;
  label: string;
}

/** The browser's own list, which is the best one on a phone and for long lists. */
export function Select<V extends string>(
  props: FieldProps &
    Omit<ComponentProps<"select">, "value" | "onChange"> & {
      value: V;
      options: readonly Option<V>[];
      onChange(value: NoInfer<V>): void;
    },
) {
  const [field, { options, onChange, ...rest }] = split(props);
  return (
    <Field {...field}>
      {(control) => (
        <div className="relative">
          <select
            {...control}
            {...rest}
            onChange={(event) => onChange(event.target.value as V)}
            className={clsx(CONTROL, ONE_LINE, "appearance-none truncate pr-7")}
          >
            {options.map(({ value, label }) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </select>
          <ChevronDown className="pointer-events-none absolute inset-y-0 right-2 my-auto size-3.5 text-faint" />
        </div>
      )}
    </Field>
  );
}

export function Checkbox({
  label,
  hideLabel,
  onChange,
  className,
  ...props
}: Omit<ComponentProps<"input">, "onChange"> & {
  label: ReactNode;
  hideLabel?: boolean;
  onChange(checked: boolean): void;
}) {
  return (
    <label className={clsx("relative inline-flex items-start gap-2", className)}>
      <input
        type="checkbox"
        {...props}
        onChange={(event) => onChange(event.target.checked)}
        className="peer mt-0.5 size-4 shrink-0 appearance-none rounded border border-faint bg-surface checked:border-primary checked:bg-primary disabled:opacity-45"
      />
      <Check className="pointer-events-none invisible absolute top-1 left-0.5 size-3 stroke-3 text-white peer-checked:visible" />
      <span className={clsx(hideLabel && "sr-only")}>{label}</span>
    </label>
  );
}

/** One choice of a few, all in sight. */
export function Segmented<V extends string>({
  label,
  value,
  options,
  onChange,
  disabled,
  className,
}: {
  label: string;
  value: V;
  options: readonly Option<V>[];
  onChange(value: NoInfer<V>): void;
  disabled?: boolean;
  className?: string;
}) {
  const name = useId();
  return (
    <div
      role="radiogroup"
      aria-label={label}
      className={clsx("inline-flex h-8 shrink-0 rounded-md bg-hover p-0.5 max-md:h-10", className)}
    >
      {options.map((option) => (
        <label
          key={option.value}
          className="relative flex flex-auto items-center justify-center whitespace-nowrap rounded-[5px] px-2.5 font-medium text-muted text-xs outline-accent has-checked:bg-raised has-checked:text-ink has-checked:shadow-card has-focus-visible:outline-2"
        >
          <input
            type="radio"
            name={name}
            disabled={disabled}
            checked={option.value === value}
            onChange={() => onChange(option.value)}
            className="absolute inset-0 size-full opacity-0 enabled:cursor-pointer"
          />
          {option.label}
        </label>
      ))}
    </div>
  );
}
