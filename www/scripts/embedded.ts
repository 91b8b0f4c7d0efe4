// Passes messages between the page and the one that frames it. docs/embedding.md describes them.

import type { Page } from "bindings/explorer";
import { hasFailed } from "./failure";

const PREFIX = "lf-explorer:";

function send(message: object): void {
  // A frame's parent cannot change while it lives, so this reaches the host alone.
  parent.postMessage(message, "*");
}

function asJson(content: unknown): string {
  return typeof content === "string" ? content : (JSON.stringify(content) ?? "");
}

/** Sends nothing while the results are on their way. */
function sendOutcome(page: Page): void {
  const message = !hasFailed() && page.message_for_host();
  if (message) send(JSON.parse(message));
}

/** Starts listening at once, so that nothing sent during the download is lost. */
export function serveHost(started: Promise<Page>, events: EventTarget): void {
  if (parent === window) return;
  addEventListener("message", async ({ source, data }: MessageEvent) => {
    if (source !== parent) return;
    const page = await started;
    if (hasFailed()) return;
    if (data?.type === `${PREFIX}set-scenario`) {
      page.open_from_host(asJson(data.scenario));
      sendOutcome(page);
    } else if (data?.type === `${PREFIX}set-data`) {
      page.open_records_from_host(asJson(data.data));
    } else if (data?.type === `${PREFIX}get-results`) {
      sendOutcome(page);
    }
  });
  started.then((page) => {
    new ResizeObserver(() =>
      send({ type: `${PREFIX}height`, height: Math.ceil(document.body.getBoundingClientRect().height) }),
    ).observe(document.body);
    events.addEventListener("change", () => sendOutcome(page));
    send({ type: `${PREFIX}ready` });
  });
}
