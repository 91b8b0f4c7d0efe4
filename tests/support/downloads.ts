import { test } from "@playwright/test";
import type { Explorer } from "./explorer";

/** Takes something from the Export dialog, and returns the path of the saved file. */
export async function exported(explorer: Explorer, item: string, words = { open: "Export", close: "Close" }) {
  await explorer.click(words.open);
  const [download] = await Promise.all([explorer.page.waitForEvent("download"), explorer.click(item)]);
  const path = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(path);
  await explorer.page.getByRole("dialog").getByRole("button", { name: words.close }).click();
  return path;
}
