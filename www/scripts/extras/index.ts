// Export, embedding and lessons. They make documents out of what the page already
// holds, and are kept out of the WebAssembly module so that the first chart need not wait for them.

import styles from "../../styles/extras.css" with { type: "text" };
import { Lessons } from "../lessons/lessons";
import type { Extras, Shell } from "../shell";
import { element } from "./dom";
import { openExport } from "./export-dialog";
import { reportToCourse } from "./scorm";
import { useWords } from "./words";

window.lfExtras = (shell: Shell): Extras => {
  useWords(shell.explorer);
  document.head.append(element("style", {}, styles));
  const lessons = new Lessons(shell);
  return {
    openExport: () => openExport(shell, lessons.current),
    fill: (slot) => lessons.fill(slot),
    begin: () => {
      if (shell.assets.preset.scorm) reportToCourse(shell);
      return lessons.openNamed();
    },
  };
};
