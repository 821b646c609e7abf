import { smallWard } from "../support/small-ward.js";
import { expectAccessible } from "./accessible.js";
import {
  cell,
  expect,
  expectRow,
  expectSaved,
  panel,
  provedOption,
  remark,
  saveStatus,
  stored,
  test,
  type,
} from "./desk.js";
import { button } from "./gestures.js";

async function twoLeaders(server, join, file) {
  const id = await server.createRoster(file);
  return { id, lena: await join(id, "Lena"), omar: await join(id, "Omar") };
}

async function goOffline(page) {
  await page.context().setOffline(true);
  await expect(saveStatus(page)).toHaveText(/^Offline/);
}

test("two leaders edit, break rules, repair an absence, and outlive the server", async ({
  server,
  join,
}) => {
  const file = smallWard({ ana: ["L0"], ben: ["E0", "E2"] });
  const { id, lena, omar } = await twoLeaders(server, join, file);

  await test.step("each sees the other", async () => {
    await expect(lena.getByRole("img", { name: "Also here: Omar" })).toBeVisible();
    await cell(lena, "Cy", 1).click();
    await expect(omar.locator("[data-colleague]")).toHaveText("Lena");
  });

  await test.step("an early after a late is marked for both", async () => {
    await type(lena, "Ana", 1, "E");
    const sentence = /Ana has 8 h of rest before Tuesday 06:00; the minimum is 11 h/;
    for (const page of [lena, omar]) {
      await expect(cell(page, "Ana", 1)).toHaveAccessibleName(sentence);
      await expect(cell(page, "Ana", 1)).toHaveClass(/is-broken/);
      await expect(remark(page)).toHaveText(sentence);
    }
  });

  await test.step("edits that are legal alone and illegal together", async () => {
    await goOffline(omar);
    await type(lena, "Dara", 4, "L");
    await type(omar, "Dara", 5, "E");
    await expectRow(lena, "Dara", "....L");
    await expectRow(omar, "Dara", ".....E");
    await omar.context().setOffline(false);
    for (const page of [lena, omar])
      await expect(cell(page, "Dara", 5)).toHaveAccessibleName(
        /Dara has 8 h of rest before Saturday/,
      );
  });

  await test.step("a repair is previewed by one and lands for both", async () => {
    await cell(lena, "Ben", 2).click();
    await button(lena, "Mark absent").click();
    await button(lena, "Save and repair").click();
    const option = await provedOption(lena);
    await expect(option).toContainText("takes Ben's Early on Wednesday 3 March");
    await expect(cell(lena, "Ben", 2)).toHaveAccessibleName(/In the preview, Early .* is removed/);
    await expect(lena.locator("[data-change=added]")).toHaveCount(1);
    await expectRow(omar, "Ben", "E.E");
    await expectAccessible(lena);
    await button(option, "Apply").click();
    await expectRow(omar, "Ben", "E");
    await expect(omar.getByRole("gridcell", { name: /3 March: Early/ })).toHaveCount(1);
  });

  await test.step("it is one step to undo and to redo", async () => {
    await button(panel(lena, "Repair"), "Undo").click();
    await expectRow(omar, "Ben", "E.E");
    await expect(omar.getByRole("gridcell", { name: /3 March: Early/ })).toHaveCount(1);
    await button(lena, "Redo").click();
    await expectRow(omar, "Ben", "E");
  });

  await test.step("nothing is missing after a kill", async () => {
    await expectSaved(lena);
    const before = await stored(server, id);
    expect(before).toHaveLength(6);
    await lena.close();
    await omar.close();
    await server.restart();
    expect(await stored(server, id)).toEqual(before);
    await expectRow(
      await join(id, "Pia"),
      "Dara",
      before.includes("E2|dara") ? "..E.LE" : "....LE",
    );
  });
});

