import type { RosterDiff } from "../diff.ts";
import type { Finding, FindingsChange } from "../findings.ts";
import type { Pay } from "../pay/private.ts";
import type { JobRequest, JobUpdate } from "./jobs.ts";

/** The socket.io messages. A socket serves one roster, named in its handshake: `auth: { roster }`. */

type Reply<T> = (answer: ({ ok: true } & T) | { ok: false; error: string }) => void;

export type JobEnd =
  | { state: "done" | "cancelled" }
  | { state: "failed" /** In words for the user. */; error: string };

export type Applied =
  | { applied: true; diff: RosterDiff }
  | { applied: false /** Why it is stale, in words for the user. */; reason: string };

export interface ClientEvents {
  /** Runs on the roster as the server holds it, so wait for "saved" first. */
  "job:start"(request: JobRequest, reply: Reply<{ job: string }>): void;
  /** Stops the job, which sends the best that it has and then ends. */
  "job:cancel"(target: { job: string }, reply: Reply<object>): void;
  /** Applies an option of a job, running or ended, as one transaction; answers once it is stored. */
  "job:apply"(target: { job: string; proposal: string }, reply: Reply<Applied>): void;
}

export interface ServerEvents {
  /** All the findings, sent on each connection. */
  findings(all: Finding[]): void;
  "findings:change"(change: FindingsChange): void;
  /** Sent on each connection and each change, to those alone who may see pay. */
  pay(pay: Pay): void;
  /** Sent to the socket that started the job, after the reply to `job:start`. */
  "job:update"(job: string, update: JobUpdate): void;
  "job:end"(job: string, end: JobEnd): void;
  /** The inbox has changed; editors may ask for it again. */
  inbox(): void;
}
