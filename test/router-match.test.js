import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { router } from '../runtime/router/current.ts';
import { match } from '../runtime/router/match.ts';

const options = { seed: 7, numRuns: 500 * (Number(process.env.FUZZ_SCALE) || 1) };

function find(patterns, path) {
  router._routes = Object.fromEntries(patterns.map((pattern) => [pattern, {}]));
  const found = match(path);
  return found && [found[2], Object.fromEntries(found[1].map(({ parameter, value }) => [parameter, value]))];
}

describe('route patterns', () => {
  const patterns = ['**', '/files/**', '/:lang?/about', '/users/:id?', '/users/:id/:tab', '/users/new', '/a.b', '/café', '/'];

  test.each([
    ['/', '/', {}],
    ['/users/new', '/users/new', {}],
    ['/users/7/', '/users/:id?', { id: '7' }],
    ['/users', '/users/:id?', {}],
    ['/users/7/posts', '/users/:id/:tab', { id: '7', tab: 'posts' }],
    ['/about', '/:lang?/about', {}],
    ['/de/about', '/:lang?/about', { lang: 'de' }],
    ['/files/a/b', '/files/**', {}],
    ['/caf%C3%A9', '/café', {}],
    ['/aXb', '**', {}],
    ['/constructor', '**', {}],
  ])('%s takes %s, in any order of the routes', (path, pattern, params) => {
    expect(find(patterns, path)).toEqual([pattern, params]);
    expect(find(patterns.toReversed(), path)).toEqual([pattern, params]);
  });

  const word = fc.constantFrom('a', 'b', 'c');
  const pattern = fc
    .tuple(fc.array(fc.constantFrom('a', 'b', ':', '?'), { maxLength: 4 }), fc.boolean())
    .map(([parts, hasRest]) => parts.map((part, index) => ({ ':': `/:p${index}`, '?': `/:p${index}?` })[part] ?? `/${part}`).join('') + (hasRest ? '/**' : ''));

  test('a pattern matches what the equivalent regular expression matches', () => {
    const property = fc.property(pattern, fc.array(word, { maxLength: 5 }), (text, words) => {
      const path = words.map((each) => `/${each}`).join('');
      const source = text.replace(/\/:(\w+)(\??)/g, '(?:/(?<$1>\\w))$2').replace('/**', '(?:/.*)?');
      const expected = new RegExp(`^${source}$`).exec(path);
      expect(find([text], path)?.[1]).toEqual(expected ? { ...expected.groups } : undefined);
    });
    fc.assert(property, options);
  });

  test('a route that spells the path out beats all others', () => {
    const property = fc.property(fc.array(pattern), fc.array(word, { maxLength: 3 }), (others, words) => {
      const path = words.map((each) => `/${each}`).join('');
      expect(find([...others, path], path)).toEqual([path, {}]);
    });
    fc.assert(property, options);
  });

  test('any text survives as a parameter', () => {
    const text = fc.string({ unit: fc.oneof(fc.constantFrom(...'%25/?#+&:*'), fc.string({ unit: 'binary', minLength: 1, maxLength: 1 })), minLength: 1 });
    const property = fc.property(text, text, (first, second) => {
      expect(find(['/x/:first/:second'], `/x/${encodeURIComponent(first)}/${encodeURIComponent(second)}`)[1]).toEqual({ first, second });
    });
    fc.assert(property, options);
  });

  test('any address matches, and a segment that cannot be decoded stays as written', () => {
    const property = fc.property(fc.string({ unit: fc.constantFrom(...'%%E0A4z:*'), minLength: 1 }), (text) => {
      let expected = text;
      try {
        expected = decodeURIComponent(text);
      } catch {
        // It is expected as written.
      }
      expect(find(['/:text/:other'], `/${text}/a%20b`)[1]).toEqual({ text: expected, other: 'a b' });
    });
    fc.assert(property, options);
  });
});