test("offline edits are checked, survive a reload, and merge on return", async ({
  server,
  join,
}) => {
  const { id, lena, omar } = await twoLeaders(server, join, smallWard({ ana: ["L0"] }));
  await expect
    .poll(() => omar.evaluate(async () => Boolean(await caches.match(location.pathname))))
    .toBe(true);
  await goOffline(omar);
  await type(omar, "Ana", 1, "E");
  await type(omar, "Cy", 3, "L");
  await expect(saveStatus(omar)).toHaveText("Offline, not saved");
  await expect(cell(omar, "Ana", 1)).toHaveAccessibleName(/8 h of rest/);

  await omar.reload();
  await expectRow(omar, "Ana", "LE");
  await expect(saveStatus(omar)).toHaveText("Offline, not saved");

  await type(lena, "Ben", 2, "E");
  await lena.goto(`/rosters/${id}#setup/people`);
  await lena.getByRole("button", { name: /(Delete|Remove) Cy/ }).click();
  await expectSaved(lena);
  expect(await stored(server, id)).toEqual(["E2|ben", "L0|ana"]);

  await omar.context().setOffline(false);
  await expect(omar.getByText("1 assignment of yours could not be kept")).toBeVisible();
  await expectSaved(omar);
  await expectRow(omar, "Ben", "..E");
  expect(await stored(server, id)).toEqual(["E1|ana", "E2|ben", "L0|ana"]);

  await omar.getByRole("link", { name: "Roster", exact: true }).click();
  await type(omar, "Dara", 6, "L");
  await omar.keyboard.press("Control+z");
  await expectRow(omar, "Dara", "");
  await omar.keyboard.press("Control+z");
  await expectRow(omar, "Ben", "..E");
});

test("a proposal that an edit has overtaken is worked out again", async ({ server, join }) => {
  const absences = [{ person: "ana", from: "2027-03-03", to: "2027-03-03", kind: "sick" }];
  const id = await server.createRoster(smallWard({ ana: ["E2"] }, { absences }));
  const lena = await join(id, "Lena");
  await button(lena, "Repair").click();
  const option = await provedOption(lena);
  const [unassign, assign] = ["ana", "dara"].map((person) => [{ shift: "E2", person }]);
  await server.script.post(`/api/rosters/${id}/edits`, { unassign, assign });
  await button(option, "Apply").click();
  await expect(lena.getByText("That proposal is out of date")).toBeVisible();
  await expect(panel(lena, "Repair")).toContainText("No absence needs cover");
  expect(await stored(server, id)).toEqual(["E2|dara"]);
});

test("deleting a person or a shift that a colleague is assigning leaves a valid roster", async ({
  server,
  join,
}) => {
  const id = await server.createRoster(smallWard({ cy: ["E0"] }));
  const [lena, omar] = [await join(id, "Lena"), await join(id, "Omar")];
  const editor = omar.getByRole("combobox", { name: /^Shift for/ });
  const remove = async (section, name) => {
    await lena.goto(`/rosters/${id}#setup/${section}`);
    await button(lena, `Delete ${name}`).click();
    await button(lena.getByRole("dialog"), "Delete").click();
    await expectSaved(lena);
  };

  await cell(omar, "Cy", 2).click();
  await omar.keyboard.type("E");
  await expect(editor).toHaveValue("E");
  await remove("people", "Cy");
  await expect(editor).toBeHidden();
  await expect(omar.getByRole("rowheader")).toHaveText([/Ana/, /Ben/, /Dara/, "Open places"]);

  await cell(omar, "Ben", 2).click();
  await omar.keyboard.type("Late");
  await expect(omar.getByRole("option", { name: /Late/ })).toBeVisible();
  await remove("shifts", "Late");
  await expect(omar.getByText("That day has no such shift.")).toBeVisible();
  await omar.keyboard.press("Escape");
  await type(omar, "Ben", 2, "E");
  await expectSaved(omar);
  expect(await stored(server, id)).toEqual(["E2|ben"]);
});
