// The page's files: fetched from the release's folder or, in the single file, read from the page itself.

import { isErrorPage } from "./error-page";

/** The build fills this in: where each of the small modules starts and ends in the file that holds them all. */
declare const SMALL_MODULES: Partial<Record<string, [number, number]>>;
const MODULE_BUNDLE = "small-modules.bin";

/** The fields that scripts read of `lf_single_file::Preset`, which is what a downloaded single file opens with. */
interface Preset {
  lesson?: string | null;
  language?: string | null;
  scorm?: boolean;
  home?: string | null;
}

function scriptAddress(source: BlobPart): string {
  return URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
}

export class Assets {
  private readonly script = document.currentScript as HTMLScriptElement;
  readonly isSingleFile = !this.script.src;
  readonly presetJson = document.getElementById("preset")?.textContent ?? undefined;
  readonly preset: Preset = JSON.parse(this.presetJson ?? "{}");
  readonly workerUrl = this.script.src || scriptAddress(this.script.text);
  private readonly modules = new Map<string, Promise<WebAssembly.Module>>();
  private bundle?: Promise<Uint8Array<ArrayBuffer>>;
  /** How many modules are on their way. */
  downloads = 0;

  /** The page's own address, without anything that says what it shows. */
  get home(): string {
    // A link must not give away a path on the user's disk.
    const own = location.protocol.startsWith("http") ? location.origin + location.pathname : "";
    return this.preset.home?.startsWith("http") ? this.preset.home : own;
  }

  /** A release's folder is named after its contents. The single file has no folder, so its parts' sizes stand in. */
  get release(): string {
    const parts = Array.from(document.head.querySelectorAll("[data-asset]"));
    return this.script.src || parts.map((part) => part.textContent?.length).join();
  }

  private embedded(name: string): Uint8Array<ArrayBuffer> {
    const encoded = document.head.querySelector(`[data-asset="${name}"]`)?.textContent;
    if (!encoded) throw new Error(name);
    const decoded = atob(encoded);
    return new Uint8Array(decoded.length).map((_, place) => decoded.charCodeAt(place));
  }

  /** A WebAssembly module, compiled once. A failed download is tried again the next time. */
  module(name: string): Promise<WebAssembly.Module> {
    let module = this.modules.get(name);
    if (!module) {
      module = this.bytesOfModule(name).then(WebAssembly.compile);
      this.modules.set(name, module);
      this.downloads++;
      module.catch(() => this.modules.delete(name)).finally(() => this.downloads--);
    }
    return module;
  }

  private async bytesOfModule(name: string): Promise<Uint8Array<ArrayBuffer>> {
    const place = SMALL_MODULES[name];
    if (!place) return this.bytes(name);
    this.bundle ??= this.bytes(MODULE_BUNDLE).catch((error: unknown) => {
      this.bundle = undefined;
      throw error;
    });
    return (await this.bundle).subarray(...place);
  }

  /** Taking bytes, not a stream, works on hosts that give WebAssembly the wrong MIME type. */
  async bytes(name: string): Promise<Uint8Array<ArrayBuffer>> {
    if (this.isSingleFile) return this.embedded(name);
    const response = await fetch(new URL(name, this.script.src));
    if (!response.ok) throw new Error(`${name}: ${response.status}`);
    const bytes = new Uint8Array(await response.arrayBuffer());
    if (isErrorPage(name, new TextDecoder().decode(bytes.subarray(0, 200))))
      throw new Error(`${name}: a web page`);
    return bytes;
  }

  async text(name: string): Promise<string> {
    return new TextDecoder().decode(await this.bytes(name));
  }
}
