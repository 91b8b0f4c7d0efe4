/** A proxy or a hotel's network may answer any request with a page of its own, and call that a success. */
export function isErrorPage(name: string, start: string): boolean {
  return /^\s*<(?!\?xml)/.test(start) && !/\.(txt|svg|xsd)$/.test(name);
}
