// Lines with bands, and dots with whiskers.

import { element, svgElement } from "../../dom";
import type { Table } from "../../extras/outcome";
import { say } from "../../words";
import type { Chart, Point, Series } from "../types";
import { axes, type Box, drawing, figure } from "./frame";
import { look } from "./looks";
import { Scale, written } from "./scale";
import { plainCell } from "./table";

/** A line's table is thinned to about this many rows. */
const MOST_ROWS = 24;
const OPACITY = { line: 0.16, area: 0.4 };

function stroke(series: Series): Record<string, string | number> {
  const { colour, dash } = look(series.look);
  return { fill: "none", stroke: colour, "stroke-width": 2, "stroke-dasharray": dash };
}

/** Dots of odd and even looks differ in shape as well as colour. */
function dot(series: Series, x: number, y: number): SVGElement {
  const { colour } = look(series.look);
  return series.look % 2
    ? svgElement("path", { d: `M${x - 5} ${y}l5 -5l5 5l-5 5z`, fill: colour })
    : svgElement("circle", { cx: x, cy: y, r: series.points.length > 30 ? 2 : 3.5, fill: colour });
}

function band(series: Series, across: Scale, up: Scale): SVGElement[] {
  const edge = (side: 0 | 1): string[] =>
    series.points.flatMap(({ across: x, range }) =>
      range ? [`${across.pixel(x)} ${up.pixel(range[side])}`] : [],
    );
  const outline = [...edge(1), ...edge(0).reverse()];
  return series.mark !== "dots" && outline.length
    ? [
        svgElement("path", {
          d: `M${outline.join("L")}z`,
          fill: look(series.look).colour,
          opacity: OPACITY[series.mark],
        }),
      ]
    : [];
}

function marks(series: Series, across: Scale, up: Scale): SVGElement[] {
  const at = (point: Point): [number, number] => [across.pixel(point.across), up.pixel(point.up)];
  if (!series.points.length || series.mark === "area") return [];
  if (series.mark === "line")
    return [
      svgElement("path", {
        d: `M${series.points.map((point) => at(point).join(" ")).join("L")}`,
        ...stroke(series),
      }),
    ];
  return series.points.map((point) => {
    const [x, y] = at(point);
    const [low, high] = point.range?.map((end) => up.pixel(end)) ?? [y, y];
    const whisker = svgElement("path", {
      d: `M${x} ${low}V${high}`,
      stroke: look(series.look).colour,
      "stroke-width": 1.3,
    });
    const hint = svgElement(
      "title",
      {},
      `${written(across.axis, point.across)}: ${written(up.axis, point.up)}`,
    );
    return svgElement("g", {}, hint, whisker, dot(series, x, y));
  });
}

function draw(chart: Chart, box: Box): SVGElement[] {
  const points = chart.series.flatMap((series) => series.points);
  const heights = points.flatMap(({ up, range }) => [up, ...(range ?? [])]);
  const inset = chart.series.some(({ mark }) => mark === "dots") ? 8 : 0;
  const across = Scale.around(
    chart.across,
    points.map((point) => point.across),
    box.left + inset,
    box.right - inset,
  );
  const up = Scale.around(
    chart.up,
    [...heights, ...(chart.threshold ? [chart.threshold[0]] : [])],
    box.bottom,
    box.top,
  );
  const threshold = (chart.threshold ? [chart.threshold[0]] : []).map((level) =>
    svgElement("path", { class: "threshold", d: `M${box.left} ${up.pixel(level)}H${box.right}` }),
  );
  return [
    ...axes(box, across, up, true),
    ...chart.series.flatMap((series) => band(series, across, up)),
    ...chart.series.flatMap((series) => marks(series, across, up)),
    ...threshold,
  ];
}

function key(sample: SVGElement, name: string): HTMLElement {
  const swatch = svgElement("svg", { class: "swatch", viewBox: "0 0 26 10", "aria-hidden": "true" }, sample);
  return element("li", {}, swatch, element("span", {}, name));
}

function sample(series: Series): SVGElement {
  if (series.mark === "dots") return dot({ ...series, points: [] }, 13, 5);
  if (series.mark === "line") return svgElement("path", { d: "M0 5H26", ...stroke(series) });
  return svgElement("path", { d: "M0 0H26V10H0z", fill: look(series.look).colour, opacity: OPACITY.area });
}

/** For charts of the same series. */
export function legend(...charts: Chart[]): HTMLElement {
  const series = (charts[0]?.series ?? [])
    .filter(({ name }) => name)
    .map((each) => key(sample(each), each.name));
  const levels = new Set(charts.flatMap(({ threshold }) => (threshold ? [threshold[1]] : [])));
  const thresholds = [...levels].map((name) =>
    key(svgElement("path", { class: "threshold", d: "M0 5H26" }), name),
  );
  return element("ul", { class: "keys" }, ...series, ...thresholds);
}

function values(chart: Chart): Table {
  const rows = chart.series.flatMap(({ name, mark, points }) => {
    const every = mark === "dots" ? 1 : Math.ceil(points.length / MOST_ROWS);
    return points
      .filter((_, place) => place % every === 0 || place === points.length - 1)
      .map(({ across, up, range }) => {
        const [lower, upper] = range?.map((end) => written(chart.up, end)) ?? [];
        const detail = lower && upper ? say("interval", { lower, upper }) : "";
        return [
          plainCell(name),
          plainCell(written(chart.across, across)),
          { text: written(chart.up, up), detail },
        ];
      });
  });
  return { headings: [say("figure-series"), chart.across.title, chart.up.title].map(plainCell), rows };
}

export function chartFigure(chart: Chart, hasLegend: boolean): HTMLElement {
  const picture = drawing(`${chart.title}. ${chart.up.title}; ${chart.across.title}`, (box) =>
    draw(chart, box),
  );
  return figure(chart.title, () => values(chart), picture, ...(hasLegend ? [legend(chart)] : []));
}
