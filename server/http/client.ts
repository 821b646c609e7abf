import type { IncomingMessage } from "node:http";
import type { Config } from "../config.ts";
import { Refusal } from "../refusal.ts";

/** What a request's headers say of who sent it. */

export function credentialsOf({ headers }: IncomingMessage, token?: string | null) {
  const bearer = /^Bearer (.+)$/i.exec(headers.authorization ?? "")?.[1];
  return { cookie: headers.cookie, token: bearer ?? token ?? undefined };
}

/** Each trusted proxy appends the address that it saw; what comes before is the client's claim. */
export function addressOf({ headers, socket }: IncomingMessage, { proxies }: Config): string {
  const forwarded = String(headers["x-forwarded-for"] ?? "").split(",");
  return (proxies > 0 && forwarded.at(-proxies)?.trim()) || (socket.remoteAddress ?? "");
}

export const originOf = ({ headers }: IncomingMessage, { publicUrl }: Config) =>
  publicUrl || headers.origin || `http://${headers.host}`;

/** Keeps another site's page from acting with a user's cookie. Scripts send no origin. */
export function checkOrigin({ headers }: IncomingMessage, { publicUrl }: Config): void {
  const { origin, host } = headers;
  if (origin === undefined || origin === publicUrl) return;
  if (URL.canParse(origin) && new URL(origin).host === host) return;
  throw new Refusal(403, "This request came from another site. Behind a proxy, set ROTAMEND_URL.");
}
