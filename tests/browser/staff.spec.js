import { comingWard, day, MONDAY, sickOn, staffed } from "../staff/ward.js";
import { expectAccessible } from "./accessible.js";
import { test as base, expect, expectSaved, PHONE, panel } from "./desk.js";
import { button, choose, field } from "./gestures.js";

const AT_DAWN = `${MONDAY}T05:40Z`;

const test = base.extend({
  /** Opens a roster as its leader, who counts their `taps`. */
  lead: ({ signIn }, use) =>
    use(async ({ leader: { id } }, options = PHONE) => {
      const page = await signIn(id, "Lena", { role: "editor" }, options);
      await page.clock.setSystemTime(AT_DAWN);
      await page.addInitScript(() => {
        window.taps = 0;
        addEventListener("pointerdown", () => window.taps++, true);
      });
      await page.goto(`/rosters/${id}`);
      await expectSaved(page);
      return Object.assign(page, { taps: () => page.evaluate(() => window.taps) });
    }),

  /** Opens someone's own page on a phone that has no account. */
  phoneOf: async ({ browser }, use) => {
    const [context, errors] = [await browser.newContext(PHONE), []];
    context.on("weberror", (event) => errors.push(event.error()));
    await context.clock.setSystemTime(AT_DAWN);
    await use(async ({ key }) => {
      const page = await context.newPage();
      await page.goto(`/me/${key}`);
      // A toast that is fading has no contrast.
      await page.addStyleTag({ content: "[data-sonner-toaster] { display: none }" });
      return page;
    });
    await context.close();
    expect(errors).toEqual([]);
  },
});

/** As when a phone is taken out of the pocket, which spares the wait for the page's next look. */
const wake = (page) => page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
const expectFits = async (page) =>
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);

test("from a sick report to a yes, the leader taps twice", async ({ server, lead, phoneOf }) => {
  const ward = await staffed(server, comingWard({ ana: ["E0", "E2"] }));
  const [lena, ana] = [await lead(ward), await phoneOf(ward.ana)];
  await button(ana, "Report sick").tap();
  await expect(ana.getByRole("dialog")).toContainText(/You would missMon.*Back at work Wed/);
  await button(ana.getByRole("dialog"), "Report sick").tap();
  await expect(ana.getByRole("group", { name: "Your time away" })).toContainText("Sick");

  await expect(lena.getByRole("listitem").filter({ hasText: "Early" }).first()).toContainText(
    "0 of 1",
  );
  await button(lena, "Find cover for Ana").tap();
  await expect(lena.getByRole("link", { name: "Call Ben" })).toHaveAttribute(
    "href",
    "tel:+441632960001",
  );
  await expectAccessible(lena);
  await button(lena, "Ask the best 3").tap();
  const offer = lena.getByRole("article", { name: /^Cover for Early/ });
  await expect(offer).toContainText("Dara");

  const [ben, cy, dara] = await Promise.all([ward.ben, ward.cy, ward.dara].map(phoneOf));
  await expect(dara.getByRole("heading", { name: "Can you cover this shift?" })).toBeVisible();
  await expectAccessible(dara);
  await button(ben, "No").tap();
  await expect(offer.getByRole("listitem", { name: "Ben" })).toHaveText("BenSaid no");
  await button(cy, "Yes").tap();

  await expect(panel(lena, "Call list")).toContainText("Covered, by Cy.");
  await expect(button(cy, /^Swap Mon/)).toBeVisible();
  await expect(ben.getByRole("region", { name: "How it ended" })).toContainText("Declined");
  await Promise.all([ana, dara].map(wake));
  await expect(dara.getByRole("region", { name: "How it ended" })).toContainText("No longer open");
  await expect(ana.getByText("Cancelled")).toBeVisible();
  await expect(dara.getByRole("main")).not.toContainText(/Ana|Sick/);
  expect(await ward.stored()).toEqual(["E0|cy", "E2|ana"]);
  expect(await lena.taps()).toBe(2);
  await Promise.all([lena, cy].map(expectFits));
});

test("a refusal by phone costs one tap, and a colleague's list loses that person too", async ({
  server,
  lead,
}) => {
  const ward = await staffed(server, comingWard({ ana: ["E0"] }));
  const [lena, omar] = [await lead(ward), await lead(ward)];
  await button(lena, "Mark Ana absent").tap();
  await button(lena, "Save and see who can cover").tap();
  await button(omar, "Find cover").tap();
  const best = (page) =>
    panel(page, "Call list").getByRole("listitem").filter({ hasText: "Best fit" });
  await expect(best(omar)).toContainText("Ben");

  const before = await lena.taps();
  await button(lena, "Said no: Ben").tap();
  for (const page of [lena, omar]) await expect(best(page)).toContainText("Cy");
  expect((await lena.taps()) - before).toBe(1);
  await button(lena, "Said yes: Cy").tap();
  await expect(panel(omar, "Call list")).toContainText("Covered, by Cy.");
  expect(await ward.cy.shifts()).toEqual(["E0"]);
});

test("after an offer runs out, others are asked first, and whoever went home is not cover", async ({
  server,
  lead,
}) => {
  const ward = await staffed(server, comingWard({ ana: ["E0"] }));
  await ward.ana.ask({ ...sickOn(0), from: `${day(0)}T10:00` });
  await ward.leader.post("/offers", { shift: "E0", people: ["ben"], minutes: 0.001 });
  const lena = await lead(ward);
  await button(lena, "Find cover for Ana").tap();
  const calls = panel(lena, "Call list");
  await expect(calls.getByRole("listitem")).toContainText([
    /^CyBest fit/,
    /^Dara/,
    /^BenDid not answer/,
  ]);
  await expect(button(calls, "Ask the next 2")).toBeVisible();
  await button(lena, "Said yes: Cy").tap();
  await expect(calls).toContainText("Covered, by Cy.");
  await button(calls, "Done").tap();
  const news = async () =>
    (await ward.leader.get("/requests")).requests.filter(({ isNews }) => isNews);
  await expect.poll(news).toMatchObject([{ kind: "sick" }]);
});

