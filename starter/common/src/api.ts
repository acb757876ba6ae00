// A stand-in for your server. Replace it with calls of `fetch`.
import type { Issue } from 'enbind';
import type { Member } from './member.js';

export async function createMember(member: Member): Promise<{ issues?: Issue[] }> {
  await new Promise((resolve) => setTimeout(resolve, 400));
  if (member.email === 'taken@example.com') return { issues: [{ path: ['email'], message: 'This address is already in use.' }] };
  sessionStorage.setItem('member', member.email);
  return {};
}

export function isSignedIn(): boolean {
  return sessionStorage.getItem('member') !== null;
}
