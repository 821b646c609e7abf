import { Check, Copy, Link } from "lucide-react";
import { useRef, useState } from "react";
import type { Access, Invitation } from "../../../../roster/protocol/access.ts";
import { api, messageOf } from "../../../lib/api.ts";
import { formatTimestamp } from "../../../lib/locale.ts";
import { Button } from "../../../ui/button.tsx";
import { Input, type Option, Select } from "../../../ui/field.tsx";
import { Notice } from "../../../ui/states.tsx";
import { aboutAccess, ROLE_OPTIONS, SiteLimit } from "./access-fields.tsx";

type Made = Invitation & { url: string };

function FreshLink({ invitation }: { invitation: Made }) {
  const input = useRef<HTMLInputElement>(null);
  const [isCopied, setCopied] = useState(false);
  async function copy() {
    input.current?.select();
    // Pages served without TLS have no clipboard API.
    await navigator.clipboard?.writeText(invitation.url).then(
      () => setCopied(true),
      () => undefined,
    );
    if (!navigator.clipboard) setCopied(document.execCommand("copy"));
  }
  return (
    <div className="flex items-start gap-2 border-t pt-3">
      <Input
        autoFocus
        readOnly
        hideLabel
        ref={input}
        label="Invitation link"
        className="flex-1"
        value={invitation.url}
        hint={`Send it to one person. It works once, until ${formatTimestamp(invitation.expiresAt)}, and is not shown again.`}
        onFocus={(event) => event.target.select()}
      />
      <Button icon={isCopied ? Check : Copy} aria-live="polite" onClick={copy}>
        {isCopied ? "Copied" : "Copy"}
      </Button>
    </div>
  );
}

export function Invite(props: {
  route: string;
  sites: Option[];
  open: Invitation[];
  onInvited(): Promise<unknown>;
}) {
  const { route, sites, open, onInvited } = props;
  const [access, setAccess] = useState<Access>({ role: "editor" });
  const [state, setState] = useState<{ busy?: boolean; made?: Made; error?: string }>({});
  function choose(next: Access) {
    setAccess(next);
    setState({});
  }
  async function invite() {
    if (access.sites?.length === 0) return setState({ error: "Choose at least one site." });
    setState({ busy: true });
    try {
      const made = await api<Made>(route, { body: access });
      await onInvited();
      setState({ made });
    } catch (error) {
      setState({ error: messageOf(error) });
    }
  }
  return (
    <div className="flex flex-col gap-3 rounded-lg border bg-sunken p-3">
      <div className="flex items-start gap-2">
        <Select
          label="Invite a colleague as"
          className="flex-1"
          value={access.role}
          options={ROLE_OPTIONS}
          hint={aboutAccess(access)}
          onChange={(role) => choose({ role })}
        />
        <Button variant="primary" icon={Link} busy={state.busy} className="mt-5" onClick={invite}>
          Create link
        </Button>
      </div>
      {access.role === "editor" && sites.length > 1 && (
        <SiteLimit
          sites={sites}
          value={access.sites}
          onChange={(limit) => choose({ role: "editor", sites: limit })}
        />
      )}
      {state.error && <Notice tone="danger">{state.error}</Notice>}
      {state.made && open.some(({ id }) => id === state.made?.id) && (
        <FreshLink invitation={state.made} />
      )}
    </div>
  );
}
