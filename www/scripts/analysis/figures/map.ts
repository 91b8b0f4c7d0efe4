// Values on a grid, darker where they are higher.

import { element, svgElement } from "../../dom";
import type { Table } from "../../extras/outcome";
import { sayNumber } from "../../words";
import type { ShadedMap } from "../types";
import { axes, type Box, drawing, figure, label } from "./frame";
import { Scale, written } from "./scale";
import { plainCell } from "./table";

/** A grid no larger than this has its values written in. */
const MOST_WRITTEN = 9;
const MOST_TABULATED = 15;

function shade(share: number): string {
  return `color-mix(in oklab, var(--accent) ${Math.round(100 * share)}%, var(--wash))`;
}

function highest(map: ShadedMap): number {
  return Math.max(map.shade.reaches ?? 0, ...map.values.flat()) || 1;
}

function draw(map: ShadedMap, box: Box): SVGElement[] {
  const isSmall = Math.max(map.columns.length, map.rows.length) <= MOST_WRITTEN;
  const [width, height] = [
    (box.right - box.left) / map.columns.length,
    (box.bottom - box.top) / map.rows.length,
  ];
  const across = Scale.through(map.across, map.columns, box.left + width / 2, box.right - width / 2, isSmall);
  const up = Scale.through(map.up, map.rows, box.bottom - height / 2, box.top + height / 2, isSmall);
  const top = highest(map);
  const cells = map.values.flatMap((values, row) =>
    values.flatMap((value, column) => {
      const [x, y, gap] = [box.left + column * width, box.bottom - (row + 1) * height, isSmall ? 1 : -0.6];
      const cell = svgElement("rect", { x, y, width: width - gap, height: height - gap });
      cell.style.fill = shade(value / top);
      if (!isSmall) return [cell];
      const text =
        map.shade.style === "share" ? sayNumber("exact", Math.round(100 * value)) : written(map.shade, value);
      const figures = label(text, x + width / 2, y + height / 2 + 4, "middle");
      figures.style.fill = value / top > 0.6 ? "var(--paper)" : "black";
      return [cell, figures];
    }),
  );
  return [...cells, ...axes(box, across, up, false)];
}

function values(map: ShadedMap): Table {
  const thinned = (levels: number[]): [number, number][] =>
    [...levels.entries()].filter(([place]) => place % Math.ceil(levels.length / MOST_TABULATED) === 0);
  const columns = thinned(map.columns);
  const row = ([place, level]: [number, number]): string[] => [
    written(map.up, level),
    ...columns.map(([column]) => written(map.shade, map.values[place]?.[column] ?? 0)),
  ];
  const headings = [
    `${map.up.title} \\ ${map.across.title}`,
    ...columns.map(([, level]) => written(map.across, level)),
  ];
  return {
    headings: headings.map(plainCell),
    rows: thinned(map.rows)
      .reverse()
      .map((each) => row(each).map(plainCell)),
  };
}

export function mapFigure(map: ShadedMap): HTMLElement {
  const ramp = element("span", { class: "ramp" });
  const key = element(
    "p",
    { class: "keys" },
    element("span", {}, map.shade.title),
    element("span", {}, written(map.shade, 0), ramp, written(map.shade, highest(map))),
  );
  const picture = drawing(`${map.title}. ${map.up.title}; ${map.across.title}`, (box) => draw(map, box));
  return figure(map.title, () => values(map), picture, key);
}
