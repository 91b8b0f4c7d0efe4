// The main chart as a picture that stands alone, with its title and legend.

import type { Explorer } from "bindings/explorer";
import { element, svgElement } from "../dom";
import { say } from "../words";
import { letter, type Outcome } from "./outcome";

const WIDTH = 900;
const MARGIN = 14;
const LINE = 20;
const PNG_SCALE = 2;

interface Drawn {
  measure: string;
  /** What the lines and bands mean. */
  key: string;
  /** SVG made by our own code, holding no text of the user's. */
  markup: string;
  /** Each strategy's colour and dashes. */
  looks: [string, string][];
}

/** SVG does not wrap text, so it is cut into lines that fit the picture. */
function wrapped(text: string): string[] {
  return text.match(/\S.{0,134}(?=\s|$)/g) ?? [];
}

export function chartSvg(explorer: Explorer, { scenario, warnings }: Outcome, plotHeight = 420): SVGElement {
  const { measure, markup, looks, key }: Drawn = JSON.parse(explorer.chart(WIDTH - 2 * MARGIN, plotHeight));
  const plot = Object.assign(svgElement("g", { transform: `translate(${MARGIN} ${2 * LINE})` }), {
    innerHTML: markup,
  });
  const message = say(`measure-title.${measure}`);
  const title = scenario.district_name
    ? say("in-place", { place: scenario.district_name, message })
    : message;

  const longest = Math.max(...scenario.strategies.map((strategy) => strategy.name.length));
  const columns = Math.max(1, Math.min(4, Math.floor((WIDTH - 2 * MARGIN) / (70 + 8.5 * longest))));
  const legendTop = plotHeight + 3 * LINE;
  const entries = scenario.strategies.map(({ name }, index) => {
    const [x, y] = [
      MARGIN + ((index % columns) * (WIDTH - 2 * MARGIN)) / columns,
      legendTop + LINE * Math.floor(index / columns),
    ];
    const [colour = "", dashes = ""] = looks[index] ?? [];
    const sample = svgElement("path", {
      d: `M${x} ${y - 4}h34`,
      stroke: colour,
      "stroke-width": 2.5,
      "stroke-dasharray": dashes,
    });
    return svgElement("g", {}, sample, svgElement("text", { x: x + 42, y }, `${letter(index)}: ${name}`));
  });
  const keyTop = legendTop + LINE * Math.ceil(entries.length / columns);
  const cautions = warnings
    .flatMap(wrapped)
    .map((line, place) =>
      svgElement("text", { x: MARGIN, y: keyTop + LINE * (place + 1), "font-size": 12 }, line),
    );
  const height = keyTop + LINE * cautions.length + MARGIN;
  return svgElement(
    "svg",
    {
      width: WIDTH,
      height,
      viewBox: `0 0 ${WIDTH} ${height}`,
      role: "img",
      "font-family": "system-ui, Arial, sans-serif",
      "font-size": 13,
      fill: "#1d2b36",
    },
    svgElement("title", {}, title),
    svgElement("rect", { width: WIDTH, height, fill: "white" }),
    svgElement("text", { x: MARGIN, y: MARGIN + 12, "font-size": 16, "font-weight": 600 }, title),
    plot,
    ...entries,
    svgElement("text", { x: MARGIN, y: keyTop, "font-size": 12, fill: "#556572" }, key),
    ...cautions,
  );
}

export function svgFile(svg: SVGElement): Blob {
  return new Blob([new XMLSerializer().serializeToString(svg)], { type: "image/svg+xml" });
}

export async function pngFile(svg: SVGElement): Promise<Blob> {
  const image = element("img", {
    src: `data:image/svg+xml,${encodeURIComponent(await svgFile(svg).text())}`,
  });
  await image.decode();
  const canvas = element("canvas", {
    width: PNG_SCALE * image.naturalWidth,
    height: PNG_SCALE * image.naturalHeight,
  });
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((made, failed) => canvas.toBlob((png) => (png ? made(png) : failed(new Error("PNG")))));
}
