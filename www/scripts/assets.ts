// The page's files: fetched from the release's folder or, in the single file, read from the page itself.

/** What a downloaded single file opens with. */
export interface Preset {
  scenario?: string;
  lesson?: string;
  language?: string;
  scorm?: boolean;
  /** The site that it came from, for links. */
  home?: string;
}

function scriptAddress(source: BlobPart): string {
  return URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
}

export class Assets {
  private readonly script = document.currentScript as HTMLScriptElement;
  readonly isSingleFile = !this.script.src;
  readonly preset: Preset = JSON.parse(document.getElementById("preset")?.textContent ?? "{}");
  readonly workerUrl = this.script.src || scriptAddress(this.script.text);
  private readonly modules = new Map<string, Promise<WebAssembly.Module>>();
  private analysisUrl: string | undefined;

  /** The analysis script, like the page's, also serves as its workers'. */
  get analysisWorkerUrl(): string {
    this.analysisUrl ??= this.isSingleFile
      ? scriptAddress(this.embedded("analysis.js"))
      : new URL("analysis.js", this.script.src).href;
    return this.analysisUrl;
  }

  private embedded(name: string): Uint8Array<ArrayBuffer> {
    const encoded = document.head.querySelector(`[data-asset="${name}"]`)?.textContent;
    if (!encoded) throw new Error(name);
    const decoded = atob(encoded);
    return new Uint8Array(decoded.length).map((_, place) => decoded.charCodeAt(place));
  }

  /** A WebAssembly module, compiled once. A failed download is tried again the next time. */
  module(name: string): Promise<WebAssembly.Module> {
    const module = this.modules.get(name) ?? this.bytes(name).then(WebAssembly.compile);
    this.modules.set(name, module);
    module.catch(() => this.modules.delete(name));
    return module;
  }

  /** Taking bytes, not a stream, works on hosts that give WebAssembly the wrong MIME type. */
  async bytes(name: string): Promise<Uint8Array<ArrayBuffer>> {
    if (this.isSingleFile) return this.embedded(name);
    const response = await fetch(new URL(name, this.script.src));
    if (!response.ok) throw new Error(`${name}: ${response.status}`);
    return new Uint8Array(await response.arrayBuffer());
  }

  async text(name: string): Promise<string> {
    return new TextDecoder().decode(await this.bytes(name));
  }

  async run(name: string): Promise<void> {
    const script = document.createElement("script");
    if (this.isSingleFile) {
      script.text = await this.text(name);
      document.head.append(script);
      return;
    }
    script.src = new URL(name, this.script.src).href;
    await new Promise((loaded, failed) => {
      Object.assign(script, { onload: loaded, onerror: failed });
      document.head.append(script);
    });
  }
}
