// The built styles and scripts use nothing that the oldest browsers lack, going by MDN's compatibility data.

import { readdir, readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { expect, test } from "@playwright/test";
import { parse } from "acorn";
import { full } from "acorn-walk";
import postcss from "postcss";

const data = createRequire(import.meta.url)("@mdn/browser-compat-data");
const oldest = JSON.parse(await readFile("www/oldest-browsers.json", "utf8"));
const release = `dist/${(await readdir("dist")).find((name) => name.startsWith("app-"))}`;

/** These only refine a printout or a scroll bar, which works without them. */
const OPTIONAL_STYLES = [
  "@page",
  "break-after: avoid",
  "print-color-adjust: exact",
  "scrollbar-width",
  "scrollbar-width: thin",
];
/** Our own methods, whose names the browser uses too. */
const OWN_METHODS = ["bytes"];

function isSupported(feature) {
  const has = ([browser, version]) =>
    [feature.__compat?.support[browser] ?? []].flat().some(({ version_added, version_removed, flags }) => {
      const isInTime = (release) => Number.parseFloat(String(release).replace("≤", "")) <= Number(version);
      return !flags && isInTime(version_added) && !isInTime(version_removed);
    });
  return Object.entries(oldest).every(has);
}

/** The names that are missing wherever they occur among these features. Another name may be our own. */
function missingNames(features: [string, object][]) {
  const supported = new Set(features.filter(([, feature]) => isSupported(feature)).map(([name]) => name));
  return new Set(features.map(([name]) => name).filter((name) => !supported.has(name)));
}

function missingInStyles(css: string) {
  const { properties, selectors, types } = data.css;
  const nested = (group) =>
    Object.entries(group).flatMap(([name, feature]) =>
      name === "__compat" ? [] : [[name, feature], ...nested(feature)],
    );
  const [functions, found] = [missingNames(nested(types)), []];
  const check = (name, feature) => feature && !isSupported(feature) && found.push(name);
  postcss.parse(css).walk((node) => {
    let parent = node.parent;
    while (parent && parent.name !== "supports") parent = parent.parent;
    if (parent) return;
    if (node.type === "atrule") {
      check(`@${node.name}`, data.css["at-rules"][node.name]);
    } else if (node.type === "rule") {
      if (node.parent.type === "rule") check("nesting", selectors.nesting);
      for (const [, name] of node.selector.matchAll(/:([a-z-]+)/g)) check(`:${name}`, selectors[name]);
    } else if (node.type === "decl") {
      check(node.prop, properties[node.prop]);
      for (const word of node.value.split(/[\s,]+/))
        check(`${node.prop}: ${word}`, properties[node.prop]?.[word]);
      for (const [, name] of node.value.matchAll(/([a-z-]+)\(/g))
        if (functions.has(name)) found.push(`${name}()`);
      for (const [, unit] of node.value.matchAll(/\d([a-z]+)\b/g))
        check(
          unit,
          /^[dsl]v/.test(unit) ? types.length.viewport_percentage_units_dynamic : types.length[unit],
        );
    }
  });
  return [...new Set(found)].filter((name) => !OPTIONAL_STYLES.includes(name));
}

function missingInScript(source: string) {
  const owners = Object.entries({ ...data.api, ...data.javascript.builtins, ...data.webassembly.api });
  const members = owners.flatMap(([, owner]) => (isSupported(owner) ? Object.entries(owner) : []));
  const [globals, methods] = [
    owners,
    members.map(([name, feature]) => [name.replace(/_static$/, ""), feature]),
  ].map(missingNames);
  const found = new Set();
  full(parse(source, { ecmaVersion: 2022 }), (node) => {
    if (node.type === "Identifier" && globals.has(node.name) && node.name.length > 3) found.add(node.name);
    const called = node.type === "CallExpression" && !node.optional && node.callee.property?.name;
    if (methods.has(called) && !OWN_METHODS.includes(called)) found.add(called);
  });
  return [...found];
}

test("the check notices what is too new", () => {
  const css =
    "a:has(b) { height: 1dvh; color: color-mix(in srgb, red, blue); text-wrap: inherit; i { top: 0 } }";
  expect(missingInStyles(css)).toEqual([":has", "dvh", "color-mix()", "text-wrap", "nesting"]);
  expect(missingInScript("[].toSorted(); Promise.withResolvers(); new Highlight()")).toEqual([
    "toSorted",
    "withResolvers",
    "Highlight",
  ]);
});

test("every style sheet suits the oldest browsers", async () => {
  for (const name of (await readdir(release)).filter((name) => name.endsWith(".css")))
    expect(missingInStyles(await readFile(`${release}/${name}`, "utf8")), name).toEqual([]);
});

test("every script suits the oldest browsers, and the one that says so suits far older ones", async () => {
  for (const path of [`${release}/page.js`, "dist/service-worker.js"])
    expect(missingInScript(await readFile(path, "utf8")), path).toEqual([]);
  const guard = (await readFile("dist/index.html", "utf8")).match(/<script>(.+?)<\/script>/s)[1];
  expect(parse(guard, { ecmaVersion: 2015 }).body).not.toEqual([]);
});

test("the start-up message names those browsers", async () => {
  expect(await readFile("dist/index.html", "utf8")).toContain(
    `Chrome or Edge ${oldest.chrome}, Firefox ${oldest.firefox}, Safari ${oldest.safari} or later`,
  );
});
