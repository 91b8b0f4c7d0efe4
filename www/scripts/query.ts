// The part of the address before the "#": how the page is shown, not what it shows.

export function query(name: string): string | null {
  return new URLSearchParams(location.search).get(name);
}

export function setQuery(name: string, value: string | null): void {
  const url = new URL(location.href);
  if (value === null) url.searchParams.delete(name);
  else url.searchParams.set(name, value);
  try {
    history.replaceState(null, "", url);
  } catch {
    // Sandboxed frames forbid this, and the page works without it.
  }
}
