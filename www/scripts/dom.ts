// Elements, built so that text is never read as markup.

import { say } from "./words";

type Child = Node | string;
type Attributes = Record<string, string | number>;

function filled<Made extends Element>(made: Made, attributes: Attributes, children: Child[]): Made {
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return filled(document.createElement(tag), attributes, children);
}

export function svgElement(tag: string, attributes: Attributes = {}, ...children: Child[]): SVGElement {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

export function button(label: string, act: () => unknown, attributes: Attributes = {}): HTMLButtonElement {
  return Object.assign(element("button", { type: "button", ...attributes }, label), { onclick: act });
}

/** A modal dialog, removed when it closes. */
export function openDialog(className: string, title: string, ...content: Child[]): HTMLDialogElement {
  const head = element(
    "div",
    { class: "dialog-head" },
    element("h2", {}, title),
    button(say("dismiss"), () => dialog.close()),
  );
  const dialog: HTMLDialogElement = element(
    "dialog",
    { class: className, "aria-label": title },
    head,
    ...content,
  );
  dialog.onclose = (): void => dialog.remove();
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

export function download(name: string, content: Blob): void {
  const url = URL.createObjectURL(content);
  element("a", { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

/** `options` are values and their labels. */
export function list(
  options: [string, string][],
  value: string,
  choose: (value: string) => unknown,
): HTMLSelectElement {
  const made = element(
    "select",
    {},
    ...options.map(([each, label]) => element("option", { value: each }, label)),
  );
  return Object.assign(made, { value, onchange: () => choose(made.value) });
}

let labelledCount = 0;

export function labelled(text: string, control: HTMLElement): HTMLElement {
  control.id = `labelled-${labelledCount++}`;
  return element("div", { class: "labelled" }, element("label", { for: control.id }, text), control);
}

/** Its content is made when it is first opened. `reveal` opens it with the content there at once. */
export function disclosure(title: string, content: () => Node[]): HTMLDetailsElement & { reveal(): void } {
  const made = element("details", {}, element("summary", {}, title));
  const fill = (): void => void (made.childElementCount === 1 && made.append(...content()));
  made.ontoggle = fill;
  return Object.assign(made, {
    reveal: (): void => {
      made.open = true;
      fill();
    },
  });
}
