// Export, embedding and lessons. They make documents out of what the page already
// holds, and are kept out of the WebAssembly module so that the first chart need not wait for them.

import dialogStyles from "../../styles/dialog.css" with { type: "text" };
import styles from "../../styles/extras.css" with { type: "text" };
import { element } from "../dom";
import { Lessons } from "../lessons/lessons";
import type { Extras, Shell } from "../shell";
import { useWords } from "../words";
import { openExport } from "./export-dialog";
import { reportToCourse } from "./scorm";

window.lfExtras = (shell: Shell): Extras => {
  useWords(shell.explorer);
  document.head.append(element("style", {}, dialogStyles, styles));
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
