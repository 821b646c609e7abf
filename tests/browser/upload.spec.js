import { range } from "../../roster/collections.ts";
import { roster, shift } from "../support/rosters.js";
import { cell, expect, expectSaved, provedOption, saveStatus, stored, test, type } from "./desk.js";
import { button } from "./gestures.js";

/** Written as the published benchmark rosters are: ids for names, jobs for shifts, weighted cover. */
const published = roster({
  name: "Instance",
  days: 7,
  jobs: [{ id: "E" }, { id: "L" }],
  people: [..."PQRS"].map((id) => ({ id })),
  shifts: range(0, 6).flatMap((day) =>
    [..."EL"].map((job) =>
      shift(job + day, day, "08:00-16:00", { job, underWeight: 100, overWeight: 1 }),
    ),
  ),
  work: { P: ["L0", "L1"], Q: ["E0", "E1", "E2"], R: ["L2", "L3"], S: ["E3", "E4"] },
  rules: [
    { rule: "shift-count", per: "day", max: 1 },
    { rule: "succession", after: "L", never: ["E"] },
    { rule: "days-in-a-row", min: 2, max: 3 },
  ],
  goals: [{ goal: "cover" }, { goal: "wishes" }],
});

test("an uploaded roster is checked and repaired under its own rules, through a restart", async ({
  server,
  join,
}) => {
  const lena = await join(await server.createRoster(roster()), "Lena");
  await lena.goto("/");
  await button(lena, "Import").click();
  await lena.locator("input[type=file]").setInputFiles({
    name: "Instance.json",
    mimeType: "application/json",
    buffer: Buffer.from(JSON.stringify(published)),
  });
  await button(lena, "Create roster").click();
  await expect(cell(lena, "P", 0)).toHaveText("L");
  const id = new URL(lena.url()).pathname.split("/").at(-1);
  const omar = await join(id, "Omar");

  await type(lena, "P", 2, "E");
  for (const page of [lena, omar]) await expect(cell(page, "P", 2)).toHaveClass(/is-broken/);
  await lena.keyboard.press("Control+z");

  await test.step("both pages ride out a kill, and lose no edit", async () => {
    await expectSaved(lena);
    await server.kill();
    await type(lena, "S", 5, "E");
    await type(omar, "S", 6, "E");
    for (const page of [lena, omar])
      await expect(saveStatus(page)).toHaveText("Offline, not saved");
    await server.start();
    for (const page of [lena, omar]) {
      await expectSaved(page);
      await expect(cell(page, "S", 6)).toHaveAccessibleName(/S works 4 days in a row/);
    }
    await omar.keyboard.press("Control+z");
    await expect(cell(lena, "S", 6)).toHaveText("");
  });

  await cell(omar, "R", 2).click();
  await omar.keyboard.press("Shift+ArrowRight");
  await button(omar, "Mark absent").click();
  await button(omar, "Save and repair").click();
  const option = await provedOption(omar);
  await button(option, "Apply").click();
  await expect(lena.getByRole("gridcell", { name: /[34] March: L / })).toHaveCount(2);
  await expect(cell(lena, "R", 2)).toHaveText("");
  await expect(lena.getByRole("button", { name: /^Findings: 0 broken/ })).toBeVisible();
  expect(await stored(server, id)).toHaveLength(10);
});
