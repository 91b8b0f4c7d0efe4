import { readFile } from "node:fs/promises";
import type { Explorer } from "./explorer";

export async function lessonInManual() {
  return (await readFile("docs/lessons.md", "utf8")).split("```json")[1].split("```")[0];
}

/** From the view Learn. */
export async function openLessonFile(explorer: Explorer, content: string) {
  const [chooser] = await Promise.all([
    explorer.page.waitForEvent("filechooser"),
    explorer.click("Open a lesson file"),
  ]);
  await chooser.setFiles({ name: "ours.json", mimeType: "application/json", buffer: Buffer.from(content) });
}
