// The session of a page. RealWorld keeps its token in localStorage, and a cookie tells the server of it.
import { GlobalProvider } from 'enbind';
import { cookieOf, type Identity, Session, tokenIn } from './session.js';

function keepToken(token: string | null): void {
  document.cookie = cookieOf(token);
  if (token) localStorage.setItem('jwtToken', token);
  else localStorage.removeItem('jwtToken');
}

export function openSession(): Session {
  const session = new Session(localStorage.getItem('jwtToken') ?? tokenIn(document.cookie), (path, init) => fetch(path, init), keepToken);
  // For RealWorld's end-to-end tests.
  const debug = { getToken: () => session.token, getAuthState: () => session.auth, getCurrentUser: () => session.user && { ...session.user, token: session.token } };
  Object.assign(window, { __conduit_debug__: debug });
  return session;
}

/** Goes on from what the server has found. The API is asked only about a token that the server has not seen. */
export async function resumeSession(session: Session, served: Identity): Promise<void> {
  session.assume(served);
  if (session.token === tokenIn(document.cookie)) {
    if (served.auth === 'unauthenticated') session.signOut();
    else keepToken(session.token);
  } else {
    await session.identify();
    await GlobalProvider.reload();
  }
}
