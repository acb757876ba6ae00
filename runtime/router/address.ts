import { router, type Url } from './current.js';

/** Empty segments do not count, so `/a/` and `/a` are one path. */
export function segmentsOf(path: string): string[] {
  return path.match(/[^/]+/g) ?? [];
}

function readHash({ href }: Url): string | undefined {
  const [page, hash = ''] = href.split('#');
  if (page == location.href.split('#')[0]) return hash;
}

/** The path and the query of `url`, still encoded. Nothing for a URL outside the app. */
export function addressOf(url: Url): [path?: string, query?: string] {
  const text = (router._read ?? readHash)(url);
  if (text == null) return [];
  const [path, query] = text.split(/\?(.*)/);
  return ['/' + segmentsOf(path).join('/'), query];
}
