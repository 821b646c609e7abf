import { networkInterfaces } from "node:os";
import type { Command } from "commander";
import { InputError } from "../../roster/input-error.ts";
import { type Config, readConfig } from "../config.ts";
import type { PagesMode } from "../http/pages.ts";
import { EXIT } from "./files.ts";

const LONGEST_STOP_MS = 20_000;

const SETTINGS = `
Settings, from the environment:
  PORT                   the port (3000)
  HOST                   the address to listen on (127.0.0.1, which is only this computer)
  DATA_DIR               the folder of the embedded database (./data)
  DATABASE_URL           PostgreSQL, in place of the embedded database
  ROTAMEND_URL           the address that browsers use, behind a proxy
  ROTAMEND_PROXIES       how many proxies stand in front (0)
  ROTAMEND_ADMIN_TOKEN   a bearer token with the owner's rights, for scripts
  ROTAMEND_SOLVERS       repairs at once in this process, and as many long jobs (2)
  ROTAMEND_IDLE_SECONDS  how long an unused roster stays in memory (120)
  ROTAMEND_LOG           debug, info, warn, error or silent`;

function stopOnSignal(close: () => Promise<void>): void {
  let isStopping = false;
  const stop = () => {
    // In a terminal, both npm and the terminal itself pass on one Ctrl+C.
    if (isStopping) return;
    isStopping = true;
    setTimeout(() => process.exit(EXIT.fault), LONGEST_STOP_MS);
    close().then(() => process.exit(EXIT.ok));
  };
  process.on("SIGINT", stop).on("SIGTERM", stop);
}

/** The server's libraries are slow to load, so the other commands leave them alone. */
async function start(config = readConfig()) {
  const [{ openServices }, { collectDefaultMetrics }] = await Promise.all([
    import("../services.ts"),
    import("prom-client"),
  ]);
  const services = await openServices(config);
  collectDefaultMetrics({ register: services.metrics.registry });
  process.on("unhandledRejection", (err) => services.log.error({ err }, "unhandled failure"));
  return services;
}

/** A second leader on another computer is the first thing that anyone tries. */
function reach({ host, publicUrl }: Config, url: string): string[] {
  if (publicUrl) return [];
  if (["127.0.0.1", "localhost", "::1"].includes(host))
    return ["Only this computer can reach it. To let colleagues in, start it with HOST=0.0.0.0."];
  return Object.values(url.includes("//localhost") ? networkInterfaces() : {})
    .flatMap((addresses) => addresses ?? [])
    .filter(({ family, internal }) => family === "IPv4" && !internal)
    .map(({ address }) => `Colleagues reach it at ${url.replace("localhost", address)}`);
}

function welcome(config: Config, url: string, ownerLink?: string): string {
  const lines = [`Rotamend is running at ${url}`, ...reach(config, url)];
  if (ownerLink)
    lines.push("", "To begin, open this link and make your account:", "", `  ${ownerLink}`);
  return `\n${lines.join("\n")}\n`;
}

export function addServe(program: Command): void {
  program
    .command("serve")
    .description("run the app")
    .option("--api-only", "serve the API and the sockets, but no pages")
    .option("--dev", "compile the pages from their source as they are asked for")
    .addHelpText("after", SETTINGS)
    .action(async ({ dev, apiOnly }: { dev?: boolean; apiOnly?: boolean }) => {
      const mode: PagesMode = apiOnly ? "none" : dev ? "dev" : "built";
      const [services, { serve }] = await Promise.all([start(), import("../serve.ts")]);
      const { url, ownerLink, close } = await serve(services, mode);
      stopOnSignal(close);
      console.log(welcome(services.config, url, ownerLink));
    });

  program
    .command("worker")
    .description("run solver jobs for the servers that share DATABASE_URL")
    .action(async () => {
      const config = readConfig();
      if (!config.databaseUrl)
        throw new InputError("A worker needs DATABASE_URL: only PostgreSQL can be shared.");
      const services = await start(config);
      stopOnSignal(services.close);
      console.log("Rotamend is waiting for jobs");
    });
}
