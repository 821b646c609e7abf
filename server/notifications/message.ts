import type { Person } from "../../roster/schema/index.ts";

export type Channel = "mail" | "push" | "webhook";

/** A link that holds a secret. It is made as the message leaves, so that the outbox stores none. */
export type SecretLink = { origin: string } & (
  | { kind: "key"; roster: string; person: string; request?: string }
  | { kind: "invitation"; invitation: string }
  | { kind: "password"; user: string }
);

/** All of it is plain text. */
export interface Message {
  event: "offer" | "request" | "decision" | "publication" | "key" | "invitation" | "password";
  subject: string;
  text: string;
  link?: string | SecretLink;
  /** The request that it is about. */
  request?: string;
}

/** A message for one of the staff, or for the leaders of a roster who edit all of these sites. */
export interface Letter extends Message {
  to: Pick<Person, "id" | "name" | "email" | "phone"> | { leadersOf: string[] };
}

export interface Recipient {
  role: "staff" | "leader";
  /** The id of one of the staff. */
  person?: string;
  name: string;
  email?: string;
  phone?: string;
  /** The browser that a push is for. */
  endpoint?: string;
}

/** What a channel is given to send. `id` stays the same when it is tried again. */
interface Delivery extends Omit<Message, "link"> {
  id: string;
  roster?: string;
  to: Recipient;
  link?: string;
}

/** Sends, or throws an error whose message is fit for a leader. */
export type Carrier = (delivery: Delivery) => Promise<void>;

/** A failure that trying again would not mend. */
export class Undeliverable extends Error {}

export const SEND_TIMEOUT_MS = 10_000;

/** A name or a subject may hold no line break or other control character. */
export const oneLine = (text: string) => text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, " ").trim();

export const bodyOf = ({ text, link }: Pick<Delivery, "text" | "link">) =>
  link ? `${text}\n\n${link}` : text;
