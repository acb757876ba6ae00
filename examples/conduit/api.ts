// A small RealWorld API. It checks JSON with the classes of the forms.
import { schemaOf } from 'enbind';
import { type Account, accounts, addAccount, addEntry, addRemark, entries, type Entry, type Remark } from './database.js';
import { Draft, Login, NewComment, Register, Settings } from './models.js';
import type { Article, Comment, Profile, User } from './types.js';

interface Call {
  request: Request;
  query: URLSearchParams;
  /** The segments of the path that the endpoint has a `*` for. */
  names: string[];
  viewer?: Account;
}

function refuse(status: number, key: string, text: string): never {
  throw Response.json({ errors: { [key]: [text] } }, { status });
}

/** `current` has the values for what the body leaves out. */
async function read<Model extends object>({ request }: Call, key: string, type: new () => Model, current = {}): Promise<Model> {
  const body = await request.json().catch(() => refuse(400, 'body', 'is not JSON'));
  const result = await schemaOf(type, { strict: true })['~standard'].validate({ ...new type(), ...current, ...body?.[key] });
  return result.issues ? refuse(422, String(result.issues[0].path?.[0] ?? key), 'is invalid') : result.value;
}

const memberOf = ({ viewer }: Call): Account => viewer ?? refuse(401, 'token', 'is missing');
const accountOf = ({ names }: Call): Account => accounts.find(({ username }) => username === names[0]) ?? refuse(404, 'profile', 'not found');
const entryOf = ({ names }: Call): Entry => entries.find(({ slug }) => slug === names[0]) ?? refuse(404, 'article', 'not found');

function owned<Item extends Entry | Remark>(call: Call, item: Item): Item {
  return item.author === memberOf(call) ? item : refuse(403, 'author', 'is another user');
}

function expectFree(fields: Pick<User, 'username' | 'email'>, own?: Account): void {
  for (const key of ['username', 'email'] as const) if (accounts.some((other) => other !== own && other[key] === fields[key])) refuse(409, key, 'has already been taken');
}

const asUser = ({ username, email, bio, image, token }: Account): { user: User } => ({ user: { username, email, bio, image, token } });
const asProfile = ({ viewer }: Call, account: Account): Profile => ({ username: account.username, bio: account.bio, image: account.image, following: !!viewer?.follows.has(account) });
const asComment = (call: Call, remark: Remark): Comment => ({ ...remark, author: asProfile(call, remark.author) });

function asArticle(call: Call, { slug, title, description, body, tagList, createdAt, author, fans }: Entry): Article {
  return { slug, title, description, body, tagList, createdAt, author: asProfile(call, author), favorited: fans.has(call.viewer!), favoritesCount: fans.size };
}

function asPage(call: Call, found: Entry[]): object {
  const start = Number(call.query.get('offset')) || 0;
  const shown = found.slice(start, start + (Number(call.query.get('limit')) || 20));
  return { articles: shown.map((entry) => ({ ...asArticle(call, entry), body: undefined })), articlesCount: found.length };
}

function isListed({ tagList, author, fans }: Entry, query: URLSearchParams): boolean {
  const fits = (key: string, values: string[]) => !query.has(key) || values.includes(query.get(key)!);
  return fits('tag', tagList) && fits('author', [author.username]) && fits('favorited', [...fans].map(({ username }) => username));
}

const following = (change: 'add' | 'delete') => (call: Call) => {
  memberOf(call).follows[change](accountOf(call));
  return { profile: asProfile(call, accountOf(call)) };
};

const favoring = (change: 'add' | 'delete') => (call: Call) => {
  entryOf(call).fans[change](memberOf(call));
  return { article: asArticle(call, entryOf(call)) };
};

/** The first that fits answers. No result is a 204. */
const ENDPOINTS: Record<string, (call: Call) => unknown> = {
  async 'POST /users/login'(call) {
    const { email, password } = await read(call, 'user', Login);
    return asUser(accounts.find((account) => account.email === email && account.password === password) ?? refuse(401, 'credentials', 'invalid'));
  },
  async 'POST /users'(call) {
    const fields = await read(call, 'user', Register);
    expectFree(fields);
    return asUser(addAccount(fields.username, fields.email, fields.password));
  },
  'GET /user': (call) => asUser(memberOf(call)),
  async 'PUT /user'(call) {
    const account = memberOf(call);
    const { username, email, bio, image, password } = await read(call, 'user', Settings, { username: account.username, email: account.email, bio: account.bio ?? '', image: account.image ?? '' });
    expectFree({ username, email }, account);
    return asUser(Object.assign(account, { username, email, bio: bio || null, image: image || null, password: password || account.password }));
  },
  'GET /profiles/*': (call) => ({ profile: asProfile(call, accountOf(call)) }),
  'POST /profiles/*/follow': following('add'),
  'DELETE /profiles/*/follow': following('delete'),
  'GET /tags': () => ({ tags: [...new Set(entries.flatMap(({ tagList }) => tagList))].slice(0, 20) }),
  'GET /articles': (call) => asPage(call, entries.filter((entry) => isListed(entry, call.query))),
  'GET /articles/feed': (call) => asPage(call, entries.filter(({ author }) => memberOf(call).follows.has(author))),
  'GET /articles/*': (call) => ({ article: asArticle(call, entryOf(call)) }),
  async 'POST /articles'(call) {
    const author = memberOf(call);
    const { title, description, body, tagList } = await read(call, 'article', Draft);
    return { article: asArticle(call, addEntry({ title, description, body, tagList }, author)) };
  },
  async 'PUT /articles/*'(call) {
    const entry = owned(call, entryOf(call));
    const { title, description, body, tagList } = await read(call, 'article', Draft, asArticle(call, entry));
    return { article: asArticle(call, Object.assign(entry, { title, description, body, tagList })) };
  },
  'DELETE /articles/*': (call) => void entries.splice(entries.indexOf(owned(call, entryOf(call))), 1),
  'POST /articles/*/favorite': favoring('add'),
  'DELETE /articles/*/favorite': favoring('delete'),
  'GET /articles/*/comments': (call) => ({ comments: entryOf(call).remarks.map((remark) => asComment(call, remark)) }),
  async 'POST /articles/*/comments'(call) {
    const author = memberOf(call);
    return { comment: asComment(call, addRemark(entryOf(call), (await read(call, 'comment', NewComment)).body, author)) };
  },
  'DELETE /articles/*/comments/*'(call) {
    const { remarks } = entryOf(call);
    const remark = remarks.find(({ id }) => String(id) === call.names[1]) ?? refuse(404, 'comment', 'not found');
    remarks.splice(remarks.indexOf(owned(call, remark)), 1);
  },
};

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return refuse(400, 'path', 'is invalid');
  }
}

export async function answerApi(request: Request): Promise<Response> {
  const { pathname, searchParams: query } = new URL(request.url);
  const viewer = accounts.find(({ token }) => request.headers.get('Authorization') === `Token ${token}`);
  try {
    for (const [pattern, endpoint] of Object.entries(ENDPOINTS)) {
      const found = new RegExp(`^${pattern.replaceAll('*', '([^/]+)')}$`).exec(`${request.method} ${pathname.slice('/api'.length)}`);
      if (!found) continue;
      const reply = await endpoint({ request, query, viewer, names: found.slice(1).map(decode) });
      return reply ? Response.json(reply) : new Response(null, { status: 204 });
    }
    return refuse(404, 'path', 'not found');
  } catch (thrown) {
    if (thrown instanceof Response) return thrown;
    throw thrown;
  }
}
