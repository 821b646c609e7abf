import {
  Ban,
  Copy,
  Download,
  Ellipsis,
  ExternalLink,
  MessageSquare,
  RefreshCw,
} from "lucide-react";
import { useState } from "react";
import { toast } from "sonner";
import { safeName } from "../../../formats/file-name.ts";
import type { StaffLink } from "../../../formats/publishing/protocol.ts";
import { formatDelimited } from "../../../formats/table/delimited.ts";
import { api } from "../../lib/api.ts";
import { copyText } from "../../lib/clipboard.ts";
import { download } from "../../lib/download.ts";
import { routeOf, toastError } from "../../lib/requests.ts";
import { useApi } from "../../lib/use-api.ts";
import { useSession, useWorld } from "../../session/hooks.ts";
import { Badge } from "../../ui/badge.tsx";
import { Button, IconButton } from "../../ui/button.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { Menu, MenuItem } from "../../ui/menu.tsx";
import { PeopleList } from "../../ui/people-list.tsx";
import { ErrorState, Loading, Notice } from "../../ui/states.tsx";
import { smsLink } from "../planning/repair/messages.ts";

const isLocal = (url = "") => /^https?:\/\/(localhost|127\.0\.0\.1|\[::1\])[:/]/.test(url);

function LinkRow({ link, onChanged }: { link: StaffLink; onChanged(): unknown }) {
  const [session, world] = [useSession(), useWorld()];
  const { person, name, url } = link;
  const [isAsking, setAsking] = useState(false);
  const member = world.people.get(person);
  const change = (route: string, done: string) =>
    api(routeOf(session.id, route), { body: { person } })
      .then(onChanged)
      .then(() => toast.success(done), toastError)
      .finally(() => setAsking(false));
  const phone = member?.phone;
  return (
    <li aria-label={name} className="flex min-h-11 flex-wrap items-center gap-2 px-3 py-1.5">
      <span className="min-w-0 flex-1 truncate font-medium">{name}</span>
      {!member && <Badge>Not in this roster</Badge>}
      {!url && (
        <>
          <Badge tone="danger">Revoked</Badge>
          <Button
            size="sm"
            icon={RefreshCw}
            onClick={() => change("/staff-links", `${name} has a new link`)}
          >
            Make a new link
          </Button>
        </>
      )}
      {url && (
        <>
          <Button size="sm" icon={Copy} onClick={() => copyText(url)}>
            Copy link
          </Button>
          <Menu trigger={<IconButton size="sm" icon={Ellipsis} label={`More for ${name}`} />}>
            <MenuItem icon={ExternalLink} onSelect={() => open(url, "_blank", "noreferrer")}>
              Open their page
            </MenuItem>
            {phone && (
              <MenuItem
                icon={MessageSquare}
                onSelect={() => location.assign(smsLink(phone, `Hi ${name}, your shifts: ${url}`))}
              >
                Send by text
              </MenuItem>
            )}
            <MenuItem danger icon={Ban} onSelect={() => setAsking(true)}>
              Revoke
            </MenuItem>
          </Menu>
        </>
      )}
      {isAsking && (
        <div role="alert" className="flex w-full flex-wrap items-center justify-end gap-2 pb-1">
          <p className="mr-auto text-muted">Their page and calendar stop working at once.</p>
          <Button size="sm" onClick={() => setAsking(false)}>
            Keep
          </Button>
          <Button
            size="sm"
            variant="danger"
            onClick={() => change("/staff-links/revoke", `${name}'s link no longer works`)}
          >
            Revoke link
          </Button>
        </div>
      )}
    </li>
  );
}

export default function LinksDialog({ onClose }: { onClose(): void }) {
  const [session, world] = [useSession(), useWorld()];
  const { data: links, error, reload } = useApi<StaffLink[]>(routeOf(session.id, "/staff-links"));
  function saveAll() {
    const rows = (links ?? []).flatMap(({ person, name, url }) =>
      url ? [[name, world.people.get(person)?.phone ?? "", url]] : [],
    );
    const text = formatDelimited([["Name", "Phone", "Link"], ...rows], ",");
    download(`${safeName(world.plan.name)} staff links.csv`, text, "text/csv");
  }
  const footer = (
    <>
      <Button icon={Download} className="mr-auto" disabled={!links?.length} onClick={saveAll}>
        Download all
      </Button>
      <Button variant="primary" onClick={onClose}>
        Done
      </Button>
    </>
  );
  return (
    <Dialog
      title="Staff links"
      description="Send each person their own link, once. It needs no account, and goes on showing whatever you publish."
      footer={footer}
      onClose={onClose}
    >
      {error ? <ErrorState error={error} onRetry={reload} /> : !links && <Loading />}
      {links?.length === 0 && <Notice>People get their links when you first publish.</Notice>}
      {links?.some(({ url }) => isLocal(url)) && (
        <Notice tone="warn">
          These links open only on this computer. For staff to use them, Rotamend must be served at
          an address that their phones can reach.
        </Notice>
      )}
      <PeopleList
        people={links ?? []}
        nameOf={({ name }) => name}
        render={(link) => <LinkRow key={link.person} link={link} onChanged={reload} />}
      />
    </Dialog>
  );
}
