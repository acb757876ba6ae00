// The server's side of the app: a function from a Request to a Response. None of it reaches the browser.
import { redirect } from 'enbind';
import { action, createHandler } from 'enbind/server';
import type { Api } from './api.js';
import { AppShell } from './app-shell.js';
import { addMember, findProfile, isTaken } from './database.js';
import './main.js';
import { Member } from './member.js';

const LAZY_VIEWS = import.meta.glob('./views/**/*.tsx', { import: 'default' });

/** From a source file to the built files that it needs. */
type Manifest = Record<string, string[]>;

/** Has the browser fetch the lazy views of a page together with its main script. */
async function preloadsOf(views: unknown[], manifest: Manifest): Promise<string> {
  const files = new Set<string>();
  for (const [path, load] of Object.entries(LAZY_VIEWS)) {
    const needed = manifest[path.replace('./', 'src/')];
    if (needed && views.includes(await load())) for (const file of needed) files.add(file);
  }
  return [...files].map((file) => (/\.(js|css)$/.test(file) ? `<link rel="${file.endsWith('.js') ? 'modulepreload' : 'stylesheet'}" crossorigin href="${file}">` : '')).join('');
}

export function createApp(readHtml: () => string | Promise<string>, manifest: Manifest = {}): (request: Request) => Promise<Response> {
  const page = createHandler(AppShell, {
    async shell(_request, views) {
      const preloads = await preloadsOf(views, manifest);
      return (await readHtml()).replace('</head>', (end) => preloads + end);
    },
    // It gets the request. Find the user here, from a cookie, and guards can check `route.context.user`.
    context: (): Api => ({ findProfile }),
    actions: {
      '/': action(Member, (member) => {
        if (isTaken(member.email)) return { issues: [{ path: ['email'], message: 'This address is already in use.' }] };
        return redirect(`/welcome/${addMember(member)}`);
      }),
    },
  });

  return async (request) => {
    const { pathname, searchParams } = new URL(request.url);
    if (pathname !== '/api/profile') return page(request);
    const profile = await findProfile(searchParams.get('id') ?? '');
    return profile ? Response.json(profile) : new Response(null, { status: 404 });
  };
}
