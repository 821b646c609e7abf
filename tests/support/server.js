import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../server/package.ts";

const CLI = join(PACKAGE_ROOT, "dist/cli.js");
export const TOKEN = "test-token";
export const PASSWORD = "correct horse battery";

export const temporaryFolder = () => mkdtempSync(join(tmpdir(), "rotamend-"));

const BLANK = join(PACKAGE_ROOT, "node_modules/@electric-sql/pglite/.blank-database");

/** A DATA_DIR with an empty database. Making one takes seconds, so the first is kept and copied. */
export async function blankDataDir() {
  if (!existsSync(BLANK)) {
    const { PGlite } = await import("@electric-sql/pglite");
    const draft = `${BLANK}-${randomUUID()}`;
    mkdirSync(draft);
    await (await PGlite.create(draft)).close();
    if (existsSync(BLANK)) rmSync(draft, { recursive: true });
    else renameSync(draft, BLANK);
  }
  const folder = temporaryFolder();
  cpSync(BLANK, join(folder, "database"), { recursive: true });
  return folder;
}

/** The tests' own settings, and never those of whoever runs them. */
export function environment(settings) {
  const isOurs = ([name]) =>
    /^(PORT|HOST|DATA_DIR|DATABASE_URL|SMTP_URL|MAIL_FROM|ROTAMEND_.*)$/.test(name);
  const inherited = Object.entries(process.env).filter((variable) => !isOurs(variable));
  return { ...Object.fromEntries(inherited), ...settings };
}

/** Starts `rotamend ARGS`. `ended` gives `{ status, stdout, stderr }`. */
export function launch(args, settings = {}, command = [process.execPath, CLI]) {
  const child = spawn(command[0], [...command.slice(1), ...args], { env: environment(settings) });
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"]) {
    child[stream].setEncoding("utf8").on("data", (text) => {
      output[stream] += text;
    });
  }
  const stopWithTests = () => child.kill("SIGKILL");
  // A run that is cut short gets a signal, and has no exit event.
  const stopAndEnd = () => {
    stopWithTests();
    process.kill(process.pid, "SIGTERM");
  };
  process.once("exit", stopWithTests).once("SIGTERM", stopAndEnd);
  const ended = once(child, "close").then(([status]) => {
    process.off("exit", stopWithTests).off("SIGTERM", stopAndEnd);
    return { status, ...output };
  });
  /** Resolves with the match once standard output has one. */
  const printed = (pattern) =>
    new Promise((resolve, reject) => {
      const look = () => pattern.test(output.stdout) && resolve(pattern.exec(output.stdout));
      child.stdout.on("data", look);
      look();
      ended.then(() => reject(new Error(`It ended early:\n${output.stderr}`)));
    });
  return { child, output, ended, printed };
}

export const runCli = (args, settings) => launch(args, settings).ended;

/** Someone who calls the API: the script, an account with its cookie, or nobody. */
export class Caller {
  constructor(url, headers = {}) {
    this.url = url;
    this.headers = headers;
  }

  /** Gives the Response, and keeps any cookie that it sets. */
  async request(method, path, body, headers) {
    const response = await fetch(this.url + path, {
      method,
      headers: { "content-type": "application/json", ...this.headers, ...headers },
      body: typeof body === "object" ? JSON.stringify(body) : body,
    });
    const cookies = response.headers.getSetCookie().map((cookie) => cookie.split(";")[0]);
    if (cookies.length > 0) this.headers = { ...this.headers, cookie: cookies.join("; ") };
    return response;
  }

  /** Gives the JSON, or throws an error with the `status`. */
  async call(method, path, body) {
    const response = await this.request(method, path, body);
    const answer = response.status === 204 ? undefined : await response.json();
    if (response.ok) return answer;
    throw Object.assign(new Error(answer.error), { status: response.status, ...answer });
  }

  get = (path) => this.call("GET", path);
  post = (path, body = {}) => this.call("POST", path, body);

  async createRoster(roster) {
    return (await this.post("/api/rosters", roster)).id;
  }

  /** The same caller, at another server. */
  at(url) {
    return Object.assign(new Caller(url, this.headers), { user: this.user });
  }
}

/** Makes an account by following an invitation link. */
export async function acceptLink(url, link, name) {
  const caller = new Caller(url);
  const account = { name, email: `${randomUUID()}@example.org`, password: PASSWORD };
  await caller.post(`/api/invitations/${link.split("/").at(-1)}/accept`, { account });
  caller.user = await caller.get("/api/me");
  return caller;
}

/** A server that is running. `script` calls it with the admin token. */
export class Installation {
  constructor(url, token = TOKEN) {
    this.url = url;
    this.token = token;
  }

  get script() {
    return new Caller(this.url, { authorization: `Bearer ${this.token}` });
  }

  get stranger() {
    return new Caller(this.url);
  }

  createRoster(roster) {
    return this.script.createRoster(roster);
  }

  /** A new account, signed in, with these rights on the roster. */
  async member(roster, name, access = { role: "editor" }) {
    const { url } = await this.script.post(`/api/rosters/${roster}/invitations`, access);
    return acceptLink(this.url, url, name);
  }
}

class Server extends Installation {
  constructor(dataDir, { args = ["--api-only"], env, command }) {
    super();
    this.dataDir = dataDir;
    this.ownsData = !env?.DATA_DIR;
    this.env = { PORT: "0", DATA_DIR: this.dataDir, ROTAMEND_ADMIN_TOKEN: TOKEN, ...env };
    this.launch = () => launch(["serve", ...args], this.env, command);
  }

  /** Starts it, or starts it again on the same port and data. */
  async start() {
    this.process = this.launch();
    const [text, url] = await this.process.printed(/running at (\S+)\n[\s\S]*\n$/);
    this.url = url.replace("localhost", "127.0.0.1");
    this.env.PORT = new URL(url).port;
    this.ownerLink = /\S+\/join\/\S+/.exec(text)?.[0].replace(url, this.url);
    return this;
  }

  kill(signal = "SIGKILL") {
    this.process.child.kill(signal);
    return this.process.ended;
  }

  async restart() {
    await this.kill();
    await this.start();
  }

  /** Ends it and removes its data. */
  async stop() {
    await this.kill();
    if (this.ownsData) rmSync(this.dataDir, { recursive: true, force: true });
  }
}

/** Runs `rotamend serve` on a free port with a new database; by default with no pages. */
export async function startServer(options = {}) {
  const { DATA_DIR, DATABASE_URL } = options.env ?? {};
  const dataDir = DATA_DIR ?? (DATABASE_URL ? temporaryFolder() : await blankDataDir());
  return new Server(dataDir, options).start();
}
