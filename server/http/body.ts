import type { IncomingMessage } from "node:http";
import { parseJson } from "../../formats/json.ts";
import { megabytes } from "../limits.ts";
import { Refusal } from "../refusal.ts";

/** The JSON in a request, read no further than the limit. An empty body counts as `{}`. */
export async function readJson(request: IncomingMessage, limit: number): Promise<unknown> {
  const tooLarge = () => new Refusal(413, `This request may hold at most ${megabytes(limit)}.`);
  if (Number(request.headers["content-length"]) > limit) throw tooLarge();
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    bytes += chunk.length;
    if (bytes > limit) throw tooLarge();
    chunks.push(chunk);
  }
  return bytes === 0 ? {} : parseJson(new TextDecoder().decode(Buffer.concat(chunks)));
}
