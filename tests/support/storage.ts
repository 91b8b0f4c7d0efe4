// What the page keeps on the device.

import type { Page } from "@playwright/test";

/** Every entry, by its key. Those that are not text are left empty. */
export function storedEntries(page: Page): Promise<Record<string, string>> {
  return page.evaluate(async () => {
    const result = <T>(request: IDBRequest<T>) =>
      new Promise<T>((resolve) => request.addEventListener("success", () => resolve(request.result)));
    if (!(await indexedDB.databases()).length) return {};
    const database = await result(indexedDB.open("lf-explorer"));
    const store = database.transaction("kept").objectStore("kept");
    const [keys, values] = await Promise.all([result(store.getAllKeys()), result(store.getAll())]);
    database.close();
    return Object.fromEntries(
      keys.map((key, place) => [key, typeof values[place] === "string" ? values[place] : ""]),
    );
  });
}

export async function storedKeys(page: Page): Promise<string[]> {
  return Object.keys(await storedEntries(page));
}

/** While it is full, nothing can be written, as when the browser's quota is used up. */
export function setStorageFull(page: Page, isFull: boolean): Promise<void> {
  return page.evaluate((isFull) => {
    const prototype = IDBObjectStore.prototype as IDBObjectStore & { usualPut?: IDBObjectStore["put"] };
    prototype.usualPut ??= prototype.put;
    const refuse = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
    prototype.put = isFull ? refuse : prototype.usualPut;
  }, isFull);
}
