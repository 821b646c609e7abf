"use client";

import { type ReactNode, useState } from "react";
import { z } from "zod";
import { passwordSchema, signInSchema } from "../../../roster/protocol/access.ts";
import { ApiError, api } from "../../lib/api.ts";
import { useApi } from "../../lib/use-api.ts";
import { LinkButton } from "../../ui/button.tsx";
import { Input } from "../../ui/field.tsx";
import { PageFrame } from "../../ui/frame.tsx";
import { ErrorState, Loading, Notice } from "../../ui/states.tsx";
import { useRequestForm } from "../../ui/use-request-form.ts";
import { Doorway, EMAIL, Form, NewPassword } from "./forms.tsx";

export const useMail = () => useApi<{ invitations: boolean; passwordResets: boolean }>("/api/mail");

/** The form stays once it is sent, so that a mistyped address can be seen and put right. */
function ResetForm() {
  const { data, error } = useMail();
  const [sentTo, setSentTo] = useState<string>();
  const form = useRequestForm(signInSchema.pick({ email: true }), { email: "" }, async (body) => {
    setSentTo(undefined);
    await api("/api/password-resets", { body, anonymous: true });
    setSentTo(body.email);
  });
  if (!data) return error ? <ErrorState error={error} /> : <Loading />;
  if (!data.passwordResets)
    return <p>Whoever runs Rotamend for your organisation can give you a new password.</p>;
  return (
    <Form action="Mail me a link" form={form}>
      <Input autoFocus {...EMAIL} {...form.field("email")} />
      {sentTo && <Notice tone="ok">If {sentTo} has an account, a link is on its way.</Notice>}
    </Form>
  );
}

export const AskForReset = (props: { title: string; about?: string; below: ReactNode }) => (
  <Doorway {...props}>
    <ResetForm />
  </Doorway>
);

export function NewPasswordPage({ token }: { token: string }) {
  const route = `/api/password-resets/${encodeURIComponent(token)}`;
  const { data, error, reload } = useApi<{ email: string }>(route);
  const form = useRequestForm(
    z.object({ password: passwordSchema }),
    { password: "" },
    async (body) => {
      await api(route, { body, anonymous: true }).catch(async (refusal) => {
        // The link may have run out while this page was open.
        await reload();
        throw refusal;
      });
      location.replace("/");
    },
  );
  if (error instanceof ApiError && error.status === 404)
    return (
      <AskForReset
        title="This link no longer works"
        about="It has been used, or has run out."
        below={
          <LinkButton variant="ghost" href="/sign-in">
            Sign in
          </LinkButton>
        }
      />
    );
  if (!data)
    return (
      <PageFrame>{error ? <ErrorState error={error} onRetry={reload} /> : <Loading />}</PageFrame>
    );
  return (
    <Doorway title="Choose a new password" about="You will be signed out everywhere else.">
      <Form action="Save and sign in" form={form}>
        <Input readOnly {...EMAIL} value={data.email} />
        <NewPassword autoFocus label="New password" {...form.field("password")} />
      </Form>
    </Doorway>
  );
}
