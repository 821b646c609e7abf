import { Ban, Copy, Download, Ellipsis, Mail, RefreshCw } from "lucide-react";
import { useState } from "react";
import { toast } from "sonner";
import { safeName } from "../../../../formats/file-name.ts";
import type { KeyHolders } from "../../../../formats/staff/protocol.ts";
import { formatDelimited } from "../../../../formats/table/delimited.ts";
import type { Person, Settings } from "../../../../roster/schema/index.ts";
import { isDate } from "../../../../roster/time.ts";
import { counted, nameOf } from "../../../../roster/words.ts";
import { copyText } from "../../../lib/clipboard.ts";
import { download } from "../../../lib/download.ts";
import { routeOf } from "../../../lib/requests.ts";
import { useApi } from "../../../lib/use-api.ts";
import { useSession, useWorld } from "../../../session/hooks.ts";
import { attempt, type Session } from "../../../session/session.ts";
import { Badge } from "../../../ui/badge.tsx";
import { Button, IconButton } from "../../../ui/button.tsx";
import { Dialog } from "../../../ui/dialog.tsx";
import { Checkbox, Input } from "../../../ui/field.tsx";
import { Menu, MenuItem } from "../../../ui/menu.tsx";
import { PeopleList } from "../../../ui/people-list.tsx";
import { ErrorState, Loading } from "../../../ui/states.tsx";
import { MessageButton } from "../contact.tsx";
import { askServer } from "../server.ts";
import { useAct } from "../use-act.ts";

const makeLink = async (session: Session, { id: person }: Person) =>
  (await askServer<{ url: string }>(session, "/staff-keys", { body: { person } })).url;

function PersonRow(props: {
  person: Person;
  hasKey: boolean;
  isMailed: boolean;
  onMail?(): Promise<void>;
  onChanged(): unknown;
}) {
  const { person, isMailed, onMail, onChanged } = props;
  const hasKey = props.hasKey || isMailed;
  const [session, { busy, act }] = [useSession(), useAct()];
  const [url, setUrl] = useState<string>();
  const name = nameOf(person);
  const change = (request: () => Promise<unknown>) => () =>
    act(async () => {
      setUrl(undefined);
      await request();
      await onChanged();
    });
  const renew = change(async () => setUrl(await makeLink(session, person)));
  return (
    <li aria-label={name} className="flex min-h-11 flex-wrap items-center gap-2 px-3 py-1.5">
      <span className="min-w-0 flex-1 truncate font-medium">{name}</span>
      {hasKey ? (
        <Badge tone="ok">{isMailed ? "Link mailed" : "Has a page"}</Badge>
      ) : (
        <Button size="sm" busy={busy} onClick={renew}>
          Make a link
        </Button>
      )}
      {(hasKey || onMail) && (
        <Menu trigger={<IconButton size="sm" icon={Ellipsis} label={`More for ${name}`} />}>
          {onMail && (
            <MenuItem icon={Mail} onSelect={() => act(onMail).then(() => setUrl(undefined))}>
              {hasKey ? "Mail a new link, and end the old" : "Mail a link"}
            </MenuItem>
          )}
          {hasKey && (
            <>
              <MenuItem icon={RefreshCw} onSelect={renew}>
                Make a new link, and end the old
              </MenuItem>
              <MenuItem
                danger
                icon={Ban}
                onSelect={change(() =>
                  askServer(session, "/staff-keys/revoke", { body: { person: person.id } }),
                )}
              >
                Revoke
              </MenuItem>
            </>
          )}
        </Menu>
      )}
      {url && (
        <div className="flex w-full items-start gap-2 pb-1">
          <Input
            readOnly
            hideLabel
            label={`${name}'s link`}
            className="flex-1"
            value={url}
            hint="It is not shown again."
            onFocus={(event) => event.target.select()}
          />
          <IconButton icon={Copy} label="Copy link" onClick={() => copyText(url)} />
          {person.phone && (
            <MessageButton
              name={name}
              phone={person.phone}
              text={`Hi ${name}, your own page for shifts, swaps and leave: ${url}`}
            />
          )}
        </div>
      )}
    </li>
  );
}

function Choices() {
  const [session, { plan }] = [useSession(), useWorld()];
  const set = (fields: Partial<Settings>) =>
    attempt(() => session.edit((roster) => ({ ...roster, ...fields })));
  return (
    <>
      <Checkbox
        label="Grant swaps and claims that break no rule, without asking a leader"
        checked={plan.autoGrant ?? false}
        onChange={(on) => set({ autoGrant: on || undefined })}
      />
      <Input
        key={plan.wishesUntil}
        type="date"
        label="Last day for availability and wishes"
        hint="If it is empty, they close when you first publish."
        defaultValue={plan.wishesUntil}
        onBlur={({ target: { value } }) => set({ wishesUntil: isDate(value) ? value : undefined })}
      />
    </>
  );
}

export default function KeysDialog({ onClose }: { onClose(): void }) {
  const [session, { plan }, { busy, act }] = [useSession(), useWorld(), useAct()];
  const { data, error, reload } = useApi<KeyHolders>(routeOf(session.id, "/staff-keys"));
  /** A mailed key comes into being only as its mail leaves. */
  const [mailed, setMailed] = useState<string[]>([]);
  const holders = new Set(data?.holders.map(({ person }) => person));
  const rest = data ? plan.people.filter(({ id }) => !holders.has(id) && !mailed.includes(id)) : [];
  const mailable = data?.mail ? rest.filter(({ email }) => email) : [];
  async function downloadRest() {
    const rows = [["Name", "Phone", "Link"]];
    try {
      for (const person of rest)
        rows.push([nameOf(person), person.phone ?? "", await makeLink(session, person)]);
    } finally {
      // Links that were made before a failure cannot be shown again.
      if (rows.length > 1)
        download(`${safeName(plan.name)} own pages.csv`, formatDelimited(rows, ","), "text/csv");
      await reload();
    }
  }
  async function mailTo(people: Person[]) {
    const ids = people.map(({ id }) => id);
    await askServer(session, "/staff-keys/mail", { body: { people: ids } });
    toast.success(`${counted(ids.length, "mail")} on the way`);
    setMailed((earlier) => [...earlier, ...ids]);
  }
  function changed({ id }: Person) {
    setMailed((earlier) => earlier.filter((other) => other !== id));
    return reload();
  }
  const footer = (
    <>
      {mailable.length > 0 && (
        <Button icon={Mail} disabled={busy} onClick={() => act(() => mailTo(mailable))}>
          Mail {counted(mailable.length, "link")}
        </Button>
      )}
      {rest.length > 0 && (
        <Button icon={Download} disabled={busy} onClick={() => act(downloadRest)}>
          Download {counted(rest.length, "new link")}
        </Button>
      )}
      <Button variant="primary" className="ml-auto" onClick={onClose}>
        Done
      </Button>
    </>
  );
  return (
    <Dialog
      title="Self-service"
      description="With a page of their own, a person can report sick, answer offers, swap, and ask for leave. Its link needs no account and lasts from period to period."
      footer={footer}
      onClose={onClose}
    >
      <Choices />
      {error ? <ErrorState error={error} onRetry={reload} /> : !data && <Loading />}
      <PeopleList
        people={data ? plan.people : []}
        nameOf={nameOf}
        render={(person: Person) => (
          <PersonRow
            key={person.id}
            person={person}
            hasKey={holders.has(person.id)}
            isMailed={mailed.includes(person.id)}
            onMail={data?.mail && person.email ? () => mailTo([person]) : undefined}
            onChanged={() => changed(person)}
          />
        )}
      />
    </Dialog>
  );
}
