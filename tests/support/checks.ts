// Checks that hold on every screen.

import AxeBuilder from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";

export async function expectNoViolation(page: Page) {
  await expect(page.locator(".stale")).toHaveCount(0);
  const { violations } = await new AxeBuilder({ page })
    .withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"])
    .analyze();
  expect(
    violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html.slice(0, 150)} ${node.failureSummary}`),
    ),
  ).toEqual([]);
}

/** No box holds more than it shows, apart from the column of controls, which scrolls up and down. */
export async function expectNothingCutOff(page: Page) {
  const overflowing = () =>
    [...document.querySelectorAll<HTMLElement>("html, body *")]
      .filter(
        (box) => box.clientWidth > 1 && !box.matches("input, textarea, select, svg *, .stacked thead *"),
      )
      .filter((box) => {
        const { overflowX, overflowY } = getComputedStyle(box);
        const isTooWide =
          box.scrollWidth > box.clientWidth + 1 && (box.matches("html") || overflowX !== "visible");
        const isTooTall = box.scrollHeight > box.clientHeight + 1 && overflowY !== "visible";
        return isTooWide || (isTooTall && !box.matches(".controls, dialog"));
      })
      .map((box) => `${box.tagName}.${box.className}: ${box.textContent.slice(0, 60)}`);
  await expect.poll(() => page.evaluate(overflowing), { timeout: 5000 }).toEqual([]);
}

export async function printedPages(page: Page, format = "A4") {
  return (await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g)?.length ?? 0;
}
