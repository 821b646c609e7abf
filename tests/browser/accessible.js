import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";

/** Fails on a serious or critical violation in the page as it now stands. */
export async function expectAccessible(page) {
  // A toast that is fading in has no contrast yet.
  await page.evaluate(() =>
    Promise.allSettled(
      document
        .getAnimations()
        .filter((animation) => animation.effect.getTiming().iterations === 1)
        .map((animation) => animation.finished),
    ),
  );
  // No page has a frame, so axe needs no second page to gather its results in.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
  const { violations } = await axe.analyze();
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}
