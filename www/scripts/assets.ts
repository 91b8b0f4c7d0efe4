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

export class Assets {
  private readonly script = document.currentScript as HTMLScriptElement;
  readonly isSingleFile = !this.script.src;
  readonly preset: Preset = JSON.parse(document.getElementById("preset")?.textContent ?? "{}");
  readonly workerUrl =
    this.script.src || URL.createObjectURL(new Blob([this.script.text], { type: "text/javascript" }));

  /** Taking bytes, not a stream, works on hosts that give WebAssembly the wrong MIME type. */
  async bytes(name: string): Promise<Uint8Array<ArrayBuffer>> {
    if (this.isSingleFile) {
      const encoded = document.head.querySelector(`[data-asset="${name}"]`)?.textContent;
      if (!encoded) throw new Error(name);
      const decoded = atob(encoded);
      return new Uint8Array(decoded.length).map((_, place) => decoded.charCodeAt(place));
    }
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
