// What the forms do: in the browser, or on the server for a post without JavaScript. Most give the address to go to.
import { GlobalProvider, type Issue } from 'enbind';
import { articleUrl, profileUrl } from './addresses.js';
import type { Draft, Login, NewComment, Register, Settings } from './models.js';
import { ApiError, session } from './session.js';
import type { Article, Comment, User } from './types.js';

async function changeUser(method: string, path: string, fields: object): Promise<User> {
  const { user } = await session().api<{ user: User }>(method, path, { user: fields });
  session().signIn(user);
  return user;
}

export async function login(fields: Login): Promise<string> {
  await changeUser('POST', '/users/login', fields);
  return '/';
}

export async function register(fields: Register): Promise<string> {
  await changeUser('POST', '/users', fields);
  return '/';
}

export async function logout(): Promise<string> {
  session().signOut();
  return '/';
}

export async function saveSettings({ password, ...fields }: Settings): Promise<string> {
  return profileUrl((await changeUser('PUT', '/user', { ...fields, ...(password && { password }) })).username);
}

export function articlePath(slug: string): string {
  return `/articles/${encodeURIComponent(slug)}`;
}

export async function publish({ tag, ...draft }: Draft, slug?: string): Promise<string> {
  const tagList = [...new Set([...draft.tagList, tag.trim()])].filter(Boolean);
  const { article } = await session().api<{ article: Article }>(slug ? 'PUT' : 'POST', slug ? articlePath(slug) : '/articles', { article: { ...draft, tagList } });
  return articleUrl(article.slug);
}

export async function deleteArticle(slug: string): Promise<string> {
  await session().api('DELETE', articlePath(slug));
  return '/';
}

export async function addComment(comment: NewComment, slug: string): Promise<Comment> {
  return (await session().api<{ comment: Comment }>('POST', `${articlePath(slug)}/comments`, { comment })).comment;
}

export function issuesOf(error: unknown): { issues: Issue[] } {
  if (error instanceof ApiError) return { issues: error.issues };
  throw error;
}

/** Goes where a command leads, or gives its issues. */
export function go(command: Promise<string>): Promise<{ issues: Issue[] } | undefined> {
  return command.then(async (path) => void (await GlobalProvider.navigateRoute(path)), issuesOf);
}