test("a swap and leave are asked for on a phone, and granted in the inbox", async ({
  server,
  lead,
  phoneOf,
}) => {
  const ward = await staffed(
    server,
    comingWard({ ana: ["E1", "E5"], ben: ["E3"] }, { wishesUntil: day(0) }),
  );
  const lena = await lead(ward, {});
  await choose(lena, "Roster menu", "Self-service");
  await choose(lena, "More for Ana", "Make a new link, and end the old");
  const ana = await phoneOf({
    key: (await field(lena, "Ana's link").inputValue()).split("/").at(-1),
  });
  await expectAccessible(lena);
  await button(lena, "Done").click();

  await button(ana, /^Swap Tue/).tap();
  await expectAccessible(ana);
  await button(ana, /^Ask Ben for Thu/).tap();
  await expect(ana.getByRole("listitem").filter({ hasText: "Swap asked" })).toHaveText(/^Tue/);
  await button(ana, "Ask for leave").tap();
  await field(ana, "First day").fill(day(5));
  await button(ana, "Ask").tap();
  await ward.ben.answer((await ward.ben.page()).offers[0].id, true);

  await lena.goto(`/rosters/${ward.leader.id}?inbox`);
  const leave = lena.getByRole("article", { name: /^Ana asks for leave/ });
  await expect(leave).toContainText(/takes Ana's Early/);
  await expectAccessible(lena);
  await button(leave, "Grant with this repair").click();
  await expect(leave).toContainText("Agreed");
  await expect(button(leave, /^Message/)).toHaveCount(2);
  await expect(lena.getByRole("region", { name: "To decide" }).getByRole("article")).toHaveCount(2);
  await button(lena.getByRole("article", { name: /^Ana asks to swap with Ben/ }), "Grant").click();
  await expect
    .poll(ward.stored)
    .toEqual(["E1|ben", "E3|ana", expect.stringMatching(/^E5\|(?!ana)/)]);

  await ana.getByRole("radio", { name: "Open shifts" }).tap();
  await button(ana, /^Claim Sun.*Late/).tap();
  await expectAccessible(ana);
  await ana.getByRole("radio", { name: "Wishes" }).tap();
  await button(ana, /^Friday/).tap();
  await expect(button(ana, /^Friday.*Cannot work/)).toBeEnabled();
  await field(ana, "When").selectOption("Late");
  await button(ana, "Every Tuesday").tap();
  await field(ana, "When").selectOption("Certain hours");
  await button(ana, /^Wednesday/).tap();
  const parts = ana.getByRole("list", { name: "Parts of days" }).getByRole("listitem");
  await expect(parts).toHaveText([/^Tue.*LateCannot work/, /^Wed.*before 14:00Cannot work/]);
  await button(ana, /^Clear Tue/).tap();
  await expect(parts).toHaveCount(1);
  await expectAccessible(ana);
  await ana.getByRole("radio", { name: "Requests (1)" }).tap();
  await button(ana, "Withdraw").tap();
  await expect(ana.getByRole("region", { name: "You asked" })).toContainText("Withdrawn");
  await expectFits(ana);
});

test("Today marks fragile shifts, and a repair can be asked for before it is applied", async ({
  server,
  lead,
}) => {
  const file = comingWard({ ana: ["E0"], ben: ["L0"] }, { days: 1 });
  file.shifts[0].only = ["ana", "ben"];
  const ward = await staffed(server, file);
  const lena = await lead(ward);
  await expect(
    lena.getByRole("region", { name: "Fragile shifts" }).getByRole("listitem"),
  ).toHaveText([/^AnaEarly/]);
  await expectAccessible(lena);
  await ward.ana.ask(sickOn(0));
  await button(lena, "Find cover").tap();
  await button(lena, "Look for a repair that moves others").tap();
  await button(
    lena.getByRole("article").filter({ hasText: "Ben takes" }).first(),
    "Ask first",
  ).tap();
  await button(lena, "Said yes: Ben").tap();
  await expect(button(lena, "Said yes: Ben")).toBeHidden();
  await button(lena, /^Said yes/).tap();
  await expect.poll(ward.ben.shifts).toEqual(["E0"]);
});

test("one's own page can be installed, and opens with no signal", async ({ server, phoneOf }) => {
  const ward = await staffed(server, comingWard({ ana: ["E1"] }));
  const ana = await phoneOf(ward.ana);
  const manifest = await server.stranger.get(
    await ana.locator("link[rel=manifest]").getAttribute("href"),
  );
  expect(manifest).toMatchObject({ start_url: `/me/${ward.ana.key}`, display: "standalone" });
  for (const { src } of manifest.icons)
    expect((await server.stranger.request("GET", src)).status).toBe(200);
  await expect
    .poll(() => ana.evaluate(async () => Boolean(await caches.match(location.pathname))))
    .toBe(true);
  await ana.context().setOffline(true);
  await ana.reload();
  await expect(ana.getByText("This is how things last stood.")).toBeVisible();
  await expect(button(ana, /^Swap Tue/)).toBeVisible();
});
