// The search text lives in the address, so that it survives a reload and can be shared.
import { GlobalProvider } from 'enbind';

export function currentSearch(): string {
  return GlobalProvider.route.query.get('q') ?? '';
}

/** `path`, with the search text as its query. */
export function withSearch(path: string, q = currentSearch()): string {
  return q ? `${path}?${new URLSearchParams({ q })}` : path;
}
