import { test as base } from "@playwright/test";
import { Installation, startServer, TOKEN } from "../support/server.js";

export { expect } from "@playwright/test";

/**
 * `TEST_SERVER=http://localhost:3000` aims the tests at a server on this computer that is already
 * running with `ROTAMEND_ADMIN_TOKEN=test-token`, such as `npm run dev`. Otherwise they start their
 * own on the built pages.
 */
function runningServer() {
  const url = process.env.TEST_SERVER;
  if (!url) return undefined;
  if (!["localhost", "127.0.0.1"].includes(new URL(url).hostname))
    throw new Error("TEST_SERVER must be on this computer");
  return new Installation(new URL(url).origin, TOKEN);
}

async function withOwnServer(use) {
  const server = await startServer({ args: [] });
  await use(server);
  await server.stop();
}

export const test = base.extend({
  /** Shared by the tests, each of which makes rosters and accounts of its own. */
  server: [
    ({ browserName: _ }, use) => (runningServer() ? use(runningServer()) : withOwnServer(use)),
    { scope: "worker", timeout: 120_000 },
  ],

  /** A new installation with no owner yet; see its `ownerLink`. It needs the built pages. */
  freshServer: ({ browserName: _ }, use) => withOwnServer(use),

  baseURL: ({ server }, use) => use(server.url),

  /**
   * `signIn(rosterId, "Lena", { role }, contextOptions)` gives a page, in a browser context of its
   * own, for a new member. `page.api` calls the API as them. An uncaught error fails the test.
   */
  signIn: async ({ browser, server }, use) => {
    const [contexts, errors] = [[], []];
    await use(async (roster, name, access = { role: "owner" }, options = {}) => {
      const api = await server.member(roster, name, access);
      const context = await browser.newContext(options);
      contexts.push(context);
      const [cookie, value] = api.headers.cookie.split("=");
      await context.addCookies([{ name: cookie, value, url: server.url, httpOnly: true }]);
      context.on("weberror", (event) => errors.push(event.error()));
      return Object.assign(await context.newPage(), { api });
    });
    for (const context of contexts) await context.close();
    if (errors.length > 0) throw errors[0];
  },

  /** `openRoster(file)` makes the roster and opens it as its owner: `{ id, page }`. */
  openRoster: async ({ server, signIn }, use) => {
    await use(async (file, { name = "Lena", hash = "", ...options } = {}) => {
      const id = await server.createRoster(file);
      const page = await signIn(id, name, { role: "owner" }, options);
      await page.goto(`/rosters/${id}${hash}`);
      return { id, page };
    });
  },
});
