// Keeps the release for use offline: the part for workbooks and boundaries once it has been used, and all else at once.
//
// The page itself comes from the network when it can, so a new release is seen at
// the next visit. A release's other files never change, as their folder is named by
// their hash. The release before is kept too, for tabs that still show it.

/** The build fills these in. */
declare const RELEASE: string;
declare const FILES: string[];

interface WorkerEvent extends Event {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

interface Scope {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
}

const PATIENCE_MILLISECONDS = 3000;

const scope = self as unknown as Scope;
const home = scope.registration.scope;
/** Several copies of the site may share an origin. */
const family = `lf-explorer ${home} `;
const own = (): Promise<Cache> => caches.open(family + RELEASE);

async function install(): Promise<void> {
  const cache = await own();
  const page = await fetch(`${home}index.html`, { cache: "no-cache" });
  const text = await page.text();
  if (!text.includes(RELEASE)) throw new Error("the host is part of the way through an update");
  await cache.addAll(FILES);
  await cache.put(home, new Response(text, { headers: page.headers }));
  await scope.skipWaiting();
}

async function activate(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name.startsWith(family) && name !== family + RELEASE);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await scope.clients.claim();
}

/** A poor connection is given a few seconds, if there is a kept copy to fall back on. */
async function freshOrKept(fresh: Promise<Response>, kept: Response | undefined): Promise<Response> {
  if (!kept) return fresh;
  const late = new Promise<Response>((give) => setTimeout(give, PATIENCE_MILLISECONDS, kept));
  return Promise.race([fresh.then((response) => (response.status < 500 ? response : kept)), late]).catch(
    () => kept,
  );
}

async function answer(request: Request, path: string): Promise<Response> {
  const kept = path.startsWith("app-") && (await caches.match(request, { ignoreVary: true }));
  if (kept) return kept;
  const cache = await own();
  if (request.mode === "navigate")
    return freshOrKept(fetch(new Request(request, { cache: "no-cache" })), await cache.match(home));
  const fresh = fetch(request).then((response) => {
    if (response.ok) cache.put(request, response.clone());
    return response;
  });
  return freshOrKept(fresh, await cache.match(request));
}

scope.addEventListener("install", (event) => event.waitUntil(install()));
scope.addEventListener("activate", (event) => event.waitUntil(activate()));
scope.addEventListener("fetch", (event) => {
  const { request } = event;
  const path = request.url.slice(home.length).replace(/[?#].*/, "");
  // Other pages in the same folder are none of our business.
  const isOurs = request.mode === "navigate" ? ["", "index.html"].includes(path) : /^app-|\.json$/.test(path);
  if (request.method === "GET" && request.url.startsWith(home) && isOurs)
    event.respondWith(answer(request, path));
});

export {};
