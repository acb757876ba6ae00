// What routes may ask for. It is their `route.context`: this object in the browser, and that of handle.ts on the server.
import type { Member } from './member.js';

export type Profile = Pick<Member, 'name' | 'topics'>;

export interface Api {
  findProfile(id: string, signal: AbortSignal): Promise<Profile | undefined>;
}

export const browserApi: Api = {
  async findProfile(id, signal) {
    const response = await fetch(`/api/profile?${new URLSearchParams({ id })}`, { signal });
    if (response.status === 404) return undefined;
    if (!response.ok) throw new Error(`The server answered ${response.status}.`);
    return response.json();
  },
};
