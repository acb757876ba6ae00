import { ts } from '../typescript.js';
import { identifier } from './builders.js';

const MAX_LENGTH = 30;

function isReserved(name: string): boolean {
  const kind = ts.identifierToKeywordKind(identifier(name));
  const isKeyword = kind !== undefined && kind >= ts.SyntaxKind.FirstReservedWord && kind <= ts.SyntaxKind.LastFutureReservedWord;
  return isKeyword || /^(await|arguments|eval|undefined)$/.test(name);
}

/** `onClick` from `on` and `click`; `ariaLabel` from `aria-label`. */
function camelCase(...parts: string[]): string {
  const words = parts.flatMap((part) => part.match(/[A-Za-z0-9]+/g) ?? []);
  const name = words.map((word, index) => (index ? word[0].toUpperCase() : word[0].toLowerCase()) + word.slice(1)).join('');
  // The last part says what kind of thing it is.
  const kind = parts.length > 1 && name.length > MAX_LENGTH ? name.slice(-words.at(-1)!.length).slice(0, MAX_LENGTH / 2) : '';
  return /^[a-z]/.test(name) ? name.slice(0, MAX_LENGTH - kind.length) + kind : words.length > 1 ? camelCase(...words.slice(1)) : 'value';
}

/** Hands out readable names, each once. */
export class Names {
  private readonly taken = new Set<string>();
  private readonly counts = new Map<string, number>();

  constructor(private readonly isInUse: (name: string) => boolean) {}

  take(...parts: string[]): string {
    const base = camelCase(...parts);
    for (let count = this.counts.get(base) ?? 1; ; count++) {
      const name = count === 1 ? base : base + count;
      if (this.taken.has(name) || this.isInUse(name) || isReserved(name)) continue;
      this.counts.set(base, count + 1);
      this.taken.add(name);
      return name;
    }
  }
}
