// A district as a manager would tell it. The place and its figures are invented.

import { type Explorer, expect } from "./explorer";

export const STORY = {
  FirstYear: "2000",
  FirstResult: "30%",
  TreatedYears: "2002-2026 except 2011, 2020",
  Coverage: "about 70%",
  LatestYear: "2023",
  LatestResult: "9 of 310",
  NeverTreated: "1 in 6",
};

export async function fillForm({ page }: Explorer, entries: Record<string, string> = STORY) {
  for (const [name, text] of Object.entries(entries)) await page.locator(`form [name=${name}]`).fill(text);
}

/** From the view District to the finished comparison. */
export async function compareStory(explorer: Explorer, entries: Record<string, string> = STORY) {
  await fillForm(explorer, entries);
  await explorer.page.locator("form [type=submit]").click();
  await expect(explorer.page.locator(".passing")).toHaveCount(2, { timeout: 90_000 });
  await explorer.done();
}
