// After a crash: gives the user's scenario back, and keeps a reload from crashing again.

import { fail, hasFailed } from "./failure";
import { startMessage } from "./language";

function link(text: string, href: string): HTMLAnchorElement {
  return Object.assign(document.createElement("a"), { textContent: text, href });
}

/** `scenario` is the JSON of the last one that the page held. */
export function reportCrash(scenario: string | undefined): void {
  if (hasFailed()) return;
  const fresh = new URL(location.href);
  fresh.hash = "";
  for (const name of ["scenario", "lesson"]) fresh.searchParams.delete(name);
  const again = link(startMessage("crash-again"), location.href);
  // A change of fragment alone would not load the page again.
  again.onclick = (): void => void setTimeout(() => location.reload());
  const offers: HTMLElement[] = [link(startMessage("crash-afresh"), fresh.href), again];
  if (scenario) {
    const file = URL.createObjectURL(new Blob([scenario], { type: "application/json" }));
    const save = Object.assign(link(startMessage("crash-save"), file), { download: "lf-scenario.json" });
    // A frame may forbid the download, but not copying.
    const text = Object.assign(document.createElement("textarea"), {
      value: scenario,
      readOnly: true,
      title: save.download,
    });
    offers.unshift(save, text);
  }
  try {
    if (fresh.href !== location.href) history.pushState(null, "", fresh);
  } catch {
    // A sandboxed frame forbids it.
  }
  fail("page-crashed", offers);
}
