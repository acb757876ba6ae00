import { beforeAll, describe, expect, test } from 'vitest';
import { runOnServer, visible } from '../support/server.js';

const APP = `
  import { BaseComponent, CustomElement, Custom, MinLength, numberFormat, Properties, Range, Required, Translate, Validate, ViewModel, When } from 'enbind';
  import type { Place } from './place.js';
  export class Line { @Required() name = ''; @Range(1, 9) count: number | null = 1; gift = false; }
  enum Level { Low, High }
  export class Kinds {
    text = 'default'; note?: string; count = 5; age: number | null = 7; big = 0n; agreed = true; maybe: boolean | null = null;
    due: Date | null = null; size: 's' | 'm' = 's'; level: Level = Level.Low; tags: string[] = ['old']; ids = new Set<number>();
    days: boolean[] = []; range: [number, number] = [0, 9]; pair: [boolean, boolean] = [true, true];
    file: File | null = null; files: File[] = []; lines: Line[] = []; places: Place[] = []; prices: Record<string, number> = {}; extra: unknown = null;
    private role = 'user';
    describe() { return this.role; }
  }
  @Translate({ 'Enter a number.': 'Eine Zahl, bitte.' })
  export class Worded { @Required('How many?') count = 1; weight = 1; }
  export class Parcel { insured = false; @When((parcel: Parcel) => parcel.insured) worth = 0; }
  export class Tree { name = ''; children: Tree[] = []; }

  export const cents = { parse(text: string) { if (!/^\\d+\\.\\d\\d$/.test(text)) throw Error('Like 1.00.'); return Math.round(+text * 100); }, format: (value: number) => (value / 100).toFixed(2) };
  const euros = numberFormat('de-DE', { minimumFractionDigits: 2 });
  export class Account {
    id = 0; @Required() user = ''; @MinLength(8) password = ''; repeated = ''; pin: number | null = null; age: number | null = null; price: number | null = null; fee = 0; bio = '';
    lines: Line[] = [];
    @Validate(async (code: string) => code == 'bad' && 'Unknown code.') code = '';
    #limit = 1;
    get limit(): number { return this.#limit; }
    set limit(value: number) { if (value > 9) throw Error('internal'); this.#limit = value; }
  }
  @CustomElement('secret-box') @Properties({ value: '' })
  class SecretBox extends BaseComponent<{ value: string }> { render() { return <input type="password" n-bind="value" />; } }
  @CustomElement('account-form') @ViewModel(Account)
  export class AccountForm extends BaseComponent {
    constructor() { super(); this.model.scope.id = 42; }
    render() {
      const { scope } = this.model;
      return <form n-names method="post">
        <b>{scope.id}</b>
        <input n-bind="user" n-trim /><small id="user" n-error="user" />
        <input type="password" n-bind="password" /><small id="password" n-error="password" />
        <SecretBox n-bind="repeated" /><input type="password" n-bind="pin" n-number />
        <input n-bind="age" n-number /><small id="age" n-error="age" />
        <input n-bind="price" n-format={euros} /><small id="price" n-error="price" />
        <input n-bind="fee" n-format={cents} /><input n-bind="limit" n-number /><small id="limit" n-error="limit" />
        <textarea n-bind="bio" /><input n-bind="code" /><small id="code" n-error="code" />
        {scope.lines.map((line) => <p key={line}>{line.name.length}<input n-bind={line.count} n-number /><small id="count" n-error={line.count} /></p>)}
        <i>{this.model.state.issues.length}</i>
      </form>;
    }
  }`;

function urlEncoded(entries) {
  return new URLSearchParams(entries.map(([name, value]) => [name, typeof value === 'string' ? value : value.name]));
}

function multipart(entries) {
  const parts = entries.map(([name, value]) => {
    const file = typeof value === 'string' ? '' : `; filename="${value.name}"\r\nContent-Type: ${value.type ?? 'application/octet-stream'}`;
    return `--edge\r\nContent-Disposition: form-data; name="${name}"${file}\r\n\r\n${value.text ?? value}\r\n`;
  });
  return new Blob([...parts, '--edge--\r\n'], { type: 'multipart/form-data; boundary=edge' });
}

const NO_FILE = { name: '', text: '' };
const messagesOf = ({ issues = [] }) => issues.map(({ path, message }) => `${path.join('.')}: ${message}`);

