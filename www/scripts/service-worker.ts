// Keeps the release for use offline: the part for workbooks and boundaries once it has been used, and all else at once.
//
// The page itself comes from the network when it can, so a new release is seen at
// the next visit. A release's other files never change, as their folder is named by
// their hash. The release before is kept too, for tabs that still show it.

import { isErrorPage } from "./error-page";

/** The build fills these in. */
declare const RELEASE: string;
declare const FILES: string[];

interface WorkerEvent extends Event {
  request: Request;
  clientId: string;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

interface Scope {
  registration: { scope: string };
  clients: { claim(): Promise<void>; get(id: string): Promise<{ url: string } | undefined> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
}

const PATIENCE_MILLISECONDS = 3000;
const RELEASE_FOLDER = /app-[0-9a-f]{16}\//;

const scope = self as unknown as Scope;
const home = scope.registration.scope;
/** Several copies of the site may share an origin. */
const family = `lf-explorer ${home} `;
const own = (): Promise<Cache> => caches.open(family + RELEASE);

const pathOf = (url: string): string => url.slice(home.length).replace(/[?#].*/, "");
const isOwnPage = (url: string): boolean => url.startsWith(home) && ["", "index.html"].includes(pathOf(url));

/** Fails unless the answer is the file itself. It is read only once, as a copy of a stream is slow. */
async function checked(response: Response, name: string): Promise<Response> {
  const bytes = await response.arrayBuffer();
  if (!response.ok || isErrorPage(name, new TextDecoder().decode(bytes.slice(0, 200))))
    throw new Error(`${name} was not served`);
  return new Response(bytes, { headers: response.headers });
}

/** Nothing is kept until everything has come. */
async function install(): Promise<void> {
  const page = await fetch(`${home}index.html`, { cache: "no-cache" });
  const text = await page.text();
  if (!text.includes(RELEASE)) throw new Error("the host is part of the way through an update");
  const files = await Promise.all(
    FILES.map(async (name) => [name, await checked(await fetch(name), name)] as const),
  );
  const cache = await own();
  await Promise.all(files.map(([name, response]) => cache.put(name, response)));
  await cache.put(home, new Response(text, { headers: page.headers }));
  await scope.skipWaiting();
}

async function activate(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name.startsWith(family) && name !== family + RELEASE);
  // The page is stored last, so a release without it was never finished.
  const pages = await Promise.all(older.map((cacheName) => caches.match(home, { cacheName })));
  const lastWhole = older.filter((_, place) => pages[place]).pop();
  await Promise.all(older.filter((name) => name !== lastWhole).map((name) => caches.delete(name)));
  await scope.clients.claim();
}

/** Fails unless it is our page, and the files that start its release have been uploaded too. */
async function checkedPage(response: Response): Promise<Response> {
  const folder = response.ok && (await response.clone().text()).match(RELEASE_FOLDER)?.[0];
  if (!folder) throw new Error("the page was not served");
  if (folder === `${RELEASE}/`) return response;
  const isThere = async (name: string): Promise<boolean> =>
    (await fetch(home + folder + name, { method: "HEAD" })).ok;
  if ((await Promise.all(["page.js", "page.css", "explorer.wasm"].map(isThere))).includes(false))
    throw new Error("the host is part of the way through an update");
  return response;
}

/** A poor connection is given a few seconds, if there is a kept copy to fall back on. */
async function freshOrKept(
  fresh: Promise<Response>,
  sound: Promise<Response>,
  kept: Response | undefined,
): Promise<Response> {
  const late = new Promise<Response>((give) => kept && setTimeout(give, PATIENCE_MILLISECONDS, kept));
  return Promise.race([sound, late]).catch(() => kept ?? fresh);
}

async function answer({ request, clientId }: WorkerEvent, isOfRelease: boolean): Promise<Response> {
  const cache = await own();
  if (request.mode === "navigate") {
    const fresh = fetch(new Request(request, { cache: "no-cache" }));
    return freshOrKept(fresh, fresh.then(checkedPage), await cache.match(home));
  }
  if (!isOfRelease && !isOwnPage((await scope.clients.get(clientId))?.url ?? "")) return fetch(request);
  const kept = await (isOfRelease ? caches.match(request, { ignoreVary: true }) : cache.match(request));
  if (kept && isOfRelease) return kept;
  const fresh = fetch(request);
  const sound = fresh.then(async (response) => {
    cache.put(request, await checked(response.clone(), pathOf(request.url)));
    return response;
  });
  return freshOrKept(fresh, sound, kept);
}

scope.addEventListener("install", (event) => event.waitUntil(install()));
scope.addEventListener("activate", (event) => event.waitUntil(activate()));
scope.addEventListener("fetch", (event) => {
  const { request } = event;
  const path = pathOf(request.url);
  const isOfRelease = path.search(RELEASE_FOLDER) === 0;
  // Other pages in the same folder, and their files, are none of our business.
  const isOurs = request.mode === "navigate" ? isOwnPage(request.url) : isOfRelease || path.endsWith(".json");
  if (request.method === "GET" && request.url.startsWith(home) && isOurs)
    event.respondWith(answer(event, isOfRelease));
});
