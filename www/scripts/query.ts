// The part of the address before the "#": how the page is shown, not what it shows.

export function query(name: string): string | null {
  return new URLSearchParams(location.search).get(name);
}
