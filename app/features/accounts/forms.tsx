import { type ComponentProps, type ReactNode, useState } from "react";
import { z } from "zod";
import {
  newAccountSchema,
  SHORTEST_PASSWORD,
  signInSchema,
} from "../../../roster/protocol/access.ts";
import { api } from "../../lib/api.ts";
import { Button } from "../../ui/button.tsx";
import { Checkbox, Input } from "../../ui/field.tsx";
import { Card, PageFrame } from "../../ui/frame.tsx";
import { Notice } from "../../ui/states.tsx";
import { useRequestForm } from "../../ui/use-request-form.ts";

/** The frame of the pages that are seen before signing in. */
export function Doorway(props: {
  title: string;
  about?: ReactNode;
  below?: ReactNode;
  children: ReactNode;
}) {
  return (
    <PageFrame narrow>
      <div className="flex flex-col gap-5">
        <div className="text-center">
          <h1 className="text-balance break-words font-semibold text-2xl tracking-tight">
            {props.title}
          </h1>
          {props.about && <p className="mt-1.5 text-balance text-muted">{props.about}</p>}
        </div>
        <Card className="flex flex-col gap-4 p-5 md:p-6">{props.children}</Card>
        {props.below && <div className="text-balance text-center text-muted">{props.below}</div>}
      </div>
    </PageFrame>
  );
}

export const TextButton = (props: ComponentProps<"button">) => (
  <button type="button" {...props} className="rounded font-medium text-accent hover:underline" />
);

export function Form(props: {
  action: string;
  form: { busy: boolean; error?: string; submit(): void };
  children?: ReactNode;
}) {
  const { busy, error, submit } = props.form;
  return (
    <form
      noValidate
      method="post"
      className="flex flex-col gap-4"
      onSubmit={(event) => {
        event.preventDefault();
        submit();
      }}
    >
      {props.children}
      {error && <Notice tone="danger">{error}</Notice>}
      <Button type="submit" variant="primary" size="lg" busy={busy}>
        {props.action}
      </Button>
    </form>
  );
}

/** It is typed only once, so it can be looked at. */
export function NewPassword(props: ComponentProps<typeof Input>) {
  const [isShown, setShown] = useState(false);
  return (
    <div className="relative">
      <Input
        type={isShown ? "text" : "password"}
        autoComplete="new-password"
        hint={`At least ${SHORTEST_PASSWORD} characters. A few words are easy to remember.`}
        {...props}
      />
      <div className="absolute -top-0.5 right-0">
        <Checkbox
          label="Show"
          className="text-muted text-xs leading-5"
          checked={isShown}
          onChange={setShown}
        />
      </div>
    </div>
  );
}

export const EMAIL = { label: "Email", type: "email", autoComplete: "username" };

const signInForm = signInSchema.extend({ password: z.string().min(1, "enter your password") });

export function SignInForm(props: { action: string; onSignedIn(): unknown }) {
  const form = useRequestForm(signInForm, { email: "", password: "" }, async (body) => {
    await api("/api/session", { body, anonymous: true });
    await props.onSignedIn();
  });
  return (
    <Form action={props.action} form={form}>
      <Input autoFocus {...EMAIL} {...form.field("email")} />
      <Input
        label="Password"
        type="password"
        autoComplete="current-password"
        {...form.field("password")}
      />
    </Form>
  );
}

const accountForm = newAccountSchema.extend({
  name: z.string().trim().min(1, "enter your name").pipe(newAccountSchema.shape.name),
});

export function NewAccountForm(props: {
  action: string;
  onAccount(account: z.infer<typeof newAccountSchema>): Promise<unknown>;
}) {
  const form = useRequestForm(accountForm, { name: "", email: "", password: "" }, props.onAccount);
  return (
    <Form action={props.action} form={form}>
      <Input
        autoFocus
        label="Your name"
        autoComplete="name"
        hint="Colleagues see it beside your changes."
        {...form.field("name")}
      />
      <Input {...EMAIL} {...form.field("email")} />
      <NewPassword label="Password" {...form.field("password")} />
    </Form>
  );
}
