// Runs in Node: the pages, and the posts of a browser without JavaScript.
import { type CurrentRoute, redirect } from 'enbind';
import { action, createHandler } from 'enbind/server';
import { answerApi } from './api.js';
import { addComment, issuesOf, login, logout, publish, register, saveSettings } from './commands.js';
import { AppFrame } from './main.js';
import { Draft, Login, NewComment, Register, Settings } from './models.js';
import { cookieOf, Session, tokenIn } from './session.js';

async function sessionOf({ headers, url }: Request): Promise<Session> {
  // The API is in this process, so a call of it needs no network.
  const session = new Session(tokenIn(headers.get('Cookie')), (path, init) => answerApi(new Request(new URL(path, url), init)));
  await session.identify();
  return session;
}

/** For a command that may change who is signed in. */
function withCookie<Value>(command: (value: Value) => Promise<string>) {
  return (value: Value, { context }: CurrentRoute) =>
    command(value).then((path) => new Response(null, { status: 303, headers: { Location: path, 'Set-Cookie': cookieOf(context.token) } }), issuesOf);
}

const publishing = action(Draft, (draft, { params }) => publish(draft, params.slug).then(redirect, issuesOf));

const commenting = action(NewComment, (comment, { params, context }) => {
  if (!context.user) return redirect('/login');
  return addComment(comment, params.slug).then(() => undefined, issuesOf);
});

/** `shell` is the text of index.html. */
export function createApp(shell: string): (request: Request) => Promise<Response> {
  const page = createHandler(AppFrame, {
    shell,
    context: sessionOf,
    props: ({ user, auth }) => ({ identity: { user, auth } }),
    actions: {
      '/login': action(Login, withCookie(login)),
      '/register': action(Register, withCookie(register)),
      '/settings': action(Settings, withCookie(saveSettings)),
      '/logout': action(class {}, withCookie(logout)),
      '/editor': publishing,
      '/editor/:slug': publishing,
      '/article/:slug': commenting,
    },
  });
  return (request) => (new URL(request.url).pathname.startsWith('/api/') ? answerApi(request) : page(request));
}
