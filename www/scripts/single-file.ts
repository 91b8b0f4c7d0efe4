// Folds a release into one HTML file. The build and the page's own download both use this.

import type { Preset } from "./assets";

function base64(bytes: Uint8Array): string {
  const CHUNK = 0x8000;
  let binary = "";
  for (let start = 0; start < bytes.length; start += CHUNK)
    binary += String.fromCharCode(...bytes.subarray(start, start + CHUNK));
  return btoa(binary);
}

/** `read` gives the bytes of a file in the release's folder. */
export async function singleFile(
  read: (name: string) => Promise<Uint8Array>,
  preset: Preset,
): Promise<string> {
  const text = async (name: string): Promise<string> => new TextDecoder().decode(await read(name));
  const names: string[] = JSON.parse(await text("files.json"));
  const assets = await Promise.all(
    names.map(
      async (name) => `<script type="text/plain" data-asset="${name}">${base64(await read(name))}</script>`,
    ),
  );
  // An escaped "<" cannot end the element, whatever a strategy is called.
  const presetElement = `<script type="application/json" id="preset">${JSON.stringify(preset).replaceAll("<", "\\u003c")}</script>`;
  const head = [`<style>${await text("page.css")}</style>`, presetElement, ...assets].join("\n");
  const script = `<script>${await text("page.js")}</script>`;
  return (await text("template.txt"))
    .replace("<!-- body -->", () => script)
    .replace("<!-- head -->", () => head);
}
