// The Export dialog: everything that can be taken away from the page.

import { button, download, element, openDialog } from "../dom";
import type { OpenLesson } from "../lessons/lessons";
import type { Shell } from "../shell";
import { singleFile } from "../single-file";
import { reason, say } from "../words";
import { openBrief } from "./brief";
import { chartSvg, pngFile, svgFile } from "./chart-image";
import { curvesCsv, tableCsv } from "./csv";
import { openEmbed } from "./embed-dialog";
import { type Outcome, outcome } from "./outcome";
import { scormPackage } from "./scorm";

function offlinePage(shell: Shell, lesson: OpenLesson | undefined, scorm: boolean): Promise<string> {
  const { assets, explorer, language, home } = shell;
  const content = lesson ? { lesson: lesson.text } : { scenario: explorer.scenario() };
  return singleFile((name) => assets.bytes(name), { ...content, language, home, scorm });
}

export function openExport(shell: Shell, lesson: OpenLesson | undefined): void {
  const { explorer } = shell;
  const refusal = element("p", { class: "refusal", role: "alert" });
  const item = (id: string, act: () => unknown): HTMLElement => {
    const attempt = async (): Promise<void> => {
      refusal.textContent = "";
      try {
        await act();
      } catch (error) {
        refusal.textContent = say("export-failed", { reason: reason(error) });
      }
    };
    return element("li", {}, button(say(id), attempt), element("small", {}, say(`${id}.help`)));
  };
  const ofResults = (id: string, act: (found: Outcome) => unknown): HTMLElement =>
    item(id, () => {
      const found = outcome(explorer);
      if (!found) refusal.textContent = say("export-wait");
      return found && act(found);
    });
  const instead = (open: () => void): void => {
    dialog.close();
    open();
  };

  const meeting = [
    ofResults("export-brief", (found) => instead(() => openBrief(shell, found))),
    ofResults("export-png", async (found) =>
      download("lf-chart.png", await pngFile(chartSvg(explorer, found))),
    ),
    ofResults("export-svg", (found) => download("lf-chart.svg", svgFile(chartSvg(explorer, found)))),
    ofResults("export-table", (found) => download("lf-table.csv", tableCsv(found))),
    ofResults("export-curves", (found) => download("lf-curves.csv", curvesCsv(found))),
  ];
  const course = [
    item("export-embed", () => instead(() => openEmbed(shell, lesson))),
    item("export-offline", async () =>
      download(
        "lf-explorer.html",
        new Blob([await offlinePage(shell, lesson, false)], { type: "text/html" }),
      ),
    ),
    item("export-scorm", async () =>
      download(
        "lf-explorer-scorm.zip",
        scormPackage(await offlinePage(shell, lesson, true), lesson?.lesson.title ?? document.title),
      ),
    ),
  ];
  const group = (id: string, items: HTMLElement[]): HTMLElement[] => [
    element("h3", {}, say(id)),
    element("ul", {}, ...items),
  ];
  const dialog = openDialog(
    "export",
    say("export-title"),
    refusal,
    ...group("export-meeting", meeting),
    ...group("export-course", course),
  );
}
