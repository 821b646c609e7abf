import { smallWard } from "../support/small-ward.js";
import { expectAccessible } from "./accessible.js";
import { expect, panel, provedOption, test } from "./desk.js";
import { button } from "./gestures.js";

test("the keyboard skips to the grid and prints it, and an overtaken repair says so", async ({
  server,
  join,
}) => {
  const id = await server.createRoster(smallWard({ ana: ["E2"], ben: ["L0", "E1"] }));
  const page = await join(id, "Lena", { locale: "en-US" });
  const grid = page.getByRole("grid");
  await grid.waitFor();
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await expect(grid).toBeFocused();
  await expect(
    page.getByRole("gridcell", { name: /^Ben.* rest.* 6:00\sAM/ }).first(),
  ).toBeVisible();

  await page.getByRole("gridcell", { name: /^Ana, Wednesday/ }).click();
  await button(page, "Mark absent").click();
  await button(page, "Save and repair").click();
  await provedOption(page);
  await expect(panel(page, "Repair")).not.toContainText("out of date");
  await button(page, "Undo").click();
  await expect(panel(page, "Repair")).toContainText("This is out of date");

  await page.evaluate(() => {
    window.print = () =>
      Object.assign(window, { printed: document.querySelector("table") !== null });
  });
  await grid.press("Control+p");
  await expect.poll(() => page.evaluate(() => window.printed)).toBe(true);
});

test("a script is the same whether it comes by Brotli or plain", async ({ request }) => {
  const [path] = /\/_next\/static\/chunks\/[^"]+\.js/.exec(
    await (await request.get("/guide")).text(),
  );
  const [packed, plain] = await Promise.all(
    ["gzip, br", "identity"].map((coding) =>
      request.get(path, { headers: { "accept-encoding": coding } }),
    ),
  );
  expect([packed, plain].map((one) => one.headers()["content-encoding"])).toEqual([
    "br",
    undefined,
  ]);
  expect(await packed.text()).toBe(await plain.text());
});

test("the guide opens without an account, with its pictures", async ({ page }) => {
  await page.goto("/guide");
  await expect(page.getByRole("heading", { name: "When someone calls in sick" })).toBeVisible();
  const loaded = (pictures) => pictures.filter(({ naturalWidth }) => naturalWidth > 0).length;
  expect(await page.locator("article img").evaluateAll(loaded)).toBe(4);
  await expectAccessible(page);
});
