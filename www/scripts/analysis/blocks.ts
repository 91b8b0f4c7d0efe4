// Draws an exhibit.

import { disclosure, element } from "../dom";
import { chartFigure, legend } from "./figures/chart";
import { mapFigure } from "./figures/map";
import { tableElement } from "./figures/table";
import type { Block, Chart } from "./types";

type Figure = Extract<Block, { kind: "chart" | "map" }>;

function keys(chart: Chart): string {
  return JSON.stringify(chart.series.map(({ name, look, mark }) => [name, look, mark]));
}

/** Charts of the same series share one legend. */
function figures(group: Figure[]): HTMLElement[] {
  const charts = group.flatMap((figure) => (figure.kind === "chart" ? [figure.content] : []));
  const shared = group.length > 1 && charts.length === group.length && new Set(charts.map(keys)).size === 1;
  const drawn = group.map((figure) =>
    figure.kind === "chart" ? chartFigure(figure.content, !shared) : mapFigure(figure.content),
  );
  return [
    ...(shared ? [legend(...charts)] : []),
    element("div", { class: "figures", "data-count": group.length }, ...drawn),
  ];
}

export function drawBlocks(blocks: Block[]): HTMLElement[] {
  const drawn: HTMLElement[] = [];
  const group: Figure[] = [];
  const endGroup = (): void => void (group.length && drawn.push(...figures(group.splice(0))));
  for (const block of blocks) {
    if (block.kind === "chart" || block.kind === "map") {
      group.push(block);
      continue;
    }
    endGroup();
    if (block.kind === "table") drawn.push(tableElement(block.content.title, block.content.table));
    else if (block.kind === "more")
      drawn.push(disclosure(block.content.title, () => drawBlocks(block.content.blocks)));
    else drawn.push(element("p", { class: block.kind }, block.content));
  }
  endGroup();
  return drawn;
}
