import { afterEach, expect, test, vi } from "vitest";
import { api } from "../../app/lib/api.ts";

afterEach(() => vi.unstubAllGlobals());

const answerWith = (body, init) => vi.stubGlobal("fetch", async () => new Response(body, init));
const breakingOff = (error) => new ReadableStream({ start: (stream) => stream.error(error) });

test("an answer that breaks off is a failure, and not an empty answer", async () => {
  answerWith(breakingOff(new TypeError("terminated")));
  await expect(api("/api/my")).rejects.toMatchObject({ status: 0 });

  const signal = AbortSignal.abort();
  answerWith(breakingOff(signal.reason));
  await expect(api("/api/my", { signal })).rejects.toBe(signal.reason);
});

test("an answer may be empty, and a refusal need not be JSON", async () => {
  answerWith(null, { status: 204 });
  expect(await api("/api/my")).toBeUndefined();
  answerWith("<html>", { status: 502 });
  await expect(api("/api/my")).rejects.toMatchObject({ message: "The server answered 502." });
});
