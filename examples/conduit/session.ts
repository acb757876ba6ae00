// The user, and their way to the API. It is `route.context`: the browser has one, and the server one for each request.
import { GlobalProvider, type Issue, Store } from 'enbind';
import type { User } from './types.js';

export interface Identity {
  user: Omit<User, 'token'> | null;
  auth: 'loading' | 'authenticated' | 'unauthenticated' | 'unavailable';
}

/** The API's other errors, such as that of `credentials`, belong to the whole form. */
const FIELDS = ['username', 'email', 'password', 'title', 'description', 'body'];

export class ApiError extends Error {
  constructor(
    readonly status: number,
    private readonly errors: Record<string, string[]>,
  ) {
    super(`The API answered ${status}.`);
  }

  get issues(): Issue[] {
    return Object.entries(this.errors).flatMap(([key, texts]) => texts.map((text) => ({ message: `${key} ${text}`, path: FIELDS.includes(key) ? [key] : [] })));
  }
}

export class Session {
  private readonly store = new Store({
    actions: { SET: (): Identity => ({ user: null, auth: 'unauthenticated' }) },
    reducer: { SET: (_state: Identity, identity: Identity) => identity },
    state: { user: null, auth: 'loading' } as Identity,
  });

  constructor(
    public token: string | null,
    private readonly send: (path: string, init: RequestInit) => Promise<Response>,
    private readonly keepToken?: (token: string | null) => void,
  ) {}

  get user(): Identity['user'] {
    return this.store.state.user;
  }

  get auth(): Identity['auth'] {
    return this.store.state.auth;
  }

  async api<Reply>(method: string, path: string, body?: object, signal?: AbortSignal): Promise<Reply> {
    const headers = { 'Content-Type': 'application/json', ...(this.token && { Authorization: `Token ${this.token}` }) };
    let response, reply;
    try {
      response = await this.send(`/api${path}`, { method, headers, signal, body: body && JSON.stringify(body) });
      reply = response.status === 204 ? {} : await response.json();
    } catch {
      throw new ApiError(503, { network: ['Unable to connect'] });
    }
    if (!response.ok) throw new ApiError(response.status, reply.errors ?? {});
    return reply;
  }

  assume(identity: Identity): void {
    void this.store.dispatch('SET', identity);
  }

  signIn({ token, ...user }: User): void {
    this.token = token;
    this.keepToken?.(token);
    this.assume({ user, auth: 'authenticated' });
  }

  signOut(): void {
    this.token = null;
    this.keepToken?.(null);
    this.assume({ user: null, auth: 'unauthenticated' });
  }

  /** Finds out whose token it is. A token outlasts a failure of the API. */
  async identify(): Promise<void> {
    try {
      if (this.token) this.signIn((await this.api<{ user: User }>('GET', '/user')).user);
      else this.signOut();
    } catch (error) {
      if ((error as ApiError).status < 500) this.signOut();
      else this.assume({ user: null, auth: 'unavailable' });
    }
  }
}

export function session(): Session {
  return GlobalProvider.route.context;
}

export function cookieOf(token: string | null): string {
  return `jwt=${encodeURIComponent(token ?? '')}; Path=/; SameSite=Lax; Max-Age=${token ? 864_000 : 0}`;
}

export function tokenIn(cookies: string | null): string | null {
  return /(?:^|; )jwt=([\w.-]+)/.exec(cookies ?? '')?.[1] ?? null;
}
