// With no network: the single file, SCORM, and the hosted page after one visit.

import { readdir, readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "@playwright/test";
import { strFromU8, unzipSync } from "fflate";
import { exported } from "./support/downloads";
import { type Explorer, expect, test } from "./support/explorer";
import { workbook } from "./support/files";
import { lessonInManual, openLessonFile } from "./support/lessons";

const [SECOND, THIRD] = ["app-2222222222222222", "app-3333333333333333"];
const OFFLINE_FILE = "One file, for offline use";
const release = (await readdir("dist")).find((name) => name.startsWith("app-")) ?? "";

async function openFromDisk({ page }: Explorer, path: string) {
  await page.context().setOffline(true);
  await page.goto(pathToFileURL(resolve(path)).href);
}

test("the single file runs from disk, on workers, with the hosted page's numbers", async ({
  explorer,
  page,
}) => {
  await explorer.open();
  const table = await explorer.table();
  await openFromDisk(explorer, "dist/lf-explorer.html");
  await explorer.done();
  expect(page.workers().length).toBeGreaterThan(0);
  expect(await explorer.table()).toEqual(table);
  await explorer.choose("Language", "fr");
  await page.getByRole("button", { name: "Apprendre", exact: true }).click();
  await expect(page.locator(".lesson-list li")).toHaveCount(9);
  await page.locator(".further button").first().click();
  await expect(page.getByRole("heading", { name: "User's guide" })).toBeVisible();
});

test("the single file fits a workbook and runs another model, from disk", async ({ explorer, page }) => {
  await openFromDisk(explorer, "dist/lf-explorer.html");
  await explorer.click("District");
  await page.locator(".drop input").setInputFiles(
    workbook({
      Surveys: [
        ["examined", "positive"],
        [500, 40],
      ],
    }),
  );
  await explorer.click("Use this");
  await explorer.exhibited();
  await explorer.click("Compare");
  await explorer.openFile(JSON.stringify({ version: 1, model: "epifil", setting: {}, strategies: [{}] }));
  await expect(explorer.finding).toContainText("In EPIFIL");
});

test("the single file runs in a sandboxed frame that may fetch nothing", async ({ explorer, page }) => {
  explorer.site.headers["Content-Security-Policy"] = "connect-src 'none'";
  explorer.site.files.set(
    "host.html",
    '<iframe sandbox="allow-scripts" src="lf-explorer.html" width="1200" height="700"></iframe>',
  );
  await page.goto(`${explorer.site.url}host.html`);
  const frame = page.frameLocator("iframe");
  await frame.getByRole("slider", { name: "Coverage" }).fill("95");
  await expect(frame.locator("html")).toHaveAttribute("data-state", "done");
  await expect(frame.locator(".finding")).toContainText("“Yearly 95%” does best");
  expect([...explorer.site.served.keys()]).toEqual(["host.html", "lf-explorer.html"]);
});

test("a downloaded file holds the scenario, and can make another", async ({ explorer }) => {
  const name = "</script><!-- $& é";
  await explorer.open();
  await explorer.type("Strategy name", name);
  await openFromDisk(explorer, await exported(explorer, OFFLINE_FILE));
  await expect(explorer.box("Strategy name")).toHaveValue(name);
  await explorer.slide("Coverage", 41);
  const second = await exported(explorer, OFFLINE_FILE);
  expect(await readFile(second, "utf8")).not.toContain("file://");
  await openFromDisk(explorer, second);
  await expect(explorer.box("Coverage")).toHaveValue("41");
});

test("Share never gives away a path on the disk", async ({ explorer, page }) => {
  await explorer.open();
  await page.addInitScript("navigator.clipboard.writeText = () => Promise.reject()");
  const copy = await exported(explorer, OFFLINE_FILE);
  for (const [path, said] of [
    [copy, `${explorer.site.url}?lang=en#s=`],
    ["dist/lf-explorer.html", "no web address"],
  ]) {
    await openFromDisk(explorer, path);
    await explorer.click("Share");
    await expect(page.getByRole("status").first()).toContainText(said);
  }
});

/** A stand-in course player, which serves a package's page and notes what it is told. */
async function play({ page, site }: Explorer, packagePath: string) {
  const files = unzipSync(await readFile(packagePath));
  const manifest = await page.evaluate((xml) => {
    const parsed = new DOMParser().parseFromString(xml, "text/xml");
    const resource = parsed.querySelector("resource");
    return [
      parsed.querySelector("schemaversion")?.textContent,
      resource?.getAttribute("adlcp:scormtype"),
      resource?.getAttribute("href"),
    ];
  }, strFromU8(files["imsmanifest.xml"]));
  expect(manifest).toEqual(["1.2", "sco", "index.html"]);
  const named = strFromU8(files["imsmanifest.xml"]).match(/\w+\.xsd/g) ?? [];
  expect(Object.keys(files).sort()).toEqual(
    [...named, "ims_xml.xsd", "imsmanifest.xml", "index.html"].sort(),
  );
  site.files.set("package/index.html", Buffer.from(files["index.html"]));
  site.files.set(
    "player.html",
    `<script>
      window.calls = []; let status = "not attempted";
      const note = (call) => (calls.push(call), "true");
      window.API = {
        LMSInitialize: () => note("initialize"), LMSFinish: () => note("finish"), LMSCommit: () => note("commit"),
        LMSGetValue: (name) => (name.endsWith("student_id") ? (window.learner ?? "first") : status), LMSSetValue: (name, value) => note(name + "=" + (status = value)),
      };
    </script><iframe src="package/index.html" width="1300" height="740"></iframe>`,
  );
  await page.goto(`${site.url}player.html`);
  return { frame: page.frameLocator("iframe"), calls: () => page.evaluate(() => window.calls) };
}

const STARTED = ["initialize", "cmi.core.lesson_status=incomplete", "commit"];
const COMPLETED = [...STARTED, "cmi.core.lesson_status=completed", "commit"];

test("a lesson's SCORM package reports its score and completion at its end, and not before", async ({
  explorer,
  page,
}) => {
  await page.goto(`${explorer.site.url}?lesson=nets`);
  await expect(page.getByRole("heading", { name: "What do bed nets add?" })).toBeVisible();
  const { frame, calls } = await play(explorer, await exported(explorer, "SCORM 1.2 package"));
  await frame.getByRole("button", { name: "In the years after the last round" }).click();
  await frame.getByRole("slider", { name: "LLIN" }).fill("60");
  await expect(frame.locator(".explanation")).toBeVisible();
  expect(await calls()).toEqual(STARTED);
  await frame.getByRole("button", { name: "Finish the lesson" }).click();
  await page.locator("iframe").evaluate((shown) => shown.remove());
  const score = ["min=0", "max=100", "raw=100"].map((value) => `cmi.core.score.${value}`);
  expect(await calls()).toEqual([
    ...STARTED,
    ...score,
    "commit",
    ...COMPLETED.slice(STARTED.length),
    "finish",
  ]);
});

test("another lesson does not complete a lesson's package", async ({ explorer, page }) => {
  await page.goto(`${explorer.site.url}?lesson=uneven-bites`);
  await expect(page.locator(".choice").first()).toBeVisible();
  const { frame, calls } = await play(explorer, await exported(explorer, "SCORM 1.2 package"));
  await expect(frame.locator(".choice").first()).toBeVisible();
  await frame.getByRole("button", { name: "Learn", exact: true }).click();
  await frame.getByRole("button", { name: "What do bed nets add?" }).click();
  await frame.getByRole("button", { name: "In the years after the last round" }).click();
  await frame.getByRole("slider", { name: "LLIN" }).fill("60");
  await frame.getByRole("button", { name: "Finish the lesson" }).click();
  await expect(frame.getByRole("button", { name: "Finish the lesson" })).toHaveCount(0);
  expect(await calls()).toEqual(STARTED);
});

test("a package's lesson counts in another language, and each learner has their own progress", async ({
  explorer,
  page,
}) => {
  await explorer.open("?lesson=nets");
  await expect(page.locator(".choice").first()).toBeVisible();
  const { frame, calls } = await play(explorer, await exported(explorer, "SCORM 1.2 package"));
  await frame.locator(".choice").last().click();
  await frame.getByRole("combobox", { name: "Language" }).selectOption("fr");
  await expect(frame.getByRole("heading", { name: /moustiquaires/ })).toBeVisible();
  await frame.getByRole("slider").fill("60");
  await frame.locator(".lesson .primary").click();
  await expect
    .poll(calls)
    .toEqual(expect.arrayContaining(["cmi.core.score.raw=100", "cmi.core.lesson_status=completed"]));

  await page.addInitScript("window.learner = 'second'");
  await page.reload();
  await expect(frame.locator(".choice")).toHaveCount(3);
  expect(await calls()).toEqual(STARTED);
});

test("a trainer's own lesson can be opened again inside its package", async ({ explorer, page }) => {
  await explorer.open("#view=learn");
  await openLessonFile(explorer, await lessonInManual());
  await expect(page.locator(".choice").first()).toBeVisible();
  const { frame, calls } = await play(explorer, await exported(explorer, "SCORM 1.2 package"));
  await frame.getByRole("button", { name: "All lessons" }).click();
  await frame.getByRole("button", { name: "How long is long enough?" }).click();
  await frame.locator(".choice").last().click();
  await frame.getByRole("slider").fill("8");
  await frame.getByRole("button", { name: "Finish the lesson" }).click();
  await expect.poll(calls).toContain("cmi.core.lesson_status=completed");
});

test("the single file gives whole addresses where it is served, and no broken ones from disk", async ({
  explorer,
  page,
}) => {
  const code = page.getByRole("textbox", { name: "Paste this" });
  const openExport = async (item: string) => {
    await explorer.click("Export");
    await explorer.click(item);
  };
  await explorer.open("lf-explorer.html");
  await openExport("Printable brief");
  expect(await page.locator(".brief a").getAttribute("href")).toContain(
    `${explorer.site.url}lf-explorer.html?lang=en#s=`,
  );

  await openFromDisk(explorer, "dist/lf-explorer.html");
  await explorer.done();
  await openExport("Printable brief");
  await expect(page.locator(".brief .front")).toBeVisible();
  await expect(page.locator(".brief a")).toHaveCount(0);
  await page.keyboard.press("Escape");
  await openExport("Embed in a web page");
  await expect(code).toHaveValue("");
  await page.getByRole("textbox", { name: "Web address of this file" }).fill("https://example.org/lf.html");
  await expect(code).toHaveValue(/^<iframe src="https:\/\/example.org\/lf.html\?embed=1/);
});

test("a scenario's SCORM package reports completion once it has run", async ({ explorer }) => {
  await explorer.open();
  const { calls } = await play(explorer, await exported(explorer, "SCORM 1.2 package"));
  await expect.poll(calls).toEqual(COMPLETED);
});

function keptReleases(page: Page) {
  return page.evaluate(async () => {
    const worker = await navigator.serviceWorker.ready;
    return worker.installing || worker.waiting || !navigator.serviceWorker.controller
      ? []
      : (await caches.keys()).map((name) => name.split(" ").at(-1));
  });
}

test.describe("the hosted page", () => {
  test.use({ serviceWorkers: "allow" });

  test("keeps District and Models for offline use, but does not fetch the workbook reader ahead", async ({
    explorer,
    page,
  }) => {
    await explorer.open();
    await expect.poll(() => keptReleases(page)).toEqual([release]);
    expect([...explorer.site.served.keys()].filter((name) => name.includes("workbook"))).toEqual([]);
    explorer.site.close();
    await explorer.click("Manual");
    await expect(page.locator(".manual h2")).toBeVisible();
    await explorer.openModels();
    await explorer.click("What malaria nets do for LF");
    await explorer.exhibited();
  });

  test("works after one visit when the server is gone", async ({ explorer, page }) => {
    await explorer.open();
    await expect.poll(() => keptReleases(page)).toEqual([release]);
    explorer.site.close();
    await explorer.open("?scenario=scenarios/culex-15.json&lang=pt");
    await expect(explorer.html).toHaveAttribute("lang", "pt");
    await expect(page.getByRole("radio", { name: "Culex" })).toBeChecked();
    await page.goto(`${explorer.site.url}?lesson=nets`);
    await expect(page.getByRole("heading", { name: "Predict" })).toBeVisible();
  });

  test("prefers its kept copy to a proxy's page or a half-uploaded release, and can still export", async ({
    explorer,
    page,
  }) => {
    await explorer.open();
    await expect.poll(() => keptReleases(page)).toEqual([release]);
    const { site } = explorer;
    for (const name of ["index.html", "service-worker.js"])
      site.files.set(name, (await readFile(`dist/${name}`, "utf8")).replaceAll(release, SECOND));
    await explorer.open();
    await page.evaluate(async () => (await navigator.serviceWorker.ready).update());
    await expect.poll(() => keptReleases(page)).toEqual([release]);
    for (const status of [403, 429, 200]) {
      site.refusal = { status, page: "<html>Sign in" };
      await explorer.open();
    }
    await explorer.click("Export");
    await Promise.all([page.waitForEvent("download"), explorer.click(OFFLINE_FILE)]);
    await expect(explorer.alert).toContainText("cannot read workbooks");
  });

  test("leaves a neighbouring page's files alone", async ({ explorer, page }) => {
    await explorer.open();
    await expect.poll(() => keptReleases(page)).toEqual([release]);
    explorer.site.files.set("neighbour.html", "<p>Next door");
    await page.goto(`${explorer.site.url}neighbour.html`);
    for (const name of ["app-theirs.js", "theirs.json"]) {
      const fetched = () =>
        page.evaluate((name) => fetch(name, { cache: "no-store" }).then((found) => found.status), name);
      explorer.site.files.set(name, "1");
      expect(await fetched()).toBe(200);
      expect(await page.evaluate((name) => caches.match(name), name)).toBeUndefined();
    }
  });

  test("picks up each new release whole, and forgets all but the one before", async ({ explorer, page }) => {
    await explorer.open();
    await expect.poll(() => keptReleases(page)).toEqual([release]);
    const { files } = explorer.site;
    for (const [next, previous] of [
      [SECOND, release],
      [THIRD, SECOND],
    ]) {
      for (const name of await readdir(`dist/${release}`)) {
        const content = await readFile(`dist/${release}/${name}`);
        files.set(
          `${next}/${name}`,
          name === "en.ftl" ? String(content).replace("Your setting", next) : content,
        );
        files.set(`${previous}/${name}`, null);
      }
      for (const name of ["index.html", "service-worker.js"])
        files.set(name, (await readFile(`dist/${name}`, "utf8")).replaceAll(release, next));
      await explorer.open();
      await expect(page.getByRole("heading", { name: next })).toBeVisible();
      await expect.poll(() => keptReleases(page)).toEqual([previous, next]);
    }
    explorer.site.close();
    await explorer.open();
    await expect(page.getByRole("heading", { name: THIRD })).toBeVisible();
  });
});
