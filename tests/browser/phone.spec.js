import { smallWard } from "../support/small-ward.js";
import { expectAccessible } from "./accessible.js";
import { cell, expect, PHONE, provedOption, stored, test } from "./desk.js";
import { button } from "./gestures.js";

test("on a phone, three taps cover a sick call and say whom to ring", async ({ server, join }) => {
  const absences = [{ person: "dara", from: "2027-03-01", to: "2027-03-02", kind: "leave" }];
  const id = await server.createRoster(smallWard({ ana: ["E0"], ben: ["L0"] }, { absences }));
  const page = await join(id, "Lena", PHONE);
  await expect(page.getByRole("heading", { name: /^Today, Mon/ })).toBeVisible();
  await expect(page.getByRole("region", { name: "Away" })).toContainText("Daraon leave");
  await expectAccessible(page);

  await button(page, "Mark Ana absent").tap();
  await button(page, "Save and repair").tap();
  const option = await provedOption(page);
  await expect(option).toContainText("Cy takes Ana's Early");
  await button(option, "Apply").tap();

  await expect(page.getByRole("link", { name: "Call Cy" }).last()).toHaveAttribute(
    "href",
    "tel:+441632960002",
  );
  await expectAccessible(page);
  await button(page, "Copy the message to Cy").tap();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /^Hi Cy, your roster has changed\.\nYou now work Early on Mon,? 1 Mar, 06:00–14:00\./,
  );
  expect(await stored(server, id)).toEqual(["E0|cy", "L0|ben"]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);

  await page.getByRole("link", { name: "Roster", exact: true }).tap();
  await cell(page, "Ben", 1).tap();
  await cell(page, "Ben", 1).tap();
  await page.getByRole("option", { name: /Late/ }).tap();
  await expect.poll(() => stored(server, id)).toContain("L1|ben");
});
