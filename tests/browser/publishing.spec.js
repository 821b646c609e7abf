import { addDays } from "../../roster/time.ts";
import { roster, shift } from "../support/rosters.js";
import { expectAccessible } from "./accessible.js";
import { expect, test } from "./fixtures.js";
import { button, choose } from "./gestures.js";

// Staff see what is still to come, so the roster lies ahead of whenever the test runs.
const start = addDays(new Date().toISOString().slice(0, 10), 7);
const ahead = (id, day, times) => shift(id, 0, times, { date: addDays(start, day) });
const pairs = (...shifts) => shifts.map((id) => ({ shift: id, person: "ana" }));

test("a leader publishes, and a person sees their shifts change until the link is revoked", async ({
  openRoster,
  browser,
}) => {
  const { id, page } = await openRoster(
    roster({
      start,
      shifts: [
        ahead("late", 0, "14:00-22:00"),
        ahead("next-late", 1, "14:00-22:00"),
        ahead("next-early", 1, "06:00-14:00"),
        ahead("day", 3, "09:00-17:00"),
      ],
      work: { ana: ["late", "next-late", "day"] },
      rules: [{ rule: "daily-rest", min: 11 }],
    }),
  );
  const dialog = page.getByRole("dialog");
  await button(page, "Publish").click();
  await expect(dialog).toContainText("No hard rule is broken");
  await button(dialog, "Publish").click();
  await expect(dialog.getByRole("button", { name: "Copy link" })).toHaveCount(3);
  await expectAccessible(page);
  await button(page, "Done").click();
  await expect(button(page, "Published")).toBeVisible();

  const [{ url }] = await page.api.get(`/api/rosters/${id}/staff-links`);
  const phone = await browser.newPage({ viewport: { width: 390, height: 800 }, locale: "en-GB" });
  await phone.goto(url);
  const shifts = phone.getByRole("main").getByRole("listitem");
  await expect(shifts).toHaveText([/14:00–22:00/, /14:00–22:00/, /09:00–17:00/]);

  const edits = { unassign: pairs("next-late", "day"), assign: pairs("next-early") };
  await page.api.post(`/api/rosters/${id}/edits`, edits);
  await button(page, "Publish changes").click();
  await expect(dialog).toContainText("Ana has 8 h of rest");
  await expect(dialog.getByRole("listitem", { name: "Ana" })).toContainText("was 14:00–22:00");
  await expectAccessible(page);
  await button(page, "Publish anyway").click();
  await expect(button(page, "Published")).toBeVisible();

  await phone.reload();
  await expect(shifts).toHaveText([/14:00–22:00/, /06:00–14:00.*Changed/, /Cancelled/]);
  await expectAccessible(phone);

  await choose(page, "Roster menu", "Staff links");
  await choose(page, "More for Ana", "Revoke");
  await button(page, "Revoke link").click();
  await expect(dialog.getByRole("listitem", { name: "Ana" })).toContainText("Revoked");
  await phone.reload();
  await expect(phone.getByText("This link is not in use")).toBeVisible();
  await phone.close();
});
