import { startMailServer } from "../staff/receivers.js";
import { comingWard } from "../staff/ward.js";
import { freePort } from "../support/postgres.js";
import { PASSWORD, startServer } from "../support/server.js";
import { expectAccessible } from "./accessible.js";
import { test as base, expect } from "./fixtures.js";
import { button, choose, field, fill } from "./gestures.js";

const test = base.extend({
  mail: [
    async ({ browserName: _ }, use) => {
      const mail = await startMailServer();
      await use(mail);
      await mail.close();
    },
    { scope: "worker" },
  ],
  server: [
    async ({ mail }, use) => {
      const PORT = `${await freePort()}`;
      const env = { ...mail.env, PORT, ROTAMEND_URL: `http://127.0.0.1:${PORT}` };
      const server = await startServer({ args: [], env });
      await use(server);
      await server.stop();
    },
    { scope: "worker", timeout: 120_000 },
  ],
});

test("an invitation, a new password and a person's own page come by mail", async ({
  page,
  mail,
  openRoster,
}) => {
  async function follow(address, count) {
    await expect.poll(() => mail.to(address).length).toBe(count);
    await page.goto(/http\S+/.exec(mail.to(address).at(-1).text)[0]);
  }
  const expectHeading = (name) =>
    expect(page.getByRole("heading", { name, exact: true })).toBeVisible();
  const [file, omar] = [comingWard(), "omar@example.org"];
  file.people[0].email = "ana@example.org";
  const { page: lena } = await openRoster(file);

  await button(lena, "Share").click();
  await button(lena, "Create link").click();
  await fill(lena, { "Or mail it to": omar });
  await follow(omar, 1);
  await fill(page, { "Your name": "Omar", Email: omar, Password: PASSWORD });
  await expectHeading("Elm Ward");
  await follow(omar, 1);
  await expectHeading("This link no longer works");

  await page.context().clearCookies();
  await page.goto("/sign-in");
  await button(page, "Forgot your password?").click();
  for (const Email of ["nobody@example.org", omar]) {
    await fill(page, { Email });
    await expect(page.getByText(`If ${Email} has an account`)).toBeVisible();
  }
  await expectAccessible(page);
  await follow(omar, 2);
  await expect(field(page, "Email")).toHaveValue(omar);
  await fill(page, { "New password": "three new words" });
  await expectHeading("Rosters");
  await follow(omar, 2);
  await expectHeading("This link no longer works");
  await fill(page, { Email: omar });
  await follow(omar, 3);
  await expectHeading("Choose a new password");
  expect(mail.to("nobody@example.org")).toEqual([]);

  await lena.keyboard.press("Escape");
  await choose(lena, "Roster menu", "Self-service");
  await button(lena, "Mail 1 link").click();
  await expect(lena.getByRole("listitem", { name: "Ana" })).toContainText("Link mailed");
  await follow("ana@example.org", 1);
  await expectHeading("Ana");
  await choose(lena, "More for Ana", "Revoke");
  await expect(button(lena, "Mail 1 link")).toBeVisible();
  await page.reload();
  await expectHeading("This link is not in use");
});
