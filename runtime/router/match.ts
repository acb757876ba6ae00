import { DEV } from '../env.js';
import { addressOf, segmentsOf } from './address.js';
import { router, type Url } from './current.js';
import type { CurrentRoute, Route, RouteParams } from './types.js';

export type Match = [route: Route, params: RouteParams, pattern: string];

/** Where a URL leads. */
export type Destination = [route: CurrentRoute, found: Match, query?: string];

// The kinds of segment in a pattern, the most specific first.
const TEXT = 0;
const REQUIRED = 1;
const OPTIONAL = 2;
const REST = 3;

function kindOf(part: string): number {
  return part == '**' ? REST : part[0] != ':' ? TEXT : part.endsWith('?') ? OPTIONAL : REQUIRED;
}

function matchFrom(start: number, parts: string[], [value, ...others]: string[]): RouteParams | undefined {
  const part = parts[start];
  if (!part) return value ? undefined : [];
  const kind = kindOf(part);
  if (kind == REST) return [];
  const optional = kind == OPTIONAL;
  const rest = value && (kind != TEXT || part == value) && matchFrom(start + 1, parts, others);
  if (rest) return kind == TEXT ? rest : [{ parameter: part.replace(/[:?]/g, ''), optional, start, value }, ...rest];
  if (optional) return matchFrom(start + 1, parts, [value, ...others]);
}

/** The route for an encoded path. The first segment in which two patterns differ in kind decides between them. */
export function match(path: string): Match | undefined {
  let segments;
  try {
    segments = segmentsOf(path).map(decodeURIComponent);
  } catch {
    throw Error(DEV ? `enbind: the address ${path} is malformed. Encode each segment with encodeURIComponent.` : 'Malformed address ' + path);
  }
  let best: Match | undefined;
  let bestRank = '';
  for (const pattern in router._routes) {
    const parts = segmentsOf(pattern);
    const params = matchFrom(0, parts, segments);
    const rank = parts.map(kindOf).join();
    if (params && (!best || rank < bestRank)) {
      best = [router._routes[pattern], params, pattern];
      bestRank = rank;
    }
  }
  return best;
}

export function locate(url: Url): Destination {
  const [path, query] = addressOf(url) as [string, string?];
  const found = match(path);
  if (!found) throw Error(DEV ? `enbind: no route matches ${path}. Add one, or the fallback '**'.` : 'No route ' + path);
  const params = Object.fromEntries(found[1].map(({ parameter, value }) => [parameter, value]));
  return [{ path, params, query: new URLSearchParams(query), data: found[0].data ?? {} }, found, query];
}
