// A stand-in for your database. Only the server imports it.
import type { Profile } from './api.js';
import type { Member } from './member.js';

const members = new Map<string, Member>();

export function isTaken(email: string): boolean {
  return email === 'taken@example.com' || [...members.values()].some((member) => member.email === email);
}

/** Gives an id that cannot be guessed. */
export function addMember(member: Member): string {
  const id = crypto.randomUUID();
  members.set(id, member);
  return id;
}

/** Only what a page shows, as all that `resolve` gives is sent with it. */
export async function findProfile(id: string): Promise<Profile | undefined> {
  const member = members.get(id);
  return member && { name: member.name, topics: member.topics };
}