describe.each([
  ['URL-encoded', urlEncoded, false],
  ['multipart', multipart, true],
])('a %s body', (_, encode, production) => {
  let app;
  beforeAll(async () => void (app = await runOnServer(APP, { production, files: { 'place.ts': 'export interface Place { city: string; floor?: number }' } })));

  /** `fields` is a query string, or an object whose lists are repeated names. */
  async function read(type, fields, options) {
    const entries = typeof fields === 'string' ? [...new URLSearchParams(fields)] : Object.entries(fields).flatMap(([name, values]) => [values].flat().map((value) => [name, value]));
    return app.readForm(app[type], await new Request('http://localhost/', { method: 'POST', body: encode([['go', ''], ...entries]) }).formData(), options);
  }
  async function valueOf(fields, type = 'Kinds') {
    const result = await read(type, fields);
    expect(messagesOf(result)).toEqual([]);
    return result.value;
  }
  const issuesOf = async (fields, type = 'Kinds', options) => messagesOf(await read(type, fields, options));

  test('text becomes the declared types, in an instance of the class', async () => {
    const value = await valueOf({ text: ' ä+&=% ', count: '-1.5', age: ' 3 ', big: '9007199254740993', agreed: 'on', maybe: 'false', due: '2024-02-29', size: 'm', level: '1', 'prices.a': '2' });
    expect(value).toBeInstanceOf(app.Kinds);
    expect(value).toMatchObject({ text: ' ä+&=% ', count: -1.5, age: 3, big: 9007199254740993n, agreed: true, maybe: false, due: new Date(2024, 1, 29), size: 'm', level: 1, prices: { a: 2 } });
  });

  test.for([
    ['2024-03-05T14:30', new Date(2024, 2, 5, 14, 30)],
    ['2024-03', new Date(2024, 2, 1)],
    ['2020-W53', new Date(2020, 11, 28)],
    ['2024-03-05T14:30:00.000Z', new Date(Date.UTC(2024, 2, 5, 14, 30))],
  ])('%s is a date', async ([due, date]) => expect((await valueOf({ due })).due).toEqual(date));

  test('an empty field is empty text or null, and missing where its type has neither', async () => {
    expect(await valueOf('text=&note=&age=&due=&maybe=')).toMatchObject({ text: '', note: '', age: null, due: null, maybe: null });
    expect(await issuesOf('count=&size=')).toEqual(['count: This field is required.', 'size: This field is required.']);
  });

  test('what is absent is false or an empty list, and anything else keeps its default', async () => {
    expect(await valueOf('')).toMatchObject({ agreed: false, maybe: null, tags: [], pair: [false, false], text: 'default', age: 7, range: [0, 9], file: null });
  });

  test('a repeated name fills a list or a set, and otherwise the last one counts', async () => {
    expect(await valueOf('tags=a&tags=b&ids[]=1&ids[]=2&agreed=false&agreed=on&text=1&text=2&range=3&range=4')).toMatchObject({ tags: ['a', 'b'], ids: new Set([1, 2]), agreed: true, text: '2', range: [3, 4] });
    expect((await valueOf('tags=a')).tags).toEqual(['a']);
  });

  test('gaps in indexes close, except between checkboxes', async () => {
    const value = await valueOf('lines.10.name=c&lines.2.name=b&lines.2.gift=on&lines[0][name]=a&days.2=on&pair.0=on');
    expect(value.lines.map(({ name, gift }) => [name, gift])).toEqual([['a', false], ['b', true], ['c', false]]);
    expect(value.lines[0]).toBeInstanceOf(app.Line);
    expect(value).toMatchObject({ days: [false, false, true], pair: [true, false] });
    expect(await issuesOf('lines.3.name=a&lines.7.name=&lines.7.count=10')).toEqual(['lines.1.name: This field is required.', expect.stringMatching(/^lines.1.count: /)]);
  });

  test("another file's interface is read as its fields say", async () => {
    expect((await valueOf('places.0.city=Rome&places.0.floor=2&places.0.other=x')).places).toEqual([{ city: 'Rome', floor: 2 }]);
    expect(await issuesOf('places.0.floor=')).toEqual(['places.0.city: This field is required.']);
  });

  test('CRLF becomes LF', async () => expect((await valueOf({ text: 'a\r\n\r\nb\r\n' })).text).toBe('a\n\nb\n'));

  test('a file input without a choice gives no file', async () => {
    expect(await valueOf({ file: NO_FILE, files: NO_FILE })).toMatchObject({ file: null, files: [] });
  });

  test('files arrive only in a multipart body', async () => {
    const fields = { file: { name: 'a.txt', type: 'text/plain', text: 'one\r\n' }, files: [{ name: 'empty.bin', text: '' }, { name: 'b.bin', text: 'b' }] };
    if (encode === urlEncoded) return expect(await issuesOf(fields)).toEqual(['file: Choose a file.', 'files.0: Choose a file.', 'files.1: Choose a file.']);
    const { file, files } = await valueOf(fields);
    expect([file.name, file.type, await file.text(), ...files.map(({ size }) => size)]).toEqual(['a.txt', 'text/plain', 'one\r\n', 0, 1]);
    expect(await issuesOf({ text: fields.file })).toEqual(['text: This value is not valid.']);
  });

  test('text that does not fit is the only issue of its field', async () => {
    expect(await issuesOf('count=1,5&age=Infinity&big=1.5&due=2023-02-30&size=xl&level=2&lines.0.name=a&lines.0.count=x&lines.1=x&text.a=1')).toEqual([
      'text: This value is not valid.', 'count: Enter a number.', 'age: Enter a number.', 'big: Enter a whole number.', 'due: Enter a date.',
      'size: Choose one of the options.', 'level: Choose one of the options.', 'lines.0.count: Enter a number.', 'lines.1: This value is not valid.',
    ]);
  });

  test('such an issue is in the words of the class, and an empty field counts only while its @When holds', async () => {
    expect(await issuesOf('count=&weight=x', 'Worded')).toEqual(['count: How many?', 'weight: Eine Zahl, bitte.']);
    expect((await valueOf('worth=', 'Parcel')).worth).toBe(0);
    expect(await issuesOf('worth=&insured=on', 'Parcel')).toEqual(['worth: This field is required.']);
  });

  describe('formats', () => {
    const named = (formats) => ({ 'n-formats': JSON.stringify(formats) });

    test("the form's own entry tells of numberFormat and n-trim", async () => {
      const html = await app.renderToString(app.AccountForm);
      const entry = /<input[^>]*name="n-formats"[^>]*>/.exec(html)[0].match(/value="(.*?)"/)[1].replaceAll('&quot;', '"');
      expect(await valueOf({ 'n-formats': entry, user: ' a ', bio: ' b ', price: '1.234,50' }, 'Account')).toMatchObject({ user: 'a', bio: ' b ', price: 1234.5 });
      expect(await issuesOf({ 'n-formats': entry, user: 'a', price: '1.5', fee: '12.50' }, 'Account')).toEqual(['price: Enter a number such as 1.234,50.', 'fee: The server does not know the format of this field.']);
    });

    test('any other is given by path, for a list or a field of no known type too', async () => {
      const words = { parse: (text) => text.split(', ') };
      const formats = { count: app.cents, 'lines.*.count': { parse: (text) => text.length }, tags: words, extra: words };
      const { value } = await read('Kinds', { count: '12.50', 'lines.4.name': 'a', 'lines.4.count': 'iii', tags: 'a, b', extra: 'c, d' }, { formats });
      expect(value).toMatchObject({ count: 1250, lines: [{ count: 3 }], tags: ['a', 'b'], extra: ['c', 'd'] });
      expect(await issuesOf('count=1&tags=x&extra=x', 'Kinds', { formats: { count: app.cents, tags: app.cents, extra: app.cents } })).toEqual(['count: Like 1.00.', 'tags: Like 1.00.', 'extra: Like 1.00.']);
      expect(await issuesOf({ tags: 'a, b', ...named({ tags: null }) })).toEqual(['tags: The server does not know the format of this field.']);
    });

    test('a wrong entry gives no value of another type, and no error', async () => {
      expect(await issuesOf({ text: '1', count: '1', age: `1${' '.repeat(1e6)}1`, ...named({ text: ['en'], count: ['no locale'], age: ['en'] }) })).toEqual([
        'text: This value is not valid.', 'count: The server does not know the format of this field.', 'age: Enter a number such as 1,234.5.',
      ]);
      expect((await valueOf({ count: '2', 'n-formats': '{' })).count).toBe(2);
    });
  });

  describe('limits', () => {
    test('nesting stops at 100', async () => {
      expect(await issuesOf({ ['extra' + '.a'.repeat(99)]: 'x' })).toEqual([]);
      for (const depth of [100, 200_000]) expect(await issuesOf({ ['extra' + '.a'.repeat(depth)]: 'x' })).toEqual([': The data is nested deeper than the limit of 100.']);
      expect(await issuesOf({ ['children.0.'.repeat(50) + 'name']: 'x' }, 'Tree')).toEqual([': The data is nested deeper than the limit of 100.']);
    });

    test('an index stops at 100,000', async () => {
      expect((await valueOf('tags.100000=a')).tags).toEqual(['a']);
      for (const name of ['tags.100001', 'lines.4294967295.name', `days.${'9'.repeat(400)}`, 'extra.100001']) {
        expect(await issuesOf({ [name]: 'on' })).toEqual([`${name.split('.')[0]}: A list index is over the limit of 100,000.`]);
      }
    });

    test('no name reaches a prototype, a method, a private field or a length', async () => {
      const tails = ['__proto__.polluted', 'constructor.prototype.polluted', '__proto__[polluted]', 'toString', 'length'];
      const names = ['', 'lines.0.', 'tags.', 'extra.', 'places.0.'].flatMap((head) => tails.map((tail) => head + tail));
      const value = await valueOf({ ...Object.fromEntries([...names, 'prices.__proto__', 'describe', 'role', 'unknown'].map((name) => [name, '1'])), 'lines.0.name': 'a', 'places.0.city': 'b' });
      for (const object of [{}, [], value, value.lines[0], value.extra, value.prices, value.places[0]]) expect([object.polluted, typeof object.toString]).toEqual([undefined, 'function']);
      expect([value.describe(), value.tags, value.extra, 'unknown' in value]).toEqual(['user', [], { length: '1' }, false]);
    });
  });

  describe('as the option form', () => {
    const show = async (fields, change = (result) => result) => app.renderToString(app.AccountForm, { form: change(await read('Account', fields)) });
    const valueIn = (html, name) => new RegExp(`<input[^>]*name="${name}"[^>]*>`).exec(visible(html))[0].match(/ value="(.*?)"/)?.[1];
    const messagesIn = (html) => [...visible(html).matchAll(/<small id="(\w+)[^>]*>([^<]+)/g)].map(([, id, text]) => `${id}: ${text}`);

    test('shows what was typed with its messages, and keeps what the component has loaded', async () => {
      const html = await show({ user: '', age: '"12" <b>', price: '1.5', limit: '10', bio: '\r\na</textarea>', code: 'bad', 'lines.5.name': 'a', 'lines.5.count': 'few', 'n-formats': '{"price":["de"]}' });
      expect(messagesIn(html)).toEqual(['user: This field is required.', 'age: Enter a number.', 'price: Enter a number such as 1.234,5.', 'limit: This value is not valid.', 'code: Unknown code.', 'count: Enter a number.']);
      expect(['price', 'limit', 'code', 'lines.0.count'].map((name) => valueIn(html, name))).toEqual(['1.5', '10', 'bad', 'few']);
      expect(html).toMatch(/value="&quot;12&quot; (<|&lt;)b(>|&gt;)"/);
      expect(html).toMatch(/>\n\na&lt;\/textarea(>|&gt;)<\/textarea>/);
      expect(visible(html)).toContain('<b>42</b>');
      expect(visible(html)).toContain('<i>6</i>');
    });

    test('sends no password back, wherever its control is', async () => {
      const html = await show({ user: '', password: 'short', repeated: 'other secret', pin: '987654' });
      expect(html).not.toMatch(/short|other secret|987654/);
      expect(messagesIn(html)).toEqual(['user: This field is required.', expect.stringMatching(/^password: .*8/)]);
    });

    test('keeps a name that happens to be the password', async () => {
      expect((await show({ user: 'the same', password: 'the same' })).match(/"\w+":"the same"/g)).toEqual(['"user":"the same"']);
    });

    test("shows the server's own issues with a post that was valid", async () => {
      const html = await show({ user: 'taken' }, (result) => ({ ...result, issues: [{ message: 'Taken.', path: ['user'] }] }));
      expect([valueIn(html, 'user'), messagesIn(html)]).toEqual(['taken', ['user: Taken.']]);
    });

    test('renders a post that no form would send', async () => {
      for (const fields of ['lines=x', 'lines.0=x', 'lines.0.name.a=x', 'lines.100001.name=x', 'user.a=1']) expect(visible(await show(fields))).toMatch(/<i>[1-9]<\/i>/);
    });
  });
});

test('readForm names a wrong argument', async () => {
  const app = await runOnServer('export class Empty {}');
  await expect(app.readForm(app.Empty, {})).rejects.toThrow('takes a FormData or a URLSearchParams');
  await expect(app.readForm(new FormData(), app.Empty)).rejects.toThrow('takes a model class first');
  await expect(app.readForm(app.Empty, new FormData(), { formats: { a: 1 } })).rejects.toThrow('for a has no parse function');
});
