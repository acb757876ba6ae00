import { server } from '../platform.js';
import type { Bag } from '../values.js';
import { decode, segmentsOf } from './address.js';
import { currentRouter } from './current.js';
import type { CurrentRoute, Route, RouteParams } from './types.js';

export type Match = [route: Route, params: RouteParams, pattern: string, data?: Bag];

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
export function match(path: string, routes = currentRouter()._routes): Match | undefined {
  const segments = segmentsOf(path).map(decode);
  let best: Match | undefined;
  let bestRank = '';
  for (const pattern in routes) {
    const parts = segmentsOf(pattern);
    const params = matchFrom(0, parts, segments);
    const rank = parts.map(kindOf).join();
    if (params && (!best || rank < bestRank)) {
      best = [routes[pattern], params, pattern];
      bestRank = rank;
    }
  }
  return best;
}

/** An address as the route of `found` sees it. */
export function describe(found: Match, path: string, query?: string): CurrentRoute {
  const [{ data = {} }, params] = found;
  return {
    path,
    params: Object.fromEntries(params.map(({ parameter, value }) => [parameter, value])),
    query: new URLSearchParams(query),
    data: (found[3] ??= server ? server._copy(data) : data),
    context: currentRouter()._context,
  };
}
