// The views Your data and Models, and their workers. They load when first opened.

import styles from "../../styles/analysis.css" with { type: "text" };
import dialogStyles from "../../styles/dialog.css" with { type: "text" };
import { element } from "../dom";
import type { Analysis, Shell } from "../shell";
import { useWords } from "../words";
import { Analyst } from "./analyst";
import { YourDataView } from "./data/view";
import { useLooks } from "./figures/looks";
import { ModelsView } from "./models-view";
import type { Contents } from "./types";
import { startWorker } from "./worker";

/** What both views work with. */
export interface Office {
  shell: Shell;
  contents: Contents;
  hire(): Analyst;
}

async function start(shell: Shell): Promise<Analysis> {
  useWords(shell.explorer);
  useLooks(JSON.parse(shell.explorer.looks()));
  const module = await shell.assets.module("analysis.wasm");
  const hire = (): Analyst => new Analyst(shell, module);
  const readContents = async (): Promise<Contents> => {
    const analyst = hire();
    return (await analyst.ask("desk", "contents").finally(() => analyst.stop())) as Contents;
  };
  const office: Office = { shell, hire, contents: await readContents() };
  document.head.append(element("style", {}, dialogStyles, styles));
  const views = { data: new YourDataView(office), models: new ModelsView(office) };
  let language = shell.language;
  return {
    async fill(slot: HTMLElement): Promise<void> {
      // A new language builds the views afresh, just before the shell takes it up.
      await new Promise((later) => setTimeout(later));
      if (language !== shell.language) [language, office.contents] = [shell.language, await readContents()];
      if (slot.isConnected) views[slot.dataset.slot === "data" ? "data" : "models"].fill(slot);
    },
  };
}

if (typeof document === "undefined") startWorker();
else window.lfAnalysis = start;
