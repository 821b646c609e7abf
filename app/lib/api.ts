/** A request that failed. Its message is for the user; its status is 0 if the server was not reached. */
export class ApiError extends Error {
  constructor(
    message: string,
    readonly status: number,
    readonly body?: unknown,
  ) {
    super(message);
    this.name = "ApiError";
  }
}

export interface ApiOptions {
  /** POST if there is a body, else GET. */
  method?: "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
  /** Sent as JSON. */
  body?: unknown;
  signal?: AbortSignal;
  /** On a page that needs no account, a 401 is an error like any other. */
  anonymous?: boolean;
  /** A key to show in place of the sign-in. */
  bearer?: string;
}

let isSigningOut = false;

/** The caller then leaves the page, once it has cleared up. The cut sockets must not do so first. */
export async function endSignIn(): Promise<void> {
  isSigningOut = true;
  try {
    await api("/api/session", { method: "DELETE", anonymous: true });
  } catch (error) {
    isSigningOut = false;
    throw error;
  }
}

export function goToSignIn(): void {
  if (isSigningOut) return;
  location.assign(`/sign-in?next=${encodeURIComponent(location.pathname + location.search)}`);
}

/** Calls a route such as `/api/rosters` and gives its JSON, or throws an ApiError. */
export async function api<T = void>(path: string, options: ApiOptions = {}): Promise<T> {
  const { body, signal, anonymous, bearer, method = body === undefined ? "GET" : "POST" } = options;
  const fail = (error: unknown): never => {
    throw signal?.aborted ? error : new ApiError("The server cannot be reached.", 0);
  };
  const response = await fetch(path, {
    method,
    signal,
    headers: {
      ...(body !== undefined && { "content-type": "application/json" }),
      ...(bearer && { authorization: `Bearer ${bearer}` }),
    },
    body: JSON.stringify(body),
  }).catch(fail);
  // An answer may be empty or not JSON, but one that breaks off is no answer.
  const text = await response.text().catch(fail);
  const answer = await new Response(text).json().catch(() => undefined);
  if (response.ok) return answer;
  if (response.status === 401 && !anonymous && !bearer) goToSignIn();
  const message = answer?.error ?? answer?.message ?? `The server answered ${response.status}.`;
  throw new ApiError(String(message), response.status, answer);
}

export const messageOf = (error: unknown) =>
  error instanceof Error ? error.message : String(error);
