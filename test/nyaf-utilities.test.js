// @vitest-environment jsdom
import * as enbind from 'enbind';
import { afterEach, describe, expect, test, vi } from 'vitest';

const { DomOp, ErrorHandler, Expander, Observer, from, matchAll, uuidv4 } = enbind;

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

describe('Observer', () => {
  test('is shared until it is recreated', () => {
    const first = Observer.getInstance();
    expect(Observer.getInstance()).toBe(first);
    const second = Observer.getInstance(true);
    expect(second.Id).not.toBe(first.Id);
    expect(Observer.getInstance()).toBe(second);
  });

  test('publishes at once, to the subscribers of that topic only', () => {
    const observer = new Observer();
    const heard = [];
    observer.subscribe('a', (value) => heard.push(['a', value]));
    observer.subscribe('b', (value) => heard.push(['b', value]));
    observer.publish('a', 0);
    observer.publish('nobody', 1);
    expect(heard).toEqual([['a', 0]]);
  });

  test('removes the right subscription, in any order and during a publication', () => {
    const observer = new Observer();
    let heard = '';
    const a = observer.subscribe('topic', () => ((heard += 'A'), a.remove()));
    const b = observer.subscribe('topic', () => (heard += 'B'));
    observer.subscribe('topic', () => (heard += 'C'));
    observer.publish('topic');
    observer.publish('topic');
    b.remove();
    b.remove();
    observer.publish('topic');
    expect(heard).toBe('ABC' + 'BC' + 'C');
  });

  test('keeps two subscriptions of one function apart', () => {
    const observer = new Observer();
    const subscriber = vi.fn();
    observer.subscribe('topic', subscriber);
    observer.subscribe('topic', subscriber).remove();
    observer.publish('topic');
    expect(subscriber).toHaveBeenCalledTimes(1);
  });

  test('reports a subscriber that throws and goes on', () => {
    const reportError = vi.fn();
    vi.stubGlobal('reportError', reportError);
    const observer = new Observer();
    const next = vi.fn();
    observer.subscribe('topic', () => JSON.parse('{'));
    observer.subscribe('topic', next);
    observer.publish('topic', 1);
    expect(reportError).toHaveBeenCalledExactlyOnceWith(expect.any(SyntaxError));
    expect(next).toHaveBeenCalledExactlyOnceWith(1);
  });
});

describe('DomOp', () => {
  const names = (elements) => elements.map((element) => element.localName);
  const leaf = () => {
    document.body.innerHTML = '<main class="x"><section><p class="x"><b class="x"></b></p></section></main>';
    return document.querySelector('b');
  };

  test('walks up from the element itself', () => {
    expect(names(DomOp.getParents(leaf()))).toEqual(['b', 'p', 'section', 'main', 'body', 'html']);
    expect(names(DomOp.getParents(leaf(), '.x'))).toEqual(['b', 'p', 'main']);
  });

  test('gives the nearest match, or null', () => {
    expect(DomOp.getParent(leaf(), '.x').localName).toBe('b');
    expect(DomOp.getClosest(leaf(), 'section').localName).toBe('section');
    expect(DomOp.getClosest(leaf(), 'table')).toBe(null);
  });

  test('stops before the element that ends the walk', () => {
    expect(names(DomOp.getParentsUntil(leaf(), 'main'))).toEqual(['b', 'p', 'section']);
    expect(names(DomOp.getParentsUntil(leaf(), 'main', '.x'))).toEqual(['b', 'p']);
  });
});

test('each type guard accepts its own kinds of value and no other', () => {
  const samples = { array: [], boolean: false, null: null, undefined, number: 0, string: '', symbol: Symbol(), regExp: /a/, object: {}, date: new Date(), error: Error(), function: () => {} };
  const accepted = {
    isArray: 'array',
    isBoolean: 'boolean',
    isNull: 'null',
    isNullOrUndefined: 'null undefined',
    isNumber: 'number',
    isString: 'string',
    isSymbol: 'symbol',
    isUndefined: 'undefined',
    isRegExp: 'regExp',
    isObject: 'array regExp object date error',
    isDate: 'date',
    isError: 'error',
    isFunction: 'function',
    isPrimitive: 'boolean null undefined number string symbol',
  };
  for (const [guard, kinds] of Object.entries(accepted)) {
    expect(Object.keys(samples).filter((kind) => enbind[guard](samples[kind])).join(' '), guard).toBe(kinds);
  }
});

test('uuidv4 gives distinct version 4 ids', () => {
  const ids = new Set(Array.from({ length: 200 }, uuidv4));
  expect(ids.size).toBe(200);
  for (const id of ids) expect(id).toMatch(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/);
});

test('matchAll finds every match, with or without the global flag', () => {
  for (const pattern of [/a(\d)/i, /a(\d)/gi]) expect([...matchAll('a1 A2', pattern)].map((match) => match[1])).toEqual(['1', '2']);
});

test('from gives JSON text', () => {
  expect(from([{ a: 1 }])).toBe('[{"a":1}]');
});

test('an expander lists its own fields', () => {
  class Primary extends Expander {
    role = 'button';
  }
  expect(new Primary().expand()).toEqual({ role: 'button' });
});

test('ErrorHandler throws its code, and logs it unless told not to', () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  expect(() => ErrorHandler.Throw('E1', false)).toThrow('E1');
  expect(log).not.toHaveBeenCalled();
  expect(() => ErrorHandler.Throw('E2')).toThrow('E2');
  expect(log).toHaveBeenCalledTimes(1);
});

test.each(['CustomElement', 'Properties', 'Events', 'ShadowDOM', 'UseParentStyles', 'Select', 'InjectService', 'Inject', 'FormControl', 'Directive', 'Dispose', 'Extends', 'Expand', 'of', 'select'])(
  '%s says how to set up the plugin when it runs uncompiled',
  (name) => {
    expect(() => enbind[name]('x')).toThrow('enbind/transformer');
  },
);
