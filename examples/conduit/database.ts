// What the API keeps, in memory. A real one would keep only a hash of each password.
import type { Draft } from './models.js';
import type { User } from './types.js';

export interface Account extends User {
  password: string;
  follows: Set<Account>;
}

export interface Remark {
  id: number;
  body: string;
  createdAt: string;
  author: Account;
}

export type Content = Omit<Draft, 'tag'>;

export interface Entry extends Content {
  slug: string;
  createdAt: string;
  author: Account;
  fans: Set<Account>;
  remarks: Remark[];
}

export const accounts: Account[] = [];

/** The newest first. */
export const entries: Entry[] = [];

let lastId = 0;

export function addAccount(username: string, email: string, password: string): Account {
  const account: Account = { username, email, password, bio: null, image: null, token: crypto.randomUUID(), follows: new Set() };
  accounts.push(account);
  return account;
}

export function addEntry(content: Content, author: Account): Entry {
  const slug = `${content.title.toLowerCase().replace(/\W+/g, '-')}-${++lastId}`;
  const entry: Entry = { ...content, slug, createdAt: new Date().toISOString(), author, fans: new Set(), remarks: [] };
  entries.unshift(entry);
  return entry;
}

export function addRemark(entry: Entry, body: string, author: Account): Remark {
  const remark = { id: ++lastId, body, createdAt: new Date().toISOString(), author };
  entry.remarks.unshift(remark);
  return remark;
}

// RealWorld's tests expect this user, with some articles.
const sample = addAccount('johndoe', 'john@example.com', 'password123');
for (let number = 0; number < 25; number++) {
  addEntry({ title: `Seed ${number}`, description: `About ${number}`, body: `# Head\n\nSome *text* ${number}`, tagList: ['seed', `t${number % 3}`] }, sample);
}
