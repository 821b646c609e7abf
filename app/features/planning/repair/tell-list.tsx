import { Copy, MessageSquare, Phone } from "lucide-react";
import type { Proposal } from "../../../../roster/protocol/jobs.ts";
import { copyText } from "../../../lib/clipboard.ts";
import { useWorld } from "../../../session/hooks.ts";
import { Avatar } from "../../../ui/avatar.tsx";
import { Button, LinkButton } from "../../../ui/button.tsx";
import { ShortList } from "../../../ui/short-list.tsx";
import { clientMessages, dialable, type Message, smsLink, staffMessages } from "./messages.ts";

function Contact({ name, phone, text }: Message) {
  return (
    <li className="flex flex-col gap-2 rounded-lg border p-3">
      <p className="flex items-center gap-2 font-medium">
        <Avatar name={name} />
        <span className="flex-1 truncate">{name}</span>
        <span className="font-normal text-muted text-xs">{phone ?? "No phone number"}</span>
      </p>
      <p className="whitespace-pre-line break-words rounded-md bg-sunken px-2.5 py-2">{text}</p>
      <div className="flex gap-2 *:flex-1">
        {phone && (
          <>
            <LinkButton icon={Phone} aria-label={`Call ${name}`} href={`tel:${dialable(phone)}`}>
              Call
            </LinkButton>
            <LinkButton
              icon={MessageSquare}
              aria-label={`Text ${name}`}
              href={smsLink(phone, text)}
            >
              Text
            </LinkButton>
          </>
        )}
        <Button
          icon={Copy}
          aria-label={`Copy the message to ${name}`}
          onClick={() => copyText(text)}
        >
          Copy
        </Button>
      </div>
    </li>
  );
}

/** Whom to tell about a change that has been applied, each with a message ready. */
export function TellList({ proposal }: { proposal: Proposal }) {
  const world = useWorld();
  const messages = [...staffMessages(world, proposal), ...clientMessages(world, proposal)];
  return (
    <section aria-label="People to tell" className="flex flex-col gap-2">
      <h3 className="font-semibold">
        {messages.length > 0 ? "People to tell" : "Nobody needs telling"}
      </h3>
      <ShortList
        items={messages}
        first={6}
        className="flex flex-col gap-2"
        render={(message) => <Contact key={message.id} {...message} />}
      />
    </section>
  );
}
