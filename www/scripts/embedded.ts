// The page inside someone else's. docs/embedding.md describes the address and the messages.

import { query } from "./query";
import type { Shell } from "./shell";

const PREFIX = "lf-explorer:";

function send(type: string, content: object = {}): void {
  // A frame's parent cannot change while it lives, so this reaches the host alone.
  parent.postMessage({ type: PREFIX + type, ...content }, "*");
}

/** Starts listening at once, so that nothing sent during the download is lost. */
export function serveHost(started: Promise<Shell>): void {
  if (parent === window) return;
  addEventListener("message", async ({ source, data }: MessageEvent) => {
    if (source !== parent) return;
    const { explorer } = await started;
    if (data?.type === `${PREFIX}set-scenario`) {
      explorer.open_from_host(
        typeof data.scenario === "string" ? data.scenario : (JSON.stringify(data.scenario) ?? ""),
      );
      sendOutcome(await started);
    } else if (data?.type === `${PREFIX}get-results`) {
      sendOutcome(await started);
    }
  });
  started.then((shell) => {
    new ResizeObserver(() =>
      send("height", { height: Math.ceil(document.body.getBoundingClientRect().height) }),
    ).observe(document.body);
    shell.addEventListener("change", () => sendOutcome(shell));
    send("ready");
  });
}

/** Sends nothing while the results are on their way. */
function sendOutcome({ explorer }: Shell): void {
  const [error, outcome] = [explorer.error(), explorer.outcome()];
  if (error) {
    send("error", { message: error });
  } else if (outcome) {
    const { scenario, results, finding } = JSON.parse(outcome);
    send("results", { scenario: JSON.parse(scenario), results, finding });
  }
}

/** Shows only the parts that the address asks for. */
export function dressAsEmbedded(shell: Shell): void {
  if (query("embed") === null) return;
  document.documentElement.dataset.embedded = "";
  shell.explorer.restrict(query("show") ?? undefined, query("lock") ?? "");
  const link = Object.assign(document.createElement("a"), {
    target: "_blank",
    textContent: shell.explorer.say("open-in-full", {}),
  });
  const update = (): void => link.setAttribute("href", shell.link());
  shell.addEventListener("change", update);
  update();
  document.body.appendChild(document.createElement("footer")).append(link);
}
