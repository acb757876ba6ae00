import { DEV } from '../env.js';
import { decode, partsOf, segmentsOf } from './address.js';
import { router } from './current.js';
import type { CurrentRoute, Route, RouteParams } from './types.js';

export type Match = [route: Route, params: RouteParams, pattern: string];

/** Where an address leads. */
export interface Destination {
  _address: string;
  _path: string;
  /** The query as the address has it. */
  _query?: string;
  _found: Match;
  /** What `routeOf` has made of it. */
  _route?: CurrentRoute;
}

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
  const segments = segmentsOf(path).map(decode);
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

/** The start needs no route: without one, it shows no view. */
export function locate(address: string): Destination {
  const [path, query] = partsOf(address);
  const found = match(path);
  if (!found && path != '/') throw Error(DEV ? `enbind: no route matches ${path}. Add one, or the fallback '**'.` : 'No route ' + path);
  return { _address: address, _path: path, _query: query, _found: found ?? [{}, [], path] };
}

/** `destination` as the route of `found` sees it: that of its own view, or of one around it. */
export function describe(destination: Destination, [route, params]: Match): CurrentRoute {
  return {
    path: destination._path,
    params: Object.fromEntries(params.map(({ parameter, value }) => [parameter, value])),
    query: new URLSearchParams(destination._query),
    data: route.data ?? {},
  };
}

export function routeOf(destination: Destination): CurrentRoute {
  return (destination._route ??= describe(destination, destination._found));
}
