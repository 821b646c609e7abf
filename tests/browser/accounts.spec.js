import { daily, roster } from "../support/rosters.js";
import { PASSWORD } from "../support/server.js";
import { expectAccessible } from "./accessible.js";
import { expect, test } from "./fixtures.js";
import { button, choose, field, fill } from "./gestures.js";

const file = roster({
  name: "Ward <3>",
  sites: [
    { id: "ward", name: "North" },
    { id: "south", name: "South" },
  ],
  shifts: daily([0, 1]),
});

test("the first link makes the owner, once, and leads straight to the examples", async ({
  page,
  freshServer,
}) => {
  await page.goto(freshServer.url);
  await expect(page.getByText("This installation has no owner yet.")).toBeVisible();

  await page.goto(freshServer.ownerLink);
  await fill(page, { "Your name": "Lena", Email: "lena@example.org", Password: "short" });
  await expect(field(page, "Password")).toHaveAccessibleDescription(
    "Must have at least 10 characters",
  );
  await expect(field(page, "Your name")).toHaveValue("Lena");
  await expectAccessible(page);
  await fill(page, { Password: PASSWORD });
  await expect(page.getByRole("button", { name: /^Hospital ward/ })).toBeVisible();
  await expectAccessible(page);

  await page.goto(freshServer.ownerLink);
  await expect(page.getByRole("heading", { name: "This link no longer works" })).toBeVisible();
});

test("an owner invites a colleague to one site, changes their role and removes them", async ({
  page: omar,
  openRoster,
}) => {
  const { id, page: lena } = await openRoster(file);
  const accessOfOmar = async () => (await omar.request.get(`/api/rosters/${id}/access`)).json();
  await button(lena, "Share").click();
  await field(lena, "Only at some sites").check();
  await button(lena, "Create link").click();
  await expect(lena.getByText("Choose at least one site.")).toBeVisible();
  await field(lena, "South").check();
  await button(lena, "Create link").click();
  await expect(lena.getByText("Unused link: editor at South")).toBeVisible();
  await expect(lena.getByText("This link opens only on this computer.")).toBeVisible();
  await expectAccessible(lena);

  await omar.goto(await field(lena, "Invitation link").inputValue());
  await expect(omar.getByRole("heading", { name: "Join “Ward <3>”" })).toBeVisible();
  await fill(omar, { "Your name": "Omar", Email: `${id}@example.org`, Password: PASSWORD });
  await expect(omar.getByRole("heading", { name: file.name, exact: true })).toBeVisible();
  expect(await accessOfOmar()).toEqual({ role: "editor", sites: ["south"] });

  await lena.keyboard.press("Escape");
  await button(lena, "Share").click();
  await button(lena, "Sites of Omar").click();
  await field(lena, "North").check();
  await button(lena, "Save sites").click();
  await expect(lena.getByText("Only at South and North")).toBeVisible();
  await field(lena, "Role of Omar").selectOption("viewer");
  await expect(omar.getByText("View only")).toBeVisible();

  await button(lena, "Remove Omar").click();
  await button(lena, "Remove access").click();
  await expect(omar.getByText("You no longer have access to this roster.")).toBeVisible();
});

test("someone with an account signs in to join, and can cancel an unused link", async ({
  page,
  server,
}) => {
  const [first, second] = [await server.createRoster(file), await server.createRoster(file)];
  const { user } = await server.member(first, "Omar");
  const invite = (role) => server.script.post(`/api/rosters/${second}/invitations`, { role });
  const [used, unused] = [await invite("owner"), await invite("viewer")];
  await page.goto(new URL(used.url).pathname);
  await button(page, "I already have an account").click();
  await fill(page, { Email: user.email, Password: PASSWORD });
  await expect(page).toHaveURL(new RegExp(`/rosters/${second}`));

  await button(page, "Share").click();
  await button(page, "Cancel this link").click();
  await expect(page.getByText("Unused link")).toBeHidden();
  await page.goto(new URL(unused.url).pathname);
  await expect(page.getByRole("heading", { name: "This link no longer works" })).toBeVisible();
});

test("a changed password signs in, and leads back to the page that was asked for", async ({
  page,
  server,
  signIn,
}) => {
  const id = await server.createRoster(file);
  const home = await signIn(id, "Lena");
  await home.goto("/");
  await choose(home, "Your account", "Change password");
  await fill(home, { "Current password": "a guess", "New password": "three new words" });
  await expect(field(home, "Current password")).toHaveAccessibleDescription(
    "This password is wrong",
  );
  await fill(home, { "Current password": PASSWORD });
  await expect(home.getByText("Your password is changed")).toBeVisible();

  await page.goto(`/rosters/${id}`);
  await fill(page, { Email: home.api.user.email, Password: PASSWORD });
  await expect(page.getByText("The email address or the password is wrong.")).toBeVisible();
  await expectAccessible(page);
  await fill(page, { Password: "three new words" });
  await expect(page.getByRole("heading", { name: file.name })).toBeVisible();
});

test("signing out warns of unsent edits, and then leaves nothing in the browser", async ({
  server,
  signIn,
}) => {
  const id = await server.createRoster(file);
  const page = await signIn(id, "Lena");
  const kept = () =>
    page.evaluate(async () => [
      ...Object.keys(localStorage),
      ...(await indexedDB.databases()).map(({ name }) => name),
    ]);
  let isSwallowing = false;
  await page.routeWebSocket(/\/sync\//, (socket) => {
    const far = socket.connectToServer();
    socket.onMessage((message) => isSwallowing || far.send(message));
  });
  await page.goto(`/rosters/${id}#setup/people`);
  const name = page.getByRole("textbox", { name: /name/i }).first();
  await name.waitFor();
  isSwallowing = true;
  await name.fill("Anna");
  await name.press("Enter");

  await choose(page, "Roster menu", "Sign out");
  const warning = page.getByRole("dialog", { name: "Some edits are not saved yet" });
  await expect(warning.getByRole("link", { name: file.name })).toBeVisible();
  await button(warning, "Cancel").click();
  expect(await kept()).not.toEqual([]);

  await choose(page, "Roster menu", "Sign out");
  await button(warning, "Discard edits and sign out").click();
  await expect(page.getByRole("heading", { name: "Sign in" })).toBeVisible();
  await expect(page).toHaveURL("/sign-in");
  await expect.poll(kept).toEqual([]);
  expect((await page.request.get("/api/me")).status()).toBe(401);
});
