import { readConfig } from "../../server/config.ts";
import { serve } from "../../server/serve.ts";
import { openServices } from "../../server/services.ts";
import { Installation, TOKEN } from "../support/server.js";

/** The seeds by which a request chooses what the faulty solver does. */
export const FAULTS = { crash: 1, runAway: 2, untilStopped: 3 };

/** A server in the test's own process, whose solver misbehaves on demand. */
export async function serveWithFaultySolver(env) {
  const config = readConfig({
    PORT: "0",
    ROTAMEND_ADMIN_TOKEN: TOKEN,
    ROTAMEND_LOG: "silent",
    ...env,
  });
  const script = new URL("fixtures/faulty-solver.js", import.meta.url);
  const services = await openServices(config, { script, graceSeconds: 1 });
  const { url, ...serving } = await serve(services, "none");
  return Object.assign(new Installation(url.replace("localhost", "127.0.0.1")), {
    services,
    ...serving,
  });
}
