// Whatever fails, the user is told what to do, the host of a frame is told, and their work can be had back.

import { readdir, readFile } from "node:fs/promises";
import { type Explorer, expect, test } from "./support/explorer";

const release = (await readdir("dist")).find((name) => name.startsWith("app-"));
const PROXY_PAGE = "<!doctype html><title>Sign in</title><p>Please sign in to the network";

/** Opens the page in a frame, and gives the errors that its host hears. */
async function frameIt({ page, site }: Explorer, attributes = 'src="./"') {
  site.files.set(
    "host.html",
    `<script>window.errors = []; addEventListener("message", ({ data }) => data.type === "lf-explorer:error" && errors.push(data))</script>
    <iframe ${attributes} width="1300" height="740"></iframe>`,
  );
  await page.goto(`${site.url}host.html`);
  return { frame: page.frameLocator("iframe"), errors: () => page.evaluate(() => window.errors) };
}

for (const [name, content, said] of [
  ["page.js", null, "script or styles could not be downloaded"],
  ["page.js", PROXY_PAGE, "script or styles could not be downloaded"],
  ["page.css", null, "script or styles could not be downloaded"],
  ["explorer.wasm", PROXY_PAGE, "Check your connection"],
  ["en.ftl", PROXY_PAGE, "Check your connection"],
] as const) {
  test(`${name}, ${content ? "replaced by a proxy's page" : "missing"}, is reported to the user and the host`, async ({
    explorer,
  }) => {
    explorer.site.files.set(`${release}/${name}`, content);
    const { frame, errors } = await frameIt(explorer);
    await expect(frame.getByRole("alert")).toContainText(said);
    await expect(frame.locator("html")).toHaveAttribute("data-state", "error");
    await expect
      .poll(errors)
      .toEqual([{ type: "lf-explorer:error", message: expect.stringContaining(said), fatal: true }]);
  });
}

test("a browser that is too old is told which will do, even if it cannot read the script", async ({
  explorer,
  page,
}) => {
  await page.addInitScript("CSS.supports = () => false");
  for (const script of [undefined, "this is not ) JavaScript"]) {
    if (script) explorer.site.files.set(`${release}/page.js`, script);
    await page.goto(`${explorer.site.url}?lang=fr`);
    await expect(explorer.alert).toContainText("Chrome ou Edge 106, Firefox 115, Safari 16.4");
  }
});

test("under the documented policy the site runs, and the single file says why it cannot", async ({
  explorer,
  page,
}) => {
  explorer.site.headers["Content-Security-Policy"] =
    "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self' 'unsafe-inline'; img-src 'self' data:";
  await explorer.open();
  await expect(page.getByText("If this message stays")).toHaveCount(0);
  await page.goto(`${explorer.site.url}lf-explorer.html`);
  await expect(page.getByText("security policy forbids it")).toBeVisible();
});

test("after a panic the scenario can be had back, and a reload does not panic again", async ({
  explorer,
  context,
}) => {
  // The usual page fails any test in which there is a panic.
  const page = await context.newPage();
  const html = page.locator("html");
  await page.goto(explorer.site.url);
  await page.getByRole("slider", { name: "Coverage" }).fill("72");
  await expect(html).toHaveAttribute("data-state", "done");
  await expect(page).toHaveURL(/#s=/);
  const link = page.url();
  await page.workers()[0].evaluate(() => self.postMessage("nonsense"));
  await expect(page.getByRole("alert")).toContainText("hit a fault");
  const [saved] = await Promise.all([
    page.waitForEvent("download"),
    page.getByText("Save your scenario").click(),
  ]);
  expect(JSON.parse(await readFile(await saved.path(), "utf8")).strategies[0].mda[0].coverage).toBe(0.72);
  await expect(page.getByText("Try the same link again")).toHaveAttribute("href", link);
  await page.reload();
  await expect(html).toHaveAttribute("data-state", "done");
  expect(page.url()).toBe(explorer.site.url);
});

test("a host is told when the module stops", async ({ explorer, page }) => {
  const { frame, errors } = await frameIt(explorer);
  await expect(frame.locator("html")).toHaveAttribute("data-state", "done");
  await page
    .frames()[1]
    .addScriptTag({ content: 'throw new WebAssembly.RuntimeError("out of memory")' })
    .catch(() => {});
  await expect.poll(errors).toEqual([expect.objectContaining({ fatal: true })]);
  await expect(frame.getByRole("textbox")).toHaveValue(/"version":1/);
});

test("in a frame that forbids downloads, Save and Export offer the full page", async ({ explorer }) => {
  const { frame } = await frameIt(explorer, 'src="./" sandbox="allow-scripts allow-same-origin"');
  await frame.getByRole("button", { name: "Save" }).click();
  await expect(frame.getByRole("status").first()).toContainText(/forbids downloads.*#s=/);
  await frame.getByRole("button", { name: "Export" }).click();
  await expect(frame.getByRole("dialog").getByRole("link")).toHaveAttribute("href", /#s=/);
});
