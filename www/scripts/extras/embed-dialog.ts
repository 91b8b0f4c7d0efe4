// The Embed dialog: choose the parts, see the result, copy the code.

import { button, element, openDialog } from "../dom";
import type { OpenLesson } from "../lessons/lessons";
import type { Shell } from "../shell";
import { say } from "../words";
import { CONTROLS, OUTPUTS } from "./parts";

const SHOWN_AT_FIRST = ["strategies", "coverage", "frequency", "nets", "finding", "chart", "table"];

/** Makes every explorer on the host's page as tall as it says it is. */
const RESIZER =
  'addEventListener("message", (e) => { for (const f of document.querySelectorAll("iframe[data-lf-explorer]")) ' +
  'if (f.contentWindow === e.source && e.data?.type === "lf-explorer:height") f.style.height = e.data.height + "px"; });';

function checkbox(label: string, isChecked: boolean): HTMLInputElement {
  return Object.assign(element("input", { type: "checkbox", "aria-label": label }), { checked: isChecked });
}

export function openEmbed(shell: Shell, lesson: OpenLesson | undefined): void {
  const boxes = [...CONTROLS, ...OUTPUTS].map((name) => {
    const part = say(`part.${name}`);
    const lock = CONTROLS.includes(name) ? checkbox(say("embed-lock-part", { part }), false) : undefined;
    return {
      name,
      part,
      show: checkbox(say("embed-show-part", { part }), SHOWN_AT_FIRST.includes(name)),
      lock,
    };
  });
  const partTable = (heading: string, names: string[], columns: string[]): HTMLElement => {
    const rows = boxes
      .filter(({ name }) => names.includes(name))
      .map(({ part, show, lock }) =>
        element(
          "tr",
          {},
          element("th", { scope: "row" }, part),
          ...[show, lock].flatMap((box) => (box ? [element("td", {}, box)] : [])),
        ),
      );
    return element(
      "table",
      {},
      element("tr", {}, ...[heading, ...columns].map((id) => element("th", { scope: "col" }, say(id)))),
      ...rows,
    );
  };
  const choices = element("div", { class: "embed-choices" });
  // A lesson decides for itself what is shown.
  if (!lesson?.address)
    choices.append(
      partTable("embed-controls", CONTROLS, ["embed-show", "embed-lock"]),
      partTable("embed-outputs", OUTPUTS, ["embed-show"]),
    );

  const preview = element("iframe", { title: say("embed-preview") });
  const snippet = element("textarea", { readonly: "", rows: 4, id: "embed-snippet" });
  const status = element("span", { role: "status" });
  let height = 800;

  const address = (): string => {
    const ticked = (box: "show" | "lock"): string =>
      boxes.flatMap((part) => (part[box]?.checked && part.show.checked ? [part.name] : [])).join(",");
    const shown = lesson?.address
      ? `lesson=${encodeURIComponent(lesson.address)}`
      : `show=${ticked("show")}&lock=${ticked("lock")}#${shell.explorer.fragment()}`;
    return `?embed=1&lang=${shell.language}&${shown}`;
  };
  const writeSnippet = (): void => {
    const attributes = {
      src: shell.home + address(),
      title: document.title,
      loading: "lazy",
      style: `width:100%;height:${height}px;border:0`,
      "data-lf-explorer": "",
    };
    snippet.value = `${element("iframe", attributes).outerHTML}\n${element("script", {}, RESIZER).outerHTML}`;
    status.textContent = "";
  };
  const refresh = (): void => {
    preview.src = address();
    writeSnippet();
  };
  const followHeight = ({ source, data }: MessageEvent): void => {
    if (source !== preview.contentWindow || data?.type !== "lf-explorer:height") return;
    height = data.height;
    preview.style.height = `${height}px`;
    writeSnippet();
  };
  const copy = async (): Promise<void> => {
    snippet.select();
    const isCopied = await navigator.clipboard?.writeText(snippet.value).then(
      () => true,
      () => false,
    );
    status.textContent = say(isCopied ? "embed-copied" : "embed-select");
  };

  choices.onchange = refresh;
  addEventListener("message", followHeight);
  refresh();
  const code = element(
    "div",
    {},
    element("label", { for: snippet.id }, say("embed-snippet")),
    snippet,
    button(say("embed-copy"), copy, { class: "primary" }),
    " ",
    status,
  );
  const columns = element(
    "div",
    { class: "embed-columns" },
    element("div", {}, code, choices),
    element("div", {}, element("h3", {}, say("embed-preview")), preview),
  );
  openDialog("embed", say("embed-title"), columns).addEventListener("close", () =>
    removeEventListener("message", followHeight),
  );
}
