// Replaces the page with the reason that it cannot go on, and tells the host of a frame.

import { type StartMessage, startMessage } from "./language";

const PREFIX = "lf-explorer:";

/** What the styles need last: it came with Chrome 105, Firefox 110 and Safari 16. */
export function isTooOld(): boolean {
  return !window.CSS?.supports("container-type", "inline-size");
}

export function hasFailed(): boolean {
  return document.documentElement.dataset.failed !== undefined;
}

/** Only the first failure is shown. `offers` follow its message. */
export function fail(failure: StartMessage, offers: HTMLElement[] = []): void {
  if (hasFailed()) return;
  const [message, notice] = [startMessage(failure), document.createElement("div")];
  Object.assign(document.documentElement.dataset, { state: "error", failed: "" });
  notice.id = "start";
  notice.setAttribute("role", "alert");
  notice.append(message, ...offers);
  document.body.textContent = "";
  document.body.append(notice);
  if (parent === window) return;
  const tell = (): void => parent.postMessage({ type: `${PREFIX}error`, message, fatal: true }, "*");
  addEventListener("message", ({ source, data }) => {
    if (source === parent && [`${PREFIX}set-scenario`, `${PREFIX}get-results`].includes(data?.type)) tell();
  });
  tell();
}
