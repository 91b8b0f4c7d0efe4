// A bare static host on localhost. It serves dist/ from a sub-folder and gives
// WebAssembly the wrong MIME type, as some real hosts do.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";

const FOLDER = "/courses/lf explorer/";
const TYPES: Record<string, string> = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript" };

export interface Site {
  url: string;
  /** Files served besides, or in place of, those of dist/. A null is not found. */
  files: Map<string, string | Buffer | null>;
  headers: Record<string, string>;
  /** What a proxy answers to every request, in place of the site. */
  refusal?: { status: number; page: string };
  /** Each file served so far, by its path within the site. */
  served: Map<string, Buffer>;
  close(): void;
}

export async function serveSite(): Promise<Site> {
  const server = createServer(async (request, response) => {
    const path = decodeURIComponent(new URL(request.url ?? "", "http://localhost").pathname);
    const name = path.slice(FOLDER.length) || "index.html";
    if (site.refusal) {
      response.writeHead(site.refusal.status, { "Content-Type": "text/html" }).end(site.refusal.page);
      return;
    }
    const given = site.files.get(name);
    const body = given === undefined ? await readFile(join("dist", name)).catch(() => null) : given;
    if (!path.startsWith(FOLDER) || body === null) {
      response.writeHead(404).end();
      return;
    }
    site.served.set(name, Buffer.from(body));
    const type = TYPES[extname(name)] ?? "application/octet-stream";
    response.writeHead(200, { "Content-Type": type, ...site.headers }).end(body);
  });
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  const site: Site = {
    url: encodeURI(`http://127.0.0.1:${(server.address() as AddressInfo).port}${FOLDER}`),
    files: new Map(),
    headers: {},
    served: new Map(),
    close: () => server.close().closeAllConnections(),
  };
  return site;
}
