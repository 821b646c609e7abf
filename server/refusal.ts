import { InputError } from "../roster/input-error.ts";

type RefusalStatus = 400 | 401 | 403 | 404 | 409 | 410 | 413 | 415 | 422 | 429 | 500 | 503;

/** A request that is turned down. The message is for the user. */
export class Refusal extends Error {
  constructor(
    readonly status: RefusalStatus,
    message: string,
  ) {
    super(message);
  }
}

export const signedOut = () => new Refusal(401, "Sign in to go on.");

export const noSuchRoster = () =>
  new Refusal(404, "There is no such roster, or it is not shared with you.");

/** The refusal that an error stands for, unless the fault is the server's own. */
export function asRefusal(error: unknown): Refusal | undefined {
  if (error instanceof InputError) return new Refusal(400, error.message);
  return error instanceof Refusal ? error : undefined;
}

export const unavailable = () =>
  new Refusal(503, "The server could not do that just now. Try again in a moment.");
