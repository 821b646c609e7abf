import { Mail } from "lucide-react";
import { signInSchema } from "../../../../roster/protocol/access.ts";
import { api } from "../../../lib/api.ts";
import { Button } from "../../../ui/button.tsx";
import { Input } from "../../../ui/field.tsx";
import { useRequestForm } from "../../../ui/use-request-form.ts";
import { useMail } from "../../accounts/reset.tsx";

/** Shown only where the server sends mail. `route` is the invitation's. */
export function MailInvitation({ route, onSent }: { route: string; onSent(email: string): void }) {
  const form = useRequestForm(signInSchema.pick({ email: true }), { email: "" }, async (body) => {
    await api(`${route}/mail`, { body });
    onSent(body.email);
  });
  const field = form.field("email");
  if (!useMail().data?.invitations) return null;
  return (
    <form
      noValidate
      className="flex items-start gap-2"
      onSubmit={(event) => {
        event.preventDefault();
        form.submit();
      }}
    >
      <Input
        type="email"
        label="Or mail it to"
        className="flex-1"
        {...field}
        error={field.error ?? form.error}
      />
      <Button type="submit" icon={Mail} className="mt-5" busy={form.busy}>
        Send
      </Button>
    </form>
  );
}
