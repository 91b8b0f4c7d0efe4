// SCORM 1.2: making a package, and reporting from inside one.

import { strToU8, zipSync } from "fflate";
import type { Shell } from "../shell";

interface CoursePlayer {
  LMSInitialize(nothing: ""): string;
  LMSGetValue(name: string): string;
  LMSSetValue(name: string, value: string): string;
  LMSCommit(nothing: ""): string;
  LMSFinish(nothing: ""): string;
}

const STATUS = "cmi.core.lesson_status";

export function scormPackage(page: string, title: string): Blob {
  const name = new XMLSerializer().serializeToString(new Text(title.slice(0, 200)));
  const manifest = `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="lf-explorer-${Date.now()}" version="1"
  xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata><schema>ADL SCORM</schema><schemaversion>1.2</schemaversion></metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>${name}</title>
      <item identifier="item" identifierref="page"><title>${name}</title></item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="index.html"><file href="index.html"/></resource>
  </resources>
</manifest>
`;
  const zipped = zipSync({ "imsmanifest.xml": strToU8(manifest), "index.html": strToU8(page) });
  return new Blob([zipped.slice()], { type: "application/zip" });
}

/** A player puts its interface on a window above ours, or above the one that opened ours. */
function findPlayer(start: Window | null): CoursePlayer | undefined {
  for (let frame = start; frame; frame = frame.parent === frame ? null : frame.parent) {
    try {
      const { API } = frame as Window & { API?: CoursePlayer };
      if (API) return API;
    } catch {
      // A window of another origin cannot hold it.
    }
  }
  return undefined;
}

/** A lesson is complete at its end, and a plain scenario once its results are in. */
export function reportToCourse(shell: Shell): void {
  const player = findPlayer(window) ?? findPlayer(top?.opener);
  if (!player || String(player.LMSInitialize("")) !== "true") return;
  const setStatus = (status: string): void => {
    if (["completed", "passed", status].includes(player.LMSGetValue(STATUS))) return;
    player.LMSSetValue(STATUS, status);
    player.LMSCommit("");
  };
  setStatus("incomplete");
  addEventListener("pagehide", () => player.LMSFinish(""), { once: true });
  if (shell.assets.preset.lesson) {
    shell.addEventListener("lesson-complete", () => setStatus("completed"));
    return;
  }
  const completeIfDone = (): void => {
    if (document.documentElement.dataset.state === "done") setStatus("completed");
  };
  shell.addEventListener("change", completeIfDone);
  completeIfDone();
}
