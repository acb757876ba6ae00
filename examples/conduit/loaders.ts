// The data of the routes. On the server it goes into the page, so the browser does not ask again.
import { type CurrentRoute, httpError } from 'enbind';
import { articlePath } from './commands.js';
import { PAGE_SIZE, pageNumberOf } from './paging.js';
import type { ApiError, Session } from './session.js';
import type { Article, Comment, Page, Profile } from './types.js';

async function get<Reply>({ context }: CurrentRoute, path: string, signal: AbortSignal): Promise<Reply> {
  try {
    return await (context as Session).api<Reply>('GET', path, undefined, signal);
  } catch (error) {
    const { status } = error as ApiError;
    throw httpError(status, status === 404 ? 'Not found' : 'Something went wrong');
  }
}

function getPage(route: CurrentRoute, filter: Record<string, string>, signal: AbortSignal): Promise<Page> {
  const query = new URLSearchParams({ ...filter, limit: String(PAGE_SIZE), offset: String((pageNumberOf(route.query) - 1) * PAGE_SIZE) });
  return get(route, `/articles${route.query.has('feed') ? '/feed' : ''}?${query}`, signal);
}

/** The home page shows even where a part of it cannot be loaded. */
export async function loadHome(route: CurrentRoute, signal: AbortSignal) {
  const { tag } = route.params;
  const [page, { tags }] = await Promise.all([
    getPage(route, tag ? { tag } : {}, signal).catch(() => null),
    get<{ tags: string[] }>(route, '/tags', signal).catch(() => ({ tags: [] })),
  ]);
  if (!page) route.data.status = 503;
  return { page, tags };
}

export function profileLoader(relation: 'author' | 'favorited') {
  return async (route: CurrentRoute, signal: AbortSignal) => {
    const { username } = route.params;
    const [{ profile }, page] = await Promise.all([get<{ profile: Profile }>(route, `/profiles/${encodeURIComponent(username)}`, signal), getPage(route, { [relation]: username }, signal)]);
    return { profile, page };
  };
}

export function loadArticle(route: CurrentRoute, signal: AbortSignal) {
  return get<{ article: Article }>(route, articlePath(route.params.slug), signal);
}

export async function loadDiscussion(route: CurrentRoute, signal: AbortSignal) {
  const [{ article }, { comments }] = await Promise.all([
    loadArticle(route, signal),
    get<{ comments: Comment[] }>(route, `${articlePath(route.params.slug)}/comments`, signal).catch(() => ({ comments: [] })),
  ]);
  return { article, comments };
}
