// What charts and maps share: a caption, a drawing that fits its place, axes, and the values as a table.

import { disclosure, element, svgElement } from "../../dom";
import type { Table } from "../../extras/outcome";
import { say } from "../../words";
import { type Scale, written } from "./scale";
import { tableElement } from "./table";

export interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export function figure(title: string, values: () => Table, ...content: Node[]): HTMLElement {
  const table = disclosure(say("as-table"), () => [tableElement(say("figure-values", { title }), values())]);
  return element("figure", {}, element("figcaption", {}, title), ...content, table);
}

/** It is drawn again whenever its size changes, so that text keeps its own. */
export function drawing(description: string, draw: (box: Box) => SVGElement[]): HTMLElement {
  const svg = svgElement("svg", { role: "img", "aria-label": description });
  const place = element("div", { class: "drawing" }, svg);
  new ResizeObserver(() => {
    const { clientWidth: width, clientHeight: height } = place;
    if (width) svg.replaceChildren(...draw({ left: 50, right: width - 16, top: 26, bottom: height - 40 }));
  }).observe(place);
  return place;
}

export function label(text: string, x: number, y: number, anchor: "start" | "middle" | "end"): SVGElement {
  return svgElement("text", { x, y, "text-anchor": anchor }, text);
}

export function axes({ left, right, bottom }: Box, across: Scale, up: Scale, hasGrid: boolean): SVGElement[] {
  const levels = up.ticks.flatMap((tick) => [
    svgElement("path", {
      class: hasGrid ? "grid" : "edge",
      d: `M${left - 3} ${up.pixel(tick)}H${hasGrid ? right : left}`,
    }),
    label(written(up.axis, tick), left - 6, up.pixel(tick) + 4, "end"),
  ]);
  const ticks = across.ticks.flatMap((tick) => [
    svgElement("path", { class: "edge", d: `M${across.pixel(tick)} ${bottom}v4` }),
    label(written(across.axis, tick), across.pixel(tick), bottom + 17, "middle"),
  ]);
  return [
    ...levels,
    ...ticks,
    svgElement("path", { class: "edge", d: `M${left} ${bottom}H${right}` }),
    label(up.axis.title, 0, 12, "start"),
    label(across.axis.title, (left + right) / 2, bottom + 35, "middle"),
  ];
}
