// The checks that need types. All cases are files of one project, which `enbind check` reads once.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ROOT } from './support/bundle.js';
import { enbind, linkedProject, parseDiagnostics, run } from './support/command.js';

const IMPORTS = `import { Accept, BaseComponent, Compare, Disabled, Each, MaxSize, OneOf, Custom, CustomElement, Email, Extends, MaxLength, MinLength, ModelBinder, Pattern, Properties, Range, Required, Validate, ViewModel, When, bind, type Field, fieldOf, numberFormat, setErrors, to } from 'enbind';
import { Address, Member, MemberForm, Panel } from './shared.js';
import { LibraryForm, LibraryPanel } from 'library';
`;

const SHARED = {
  'shared.ts': `
    import { BaseComponent, ViewModel } from 'enbind';
    export class Address { city = ''; zip = 0; }
    class Person { name = ''; }
    export class Member extends Person { email = ''; age = 0; address = new Address(); }
    @ViewModel(Member) export abstract class MemberForm extends BaseComponent<{ open: boolean }> {}
    export abstract class Panel<Data extends object = { heading: string }> extends BaseComponent<Data> {
      size = 1;
      close() {}
      protected toggle = () => {};
    }`,
  'node_modules/library/package.json': '{ "name": "library", "type": "module", "types": "index.d.ts" }',
  'node_modules/library/index.d.ts': `
    import { BaseComponent, ModelBinder } from 'enbind';
    export declare class LibraryPanel extends BaseComponent<{ heading: string; picked(): void }> { close(): void; render(): unknown; }
    export declare class LibraryForm extends BaseComponent { model: ModelBinder<{ query: string }>; render(): unknown; }`,
};

/** A component whose view model has `fields`. */
const withModel = (fields, jsx, more = '') => `${more}
class Model { ${fields} }
@CustomElement('x-form') @ViewModel(Model) class Form extends BaseComponent {
  declare model: ModelBinder<Model>;
  index = 0;
  render() { return <>${jsx}</>; }
}`;

/** A component with the class head `head`. */
const component = (head, jsx, members = '') => `@CustomElement('x-form') ${head} {\n${members}\nrender() { return <>${jsx}</>; } }`;
const withData = (type, jsx, members) => component(`class Form extends BaseComponent<${type}>`, jsx, members);

const missing = (marked, message) => ({ code: 'unknown-model-field', marked, message });
const misfit = (message) => ({ code: 'control-type-mismatch', message });
const readOnly = (message) => ({ code: 'readonly-target', message });
const noMethod = (message) => ({ code: 'unknown-method', message });
const otherModel = (message) => ({ code: 'model-type-mismatch', message });
const wrongParameter = (message) => ({ code: 'callback-type-mismatch', message });
const method = (marked) => ({ code: 'bound-method', marked });
const warning = (code, message) => ({ code, severity: 'warning', message });

/** A component whose `check` method has `code`. */
const withCode = (code, binder = 'ModelBinder<Order>') => `class Order { name = ''; address = new Address(); rows: Address[] = []; }
${component('@ViewModel(Order) class Form extends BaseComponent', '', `declare model: ${binder};\ncheck(index: number, key: string) {\n${code}\n}`)}`;

const withSchema = (jsx, members) => `interface Input { email: string; age: string; home: { city: string } }
declare const schema: { '~standard': { version: 1; vendor: string; validate(value: unknown): { value: { age: number } }; types?: { input: Input; output: { age: number } } } };
${component('@ViewModel(schema, { initial: () => ({}) as Input }) class Form extends BaseComponent', jsx, members)}`;

/** A component with a handler that has `matches`, and a text input with `attributes` on a number. */
const withHandler = (matches, attributes = '') => `import type { IBindingHandler } from 'enbind';
const isMoney = (element: Element) => element.hasAttribute('data-cents');
const money: IBindingHandler = { ${matches}, react() {} };
${component('@ViewModel(Member, { handlers: { money } }) class Form extends BaseComponent', `<input ${attributes} n-bind="age" />`)}`;

const wrongRule = (marked, message) => ({ code: 'validator-type-mismatch', marked, message });

const PAYOUTS = `class Bank { kind = 'bank' as const; @Required() iban = ''; } class Card { kind = 'card' as const; @Required() pan = ''; }`;
const withUnion = (field, jsx = '') => withModel(field, jsx, PAYOUTS);
const wrongUnion = (marked, message) => ({ code: 'union-mismatch', marked, message });

/** `[behaviour, source, ...the diagnostics that it gives]` */
const CASES = {
  records: [
    ['rules that fit their files and items are quiet', withModel(`@Accept('.pdf') a: File | null = null; @MaxSize(1) b: File[] = []; @Each(Accept('image/*')) c: readonly File[] = []; @MinLength(5) @Each(MaxLength(2), Validate((text: string) => text)) d?: string[]; @Each(Email()) e: any`, '')],
    ['a rule for files does not fit text', withModel(`@Accept('.pdf') a = ''; @MaxSize(1) b: string[] = []`, ''), wrongRule("@Accept('.pdf')", 'Use it on a File'), wrongRule('@MaxSize(1)', 'string[]')],
    ['@Each needs an array, and its rules fit the items', withModel(`@Each(Required()) a = ''; @Each(Required()) b = new Set<string>(); @Each(Range(1, 2)) c: string[] = []`, ''), wrongRule('@Each(Required())', 'an array'), wrongRule('@Each(Required())', 'an array'), wrongRule('Range(1, 2)', 'an item of c, which is of type string')],
    ['a check inside @Each gets an item', withModel('@Each(Validate((count: number) => count > 1 && "x")) a: string[] = []', ''), wrongParameter('with string')],
    ['an entry of @Accept is an extension or a type', withModel(`@Accept('image/*,pdf') a: File[] = []`, ''), warning('pointless-rule', '"pdf"')],
    ['@Disabled is checked as @When is', withModel('on = true; @Disabled((model) => model.om) a = 0; @Disabled(async () => true) b = 0', ''), missing('om', 'Did you mean on?'), warning('pointless-rule', 'promise')],
    ['the fields of a union can be bound', withUnion(`@OneOf('kind', { bank: Bank, card: Card }) a: Bank | Card = new Bank(); @OneOf('kind', { bank: Bank, card: Card }) b: (Bank | Card)[] | null = null`, `<select n-bind="a.kind"><option value="card" /></select><input n-bind="a.iban" /><input n-bind="b.0.pan" />{this.model.scope.a.kind == 'card' && <input n-bind={this.model.scope.a.pan} />}<input n-bind="a.ibam" />`), missing('ibam', 'Did you mean iban?')],
    ["@OneOf's key is a field of each class", withUnion(`@OneOf('knid', { bank: Bank, card: Card }) a: Bank | Card = new Bank()`), wrongUnion("'knid'", 'Did you mean kind?')],
    ["each class is listed under its key's value", withUnion(`@OneOf('kind', { bank: Bank, credit: Card }) a: Bank | Card = new Bank()`), wrongUnion('credit: Card', 'its kind is "card"')],
    ["the classes are those of the field's type", withUnion(`@OneOf('kind', { bank: Bank, card: Card }) a = new Bank(); @OneOf('kind', { bank: Bank }) b: (Bank | Card)[] = []; @OneOf('kind', { bank: Bank }) c = ''`), wrongUnion('card: Card', 'cannot hold Card'), wrongUnion('{ bank: Bank }', 'may hold Card'), wrongUnion("@OneOf('kind', { bank: Bank })", 'of type string')],
    ['a union of classes with rules asks for @OneOf', withUnion('a: Bank | Card | null = null'), warning('unchecked-nested-model', 'Add @OneOf'), warning('unchecked-nested-model', 'Add @OneOf')],
  ],
  formats: [
    ['a format has to give what its field holds', withModel(`price = ''; due = new Date()`, '<input n-bind="price" n-format={euros} /><x-money n-bind={this.model.scope.due} n-format={this.index ? euros : undefined} />', "const euros = numberFormat('de');"), warning('format-type-mismatch', 'price is of type string, but this format writes a value of type number'), warning('format-type-mismatch', 'of type Date')],
    ['so does a format of your own', withModel('count = 0', '<input n-bind="count" n-format={{ parse: (text: string) => text.trim(), format: String }} />'), warning('format-type-mismatch', 'type string')],
    ['a format that fits is quiet', withModel(`a = 0; b: number | null = null; c: string | number = ''; d: any`, ['a', 'b', 'c', 'd'].map((name) => `<input n-bind="${name}" n-format={numberFormat()} />`).join(''))],
  ],
  choices: [
    ['a radio and an option are among the values of their field', withModel(`pay: 'bank' | 'card' = 'bank'`, '<input type="radio" n-bind="pay" value="crad" /><select n-bind={this.model.scope.pay}><optgroup label="a"><option value={"cash"} /></optgroup><option>Bank</option></select>'), warning('unknown-choice', 'pay cannot hold "crad", but this choice would store it. Did you mean card?'), warning('unknown-choice', '"cash"'), warning('unknown-choice', 'Did you mean bank?')],
    ['so are the items of a list, numbers, members of an enum and the values of a box', withModel(`tags: ('a' | 'b')[] = []; days = new Set<'mon' | 'tue'>(); stars: 1 | 2 = 1; size = Size.Small; agreed: 'yes' | 'no' = 'no'`, '<select multiple n-bind="tags"><option value="c" /></select><input type="checkbox" n-bind="days" value="sun" /><input type="radio" n-bind="stars" value={3} /><input type="radio" n-bind="size" value="Small" /><input type="checkbox" n-bind="agreed" n-true-value="y" n-false-value="no" />', "enum Size { Small = 's', Large = 'l' }"), ...['c', 'sun', '3', 'Small', 'y'].map((text) => warning('unknown-choice', `"${text}"`))],
    ['a slip in a list of options is found', withModel(`pay: 'bank' | 'card' = 'bank'`, `<select n-bind="pay">{(['bank', 'crad'] as const).map((value) => <option value={value} />)}</select>`), warning('unknown-choice', '"crad"')],
    ['right choices, a placeholder, a disabled option and wide types are quiet', withModel(`pay: 'bank' | 'card' | null = null; free = ''; stars: 1 | 2 = 1; on = false`, `<select n-bind="pay"><option value="">Choose</option><option disabled>Soon</option><option> card </option><option value={String(this.index)} /></select><input type="radio" n-bind="free" value="x" /><input type="radio" n-bind="stars" n-number value="02" /><input type="checkbox" n-bind="on" value="1" />`)],
  ],
  copies: [
    ["a function component's props are a copy", `export function Text(props: { value: string }) { return <><input n-bind={props.value} /><p n-error={props.value} /></>; }\nexport const Other = ({ id, ...rest }: { id: string; value: string }) => <x-text id={id} n-bind={rest['value']} />;`, warning('bound-copy', 'props is a copy'), warning('bound-copy'), warning('bound-copy', 'rest is a copy')],
    ['so is a spread in a render, also for fieldOf', `export function row(member: Member) { const copy = { ...member }; return <><input n-bind={copy.name} />{fieldOf(copy.email).value}</>; }`, warning('bound-copy', 'copy.name'), warning('bound-copy', 'copy.email')],
    ['what props hold, a function that is called, and a control that only shows are quiet', `export const Text = (props: { member: Member; field: Field<string>; note: string }) => <><input n-bind={props.member.name} /><input n-bind={props.field.value} /><p n-error={props.field.value} /><p n-bind={props.note} /><input readonly n-bind={props.note} /></>;\nconst Row = (member: Member) => <input n-bind={member.name} />;\nexport const rows = (members: Member[]) => members.map(Row);`],
    ['a Field is bound through its value', `export const Text = (props: { field: Field<string> }) => <><p n-error={props.field} /><select n-bind={props.field} /></>;\n${withData('{ field?: Field<number> }', '<p n-warning="field" />')}`, warning('field-without-value', 'Write props.field.value.'), warning('field-without-value', 'n-bind'), warning('field-without-value', 'n-warning')],
  ],
  keys: [
    ['a key is not the string that its row edits', withModel('tags: string[] = []', '{this.model.scope.tags.map((text, index) => <p key={text}><input n-bind={this.model.scope.tags[index]} /></p>)}{this.model.scope.tags.map((text, index) => <input key={`${index}-${text}`} n-bind={`tags.${index}`} />)}'), warning('edited-key', 'tags[index]'), warning('edited-key', 'tags.')],
    ['nor a field that it edits, through an alias or a component', `declare const Text: (props: { field: Field<string> }) => null;\nexport const list = (rows: Address[]) => rows.map((row) => { const { city } = row; return <><input key={city} n-bind={row.city} /><p key={row.city.trim()}><Text field={fieldOf(row.city)} /></p></>; });`, warning('edited-key', 'row.city'), warning('edited-key', 'row.city')],
    ['the row, its index, another field, and a field that is only shown are quiet', withModel('rows: Address[] = []', '{this.model.scope.rows.map((row, index) => <p key={row}><input key={index} n-bind={row.city} /><input key={row.zip} n-bind={`rows.${index}.city`} /><b key={row.city} n-bind={row.city} n-error={row.city} /></p>)}')],
  ],
  'pointless rules': [
    ['a condition does not wait', 'const isOn = () => Promise.resolve(true);\nclass Model { @When(async () => false) a = 0; @When(isOn) b = 0; @When(() => isOn) c = 0; }', warning('pointless-rule', 'promise'), warning('pointless-rule', 'promise'), warning('pointless-rule', 'gives a function')],
    ['bounds have to leave room', `const LOW = -5;\nclass Model {\n@Range(10, 1) a = 0;\n@Range(0, LOW) b = 0;\n@Range(new Date('2030-01-01'), new Date(2020, 0)) c = new Date();\n@MinLength(8) @MaxLength(4) d = '';\n@Required() @MaxLength(0) e = '';\n@Compare('f') f = ''; }`, ...['Swap', 'Swap', 'Swap', '@MaxLength allows', 'no room', 'itself'].map((text) => warning('pointless-rule', text))],
    ['bounds that meet, or are not known, are quiet', `let low = 9;\nclass Model { @Range(1, 1) a = 0; @Range(low, 1) b = 0; @Range(new Date(), new Date(2020, 0)) c = new Date(); @MinLength(4) @MaxLength(4) d = ''; @When((model) => model.a) e = 0; }`],
  ],
  paths: [
    ['a misspelt field is named, with the nearest one', withModel(`email = ''`, '<input n-bind="emial" />'), missing('emial', 'Model has no field emial. Did you mean email?')],
    ['a field that is like none gets no suggestion', withModel(`email = ''`, '<input n-bind="telephone" />'), missing('telephone', 'Add it, or bind another.')],
    ['a nested step is checked in its own type', withModel('address = new Address()', '<input n-bind="address.city" /><input n-bind="address.ctiy" />'), missing('ctiy', 'Address has no field ctiy. Did you mean city?')],
    ['a wrong first step is reported once', withModel('address = new Address()', '<input n-bind="adress.city" />'), missing('adress', 'Did you mean address?')],
    ['a type without a name is called by its path', withModel(`home = { city: '' }`, '<input n-bind="home.ctiy" />'), missing('ctiy', 'home has no field ctiy')],
    ['optional and nullable steps are followed', withModel('a?: Address; b: Address | null = null', '<input n-bind="a.city" /><input n-bind="b.city" /><input n-bind="a.cty" /><input n-bind="b.zpi" />'), missing('cty'), missing('zpi')],
    ['arrays are followed by index', withModel('rows: Address[] = []', '<input n-bind="rows[0].city" /><input n-bind="rows.1.city" /><b n-bind="rows.length" /><input n-bind="rows[0].ctiy" />'), missing('ctiy')],
    ['an array needs its index', withModel('rows: Address[] = []', '<input n-bind="rows.city" />'), missing('city', 'Address[] has no field city')],
    ['a computed index is followed', withModel('rows: Address[] = []', '<input n-bind={`rows.${this.index}.city`} /><input n-bind={`rows.${this.index}.ctiy`} />'), missing('ctiy')],
    ['a tuple has a type for each place', withModel(`pair: [string, number] = ['', 0]`, '<input n-bind="pair.0" /><input type="number" n-bind="pair.1" /><input n-bind="pair.1" />'), misfit('pair.1 is of type number')],
    ['a union has the fields of all its members', withModel('shape!: { radius: string } | { side: string }', '<input n-bind="shape.radius" /><input n-bind="shape.side" /><input n-bind="shape.sied" />'), missing('sied', 'Did you mean side?')],
    ['a primitive has its own members and no others', withModel(`name = ''`, '<b n-bind="name.length" /><b n-bind="name.first" />'), missing('first', 'string has no field first')],
    ['private, protected and accessor fields count', withModel(`private a = ''; protected b = ''; accessor c = ''; get d() { return ''; } set d(v) {} constructor(public e = '') {}`, '<input n-bind="a" /><input n-bind="b" /><input n-bind="c" /><input n-bind="d" /><input n-bind="e" />')],
    ['a static field does not count', withModel(`static limit = ''; other = 1`, '<input n-bind="limit" />'), missing('limit')],
    ['n-error is checked', withModel(`email = ''`, '<i n-error="email" /><i n-error="emial" />'), missing('emial')],
    ['<n-bind> is checked', withModel(`email = ''`, '<n-bind data="email" /><n-bind data="emial" />'), missing('emial')],
    ['a named handler is checked in both orders', withModel(`email = ''`, '<input n-bind="value: email" /><input n-bind="email: value" /><input n-bind="value: emial" /><input n-bind="emali: value" />'), missing('emial'), missing('emali')],
    ['with a handler of the app, either half may be the path', withModel(`email = ''`, '<p n-bind="shout: email" /><p n-bind="email: shout" /><p n-bind="emial: shout" /><p n-bind="shout: emali" />'), missing('emial'), missing('emali')],
    ['hints are not fields', withModel(`email = ''`, '<b n-bind="innerText: email: displayText" /><b n-bind="__displayText__email" /><b n-bind="innerText: emial: displayText" />'), missing('emial')],
    ["nyaf's selectors are checked", withModel(`email = ''`, '<input n-bind={to<any, any>((m) => m.emial, "value")} /><input n-bind value={bind<Model>((m) => m.email)} />'), missing('emial')],
    ['returned markup is checked', `@ViewModel(Member) class Form extends BaseComponent { render() { return '<input n-bind="email"><input n-bind="emial">'; } }`, missing('emial')],
    ['JSX in helper methods and callbacks is checked', component('@ViewModel(Member) class Form extends BaseComponent', '{this.row()}', 'row() { return [1].map(() => <input n-bind="emial" />); }'), missing('emial')],
    ['a function component has no model to check', 'const Field = () => <input n-bind="anything" />;'],
  ],
  roots: [
    ['a model of another file has its inherited fields', component('@ViewModel(Member) class Form extends BaseComponent', '<input n-bind="name" /><input n-bind="nmae" />'), missing('nmae', 'Member has no field nmae. Did you mean name?')],
    ['the model is inherited from a component of another file', component('class Form extends MemberForm', '<input n-bind="email" /><input n-bind="open" />'), missing('open', 'Member has no field open')],
    ['a subclass replaces the model', component('@ViewModel(Address) class Form extends MemberForm', '<input n-bind="city" /><input n-bind="email" />'), missing('email', 'Address has')],
    ['a declared binder gives the model', component('class Form extends BaseComponent', '<input n-bind="email" /><input n-bind="emial" />', 'declare model: ModelBinder<Member>;'), missing('emial')],
    ["a library's declared binder gives the model", component('class Form extends LibraryForm', '<input n-bind="query" /><input n-bind="qeury" />'), missing('qeury')],
    ['a binder of any does not hide the decorator', component('@ViewModel(Member) class Form extends BaseComponent', '<input n-bind="emial" />', 'declare model: ModelBinder<any>;'), missing('emial')],
    ['the declared scope may be a subclass of the model', component('@ViewModel(Member) class Form extends BaseComponent', '<input n-bind="role" />', 'declare model: ModelBinder<Member & { role: string }>;')],
    ['a renamed decorator counts', `import * as e from 'enbind';\n${component('@e.ViewModel(Member) class Form extends e.BaseComponent', '<input n-bind="emial" />')}`, missing('emial')],
    ['a class expression is checked', 'const Form = class extends BaseComponent<{ text: string }> { render() { return <input n-bind="txet" />; } };', missing('txet', 'The data of this component')],
    ['without a model, data is the root', withData('{ text?: string }', '<input n-bind="text" /><input n-bind="txet" />'), missing('txet', 'The data of Form has no field txet. Did you mean text?')],
    ['the type of data is inherited', component('class Form extends Panel', '<input n-bind="heading" /><input n-bind="haeding" />'), missing('haeding')],
    ['the keys of @Properties add to data', component(`@Properties({ label: '' }) class Form extends BaseComponent<{ text: string }>`, '<input n-bind="label" /><input n-bind="lable" />'), missing('lable', 'Did you mean label?')],
    ['a field that happens to be called model is no binder', withData('{ text: string }', '<input n-bind="text" /><input n-bind="txet" />', `model = 'T';`), missing('txet')],
    ['a base without a tag may bind the model of a subclass', `abstract class Base extends BaseComponent<{ x: 1 }> { render() { return <><input n-bind="email" /><input n-bind="nowhere" /></>; } }\n@CustomElement('x-sub') @ViewModel(Member) class Sub extends Base {}`, missing('nowhere')],
  ],
  'silence where types say too little': [
    ['data without a type', component('class Form extends BaseComponent', '<input n-bind="a.b" />')],
    ["nyaf's empty data type", withData('{}', '<input n-bind="a" />')],
    ['data of any', withData('any', '<input n-bind="a" />')],
    ['generic data', component('class Form<T extends { a: number }> extends BaseComponent<T>', '<input n-bind="a" /><input n-bind="b" />')],
    ['data mapped from a generic', component(`class Form<T extends { a: string; c: 1 }> extends BaseComponent<Omit<T, 'c'> & { d: 1 }>`, '<input n-bind="b" />')],
    ['a generic model', `class Box<T> { value!: T; }\n${component('@ViewModel(Box) class Form extends BaseComponent', '<input n-bind="value" /><input n-bind="value.deep" />')}`],
    ['a model of any', component('@ViewModel(Member as any) class Form extends BaseComponent<{ x: 1 }>', '<input n-bind="a" />')],
    ['a binder of any', withData('{ x: 1 }', '<input n-bind="a" />', 'declare model: ModelBinder<any>;')],
    ['a model that is set up by hand', withData('{ x: 1 }', '<input n-bind="email" />', 'constructor() { super(); ModelBinder.initialize(this, Member); }')],
    ["a library's base class, whose decorators are gone", component('class Form extends LibraryPanel', '<input n-bind="a" />')],
    ['a mixin', `const mixed = <T extends abstract new (...args: any[]) => object>(base: T) => { abstract class Mixed extends base { extra() {} } return Mixed; };\n${component('class Form extends mixed(MemberForm)', '<input n-bind="email" n-on-click="extra" />')}`],
    ['fields of any, unknown, object and {}', withModel('a: any; b: unknown; c: object = {}; d = {}', '<input n-bind="a" /><input n-bind="a.x" /><input type="number" n-bind="b" /><input n-bind="b.x" /><input n-bind="c.x" /><input n-bind="d.x.y" />')],
    ['fields without a telling initializer', withModel('a = null; b = []; c = undefined', '<input n-bind="a" /><input n-bind="a.x" /><input n-bind="b.0.x" /><input type="file" multiple n-bind="b" /><input type="number" n-bind="c" />')],
    ['index signatures', withModel('a: Record<string, number> = {}; b!: { [key: `x${string}`]: 1; c: 1 }', '<input n-bind="a.x" /><input n-bind="b.xy" />')],
    ['a model with an index signature', withModel('[key: string]: unknown', '<input n-bind="a" />')],
    ['a computed key of an object', withModel('address = new Address()', '<input n-bind={`address.${this.index}`} />')],
    ['a base class that does not resolve', `// @ts-expect-error\nimport { Gone } from './gone.js';\nclass Model extends Gone { a = ''; }\n${component('@ViewModel(Model) class Form extends Gone', '<input n-bind="b" n-on-click="c" />')}`],
  ],
  controls: [
    ['strings of any kind fit text', withModel(`a = ''; b?: string; c: 'x' | 'y' = 'x'; d!: Tone; e!: string & { brand: 1 }; f!: string | number; g!: \`#\${string}\``, '<input n-bind="a" /><textarea n-bind="b" /><input n-bind="c" /><input n-bind="d" /><input n-bind="e" /><input n-bind="f" /><input type="color" n-bind="g" /><p contenteditable n-bind="a" />', `enum Tone { Low = 'low' }`)],
    ['numbers of any kind fit a number control', withModel('a = 0; b!: number; c: number | null = null; d: 1 | 2 = 1; e!: Level', '<input type="number" n-bind="a" /><input type="range" n-bind="b" /><input type="number" n-bind="c" /><input n-number n-bind="d" /><input type="number" n-bind="e" />', 'enum Level { Low, High }')],
    ['a number does not fit text', withModel('age = 0', '<input n-bind="age" />'), misfit('age is of type number, which does not fit <input>. It writes a string. Use type="number" or n-number')],
    ['a string does not fit a number control', withModel(`zip = ''`, '<input type="number" n-bind="zip" /><input n-number n-bind="zip" />'), misfit('Use a text input'), misfit('Remove n-number')],
    ['a boolean, an object and an array do not fit text', withModel('a = false; b = new Address(); c: string[] = []', '<input n-bind="a" /><input n-bind="b" /><input n-bind="c" />'), misfit('Use a checkbox'), misfit('Use another control'), misfit('string[]')],
    ['a Date needs n-date', withModel('day: Date | null = null', '<input type="date" n-date n-bind="day" /><input type="date" n-bind="day" /><input n-bind="day" />'), misfit('Add n-date'), misfit('Use type="date" with n-date')],
    ['n-date needs a Date', withModel(`day = ''`, '<input type="date" n-bind="day" /><input type="date" n-date n-bind="day" />'), misfit('Remove n-date')],
    ['a checkbox takes a boolean or a collection', withModel('a = false; b?: boolean; c: number[] = []; d = new Set<string>(); e: readonly string[] = []', ['a', 'b', 'c', 'd', 'e'].map((name) => `<input type="checkbox" n-bind="${name}" />`).join(''))],
    ['a checkbox takes other values only with n-true-value', withModel(`a = 'no'`, '<input type="checkbox" n-true-value="yes" n-false-value="no" n-bind="a" /><input type="checkbox" n-bind="a" />'), misfit('Add n-true-value')],
    ['radios, selects and hidden inputs take anything', withModel('a = new Address(); b = 0', '<input type="radio" n-bind="a" /><select n-bind="a" /><select n-bind="b" /><input type="hidden" value="1" n-bind="b" />')],
    ['a multiple select needs a collection', withModel(`a: Address[] = []; b = new Set<number>(); c = ''`, '<select multiple n-bind="a" /><select multiple n-bind="b" /><select multiple n-bind="c" />'), misfit('Remove multiple')],
    ['a file input takes a File', withModel(`a: File | null = null; b?: Blob; c: File[] = []; d = ''`, ['a', 'b', 'c', 'd'].map((name) => `<input type="file" n-bind="${name}" />`).join('')), misfit('Add multiple'), misfit('d is of type string')],
    ['a multiple file input takes Files', withModel('a: File[] = []; b?: File; c: string[] = []', ['a', 'b', 'c'].map((name) => `<input type="file" multiple n-bind="${name}" />`).join('')), misfit('Remove multiple'), misfit('c is of type string[]')],
    ['one-way elements, custom elements and dynamic types take anything', withModel('age = 0', '<b n-bind="age" /><x-stars n-bind="age" /><input type={String(this.index) as "text"} n-bind="age" /><input n-bind="title: age" /><input n-ready={() => {}} n-bind="age" />')],
    ['a control that cannot be edited shows anything', withModel('age = 0', '<input readonly n-bind="age" /><input disabled={true} n-bind="age" />')],
    ['a control that is only sometimes disabled writes', withModel('age = 0', '<input disabled={this.index > 0} n-bind="age" /><input disabled={false} n-bind="age" />'), misfit(), misfit()],
    ['a setter may take more than its getter gives', withModel('get age(): number { return 0; } set age(value: number | string) {}', '<input n-bind="age" />')],
    ['a named handler has its control checked', withModel(`age = 0; name = ''`, '<input n-bind="value: age" /><input type="radio" n-bind="checked: name" />'), misfit('age is'), misfit('name is')],
    ['an expression is checked by its type', withData('{ rows: { done: boolean; n: number }[] }', '{this.data.rows.map((row) => <><input type="checkbox" n-bind={row.done} /><input n-bind={row.n} /><input n-bind={row["n"]} /></>)}'), misfit('row.n is of type number'), misfit('row["n"] is')],
    ['variables and private fields are checked', `let count = 0;\n${withData('{}', '<input n-bind={count} /><input n-bind={this.#size} />', '#size = 0;')}`, misfit('count is'), misfit('this.#size is')],
    ['an expression counts as declared, not as narrowed', withData('{ a: string | number }', '{typeof this.data.a === "number" && <input n-bind={this.data.a} />}')],
    ['a cast is believed', withData('{ a: number }', '<input n-bind={this.data.a as any} />')],
    ['a handler of the component that matches elements decides for itself', `const money = { matches: () => true, react() {} };\n${component('@ViewModel(Member, { handlers: { money } }) class Form extends BaseComponent', '<input n-bind="age" /><input n-bind="emial" />')}`, missing('emial')],
    ['a handler that is only named takes nothing over', component('@ViewModel(Member, { handlers: { shout: { react() {} } } }) class Form extends BaseComponent', '<input n-bind="age" />'), misfit()],
  ],
  'handlers that match elements': [
    ...[
      ["matches: (el) => el.matches('.money, input[data-cents=\"yes\"]')", 'class="wide money"', 'class="wide" data-cents="no"'],
      ["matches: (el) => el.matches('form > :is(select, [data-cents]):not(.plain)')", 'data-cents=""', 'data-cents="" class="plain"'],
      ["matches(el) { return el instanceof HTMLInputElement && el.type === 'tel'; }", 'type="tel"', 'type="text"'],
      ["matches: (el) => el.tagName.toLowerCase() === 'x-money' || el.classList.contains('money')", 'className="money"', ''],
      ["matches: (el) => 'cents' in (el as HTMLElement).dataset", 'data-cents', ''],
      ["matches: (el) => (el as HTMLElement).dataset.unitName !== undefined", 'data-unit-name="cents"', ''],
      ['matches: isMoney', 'data-cents={String(this)}', 'data-other=""'],
      ["matches: (el) => !el.id && isMoney(el)", '{...{ title: "" }}', ''],
    ].flatMap(([matches, taken, left]) => [
      [`${matches} may take <input ${taken}>`, withHandler(matches, taken)],
      [`${matches} leaves <input ${left}> to be checked`, withHandler(matches, left), misfit()],
    ]),
    ['one that only the run time can tell may take any', withHandler("matches: (el) => el.closest('.prices') !== null")],
    ['a constant of the handler type without matches takes none', withHandler('dispose() {}'), misfit()],
    ['a binding that names its handler is not up for a match', withHandler('matches: () => true').replace('"age"', '"value: age"'), misfit()],
  ],
  'bound methods': [
    ['a method is no field', withModel('total() { return 0; }', '<b n-bind="total" /><select n-bind="total" /><input n-bind={this.model.scope.total} />'), method('total'), method('total'), method('this.model.scope.total')],
    ['a property or a custom element may want the function', withModel('format() {}', '<x-list n-bind="format" /><p n-bind="formatter: format" />')],
  ],
  'declared models': [
    ['another class than that of @ViewModel is an error', component('@ViewModel(Member) class Form extends BaseComponent', '', 'declare model: ModelBinder<Address>;'), otherModel('declared with Address, but @ViewModel gives it Member')],
    ['so it is where @ViewModel is inherited', component('class Form extends MemberForm', '', 'declare model: ModelBinder<Address>;'), otherModel()],
    ['a part of the model, or a generic one, is none', `class Box<T> { value!: T; }\n${component('@ViewModel(Member) class Form extends BaseComponent', '', 'declare model: ModelBinder<{ email: string }>;')}\n@ViewModel(Box) abstract class Boxed extends BaseComponent { declare model: ModelBinder<Box<string>>; }`],
  ],
  schemas: [
    ["paths and controls are checked against a schema's input", withSchema('<input n-bind="age" /><input n-bind="home.ctiy" /><input type="number" n-bind="age" /><i n-error="emial" />'), missing('ctiy', 'home has no field ctiy'), misfit('age is of type string'), missing('emial', 'Did you mean email?')],
    ['a binder names its input and its output', withSchema('<input n-bind="emial" />', 'declare model: ModelBinder<Input, { age: number }>;'), missing('emial')],
    ['a binder with another input is an error', withSchema('', 'declare model: ModelBinder<Address>;'), otherModel('declared with Address')],
    ['so is one with another output', withSchema('', 'declare model: ModelBinder<Input, { age: boolean }>;'), otherModel('{ age: boolean; }')],
  ],
  'paths in code': [
    ['the tables of the state are checked', withCode(['errors', 'state', 'validators', 'summary'].map((name) => `this.model.state.${name}['address.city'];\nthis.model.state.${name}['address.ctiy'];`).join('\n')), ...Array(4).fill(missing('ctiy', 'Did you mean city?'))],
    ['also through constants', withCode("const { state } = this.model; const { errors } = state; const flags = state.state;\nerrors['adress.city'];\nflags['address.zpi'];"), missing('adress'), missing('zpi')],
    ['an index is followed, and text of unknown steps left alone', withCode('const { errors } = this.model.state;\nerrors[`rows.${index}.ctiy`]; errors[`${key}.x`]; errors[`rows.0.zip`];'), missing('ctiy')],
    ['subscribe and change are checked', withCode("this.model.subscribe('address.cty', () => 'a.b');\nthis.model.change('rows.0.zpi', () => {});"), missing('cty'), missing('zpi')],
    ['warnings, validate and the keys of setErrors are checked', withCode("this.model.state.warnings['address.ctiy'];\nthis.model.validate('name', 'address.zpi');\nsetErrors(this.model, { '': 'No', name: 'No', 'rows.0.city': 'No',\n'rows.0.cty': 'No', nmae: 'No', [`rows.${index}.town`]: 'No' });"), missing('ctiy'), missing('zpi'), missing('cty'), missing('nmae'), missing('town')],
    ['a binder of any has the model of @ViewModel', withCode("this.model.state.errors['address.ctiy'];", 'ModelBinder<any>'), missing('ctiy')],
    ['a binder outside its component is checked by its type', "export const errorsOf = (model: ModelBinder<Member>) => model.state.errors['address.ctiy'];", missing('ctiy')],
    ["another object's errors are no paths", withCode("const other = { errors: {} as Record<string, 1>, subscribe(name: string) {} }; other.errors['a.b']; other.subscribe('a.b');")],
  ],
  callbacks: [
    ['a parameter without a type has the fields of the class', "class Model { due = 0; address = new Address();\n@Custom((m) => m.due > 0 && m.dew > 0) a = 0;\n@Custom((m) => m.address.city.trim() && m.address?.ctiy) b = 0; }", missing('dew', 'Model has no field dew.'), missing('ctiy')],
    ['patterns, constants and the items of lists are followed', "class Model { rows: Address[] = [];\n@Custom(({ rwos }) => rwos) a = 0;\n@Custom((m) => { const { rows } = m; return rows.every((row: any) => row.x) && rows[0].zpi; }) b = 0; }", missing('rwos'), missing('zpi')],
    ['a cast, a test of the kind and a field of a subclass are believed', "class Model { @Custom((m) => (m as any).x) a = 0; @Custom((m) => 'y' in m && m.y) b = 0; @Custom((m) => m.z && m.hasOwnProperty('a')) c = 0; }\nclass Heir extends Model { z = 0; }"],
    ['@When gets the model', "class Model { abroad = false;\n@When((model, root) => model.abraod && root.anything) a = 0;\n@When((model: Address) => model.city) b = 0; }", missing('abraod'), wrongParameter('@When')],
    ['@Validate gets the value, and the model in its context', "class Model { limit = 0;\n@Validate((value, { model, root }) => value.trim() > model.limti && root.x && '') a = '';\n@Validate((value, context) => value.ctiy + context.model.lmit + context.signal.reason) b = new Address();\n@Validate((value: string) => value) c = 0;\n@Validate((value: number, { model }: { model: Address }) => model.city) d: number | null = null; }", missing('limti'), missing('ctiy'), missing('lmit'), wrongParameter('with number, but its parameter is declared as string'), wrongParameter('as Address')],
    ['a declared parameter has to fit', "const check = (address: Address) => address.city;\nclass Model { @Custom((m: Model) => m.a) a = 0; @Custom((m: { a: number }) => m.a) b = 0;\n@Custom((m: Member) => m.age) c = 0;\n@Custom(check) d = 0; }", wrongParameter('with Model, but its parameter is declared as Member'), wrongParameter('as Address')],
  ],
  'what only types show': [
    ['a model that a call gives, or an interface holds, is not kept for run time', "class Item { @Required() name = ''; }\ndeclare const make: () => Item[];\ninterface Holder { item: Item }\nclass Model {\na = make();\nb?: Holder;\nc = [1].map(String); d?: Address; e = document.body; }", warning('unchecked-nested-model', 'a holds Item'), warning('unchecked-nested-model', 'b holds Item')],
    ['a directive in the type of a spread', "import type { JSX } from 'enbind';\nconst view = (a: { 'n-bnid': string }, b: JSX.IntrinsicElements['input']) => <><input {...a} /><input {...b} /></>;", { code: 'unknown-directive', message: 'n-bind' }],
  ],
  'read-only targets': [
    ['a readonly field cannot be edited', withModel(`readonly id: string = ''`, '<input n-bind="id" /><input n-bind={this.model.scope.id} />'), readOnly('id is readonly, but <input> writes to it'), readOnly('this.model.scope.id is')],
    ['a getter cannot be edited', withModel('get total() { return 0; }', '<input type="number" n-bind="total" />'), readOnly('total has no setter')],
    ['a getter cannot be chosen', withModel(`get size() { return ''; }`, '<select n-bind="size" /><input type="radio" n-bind="size" />'), readOnly('<select>'), readOnly('<input type="radio">')],
    ['a getter can be shown', withModel('get total() { return 0; }', '<output n-bind="total" /><input type="number" readOnly n-bind="total" /><input type="number" disabled={this.index > 0} n-bind="total" /><i n-error="total" />')],
    ['a readonly step can be gone through', withModel('readonly address = new Address()', '<input n-bind="address.city" />')],
    ['checkboxes change a readonly collection in place', withModel('readonly topics: string[] = []; readonly done: boolean = false', '<input type="checkbox" n-bind="topics" /><input type="checkbox" n-bind="done" />'), readOnly('done is')],
    ['a copy of a readonly field is writable', withModel('a!: { -readonly [K in keyof Fixed]: Fixed[K] }; b = { ...fixed }', '<input n-bind="a.id" /><input n-bind="b.id" />', 'interface Fixed { readonly id: string } declare const fixed: Fixed;')],
  ],
  methods: [
    ['inherited methods and function fields are found', component('class Form extends Panel', '<a n-on-click="close" n-on-input="toggle" n-on-blur="refresh" n-on-focus="remove" />')],
    ['a misspelt inherited method is named', component('class Form extends Panel', '<a n-on-click="clsoe" />'), noMethod('Form has no method clsoe. Did you mean close?')],
    ['n-submit, n-change and n-ready are checked', component('class Form extends Panel', '<form n-submit="a1" n-ready="b1"><input n-change="c1" /></form>'), noMethod('a1'), noMethod('b1'), noMethod('c1')],
    ["nor is such a field, or a static method, of the class's own", component('class Form extends BaseComponent', '<a n-on-click="size" n-on-input="make" />', 'size = 1; static make() {}'), noMethod('no method size'), noMethod('no method make')],
    ['a parameter of the constructor may hold a method', component('class Form extends BaseComponent', '<a n-on-click="save" />', 'constructor(readonly save = () => {}) { super(); }')],
    ['a field that is no function is no method', component('class Form extends Panel', '<a n-on-click="size" />'), noMethod('no method size')],
    ['a prop may hold the function', component('@Properties({ picked: () => {} }) class Form extends Panel', '<a n-on-click="picked" />')],
    ["a library's methods and props are found", component('class Form extends LibraryPanel', '<a n-on-click="close" n-on-input="picked" n-on-blur="clsoe" />'), noMethod('clsoe')],
    ['an abstract class may leave the method to a subclass', `abstract class Base extends BaseComponent { render() { return <a n-on-click="save" n-on-input="lost" />; } }\nclass Sub extends Base { save() {} }`, noMethod('lost')],
    ["other people's decorators may add methods", `const extend = (type: unknown, context: unknown) => {};\n${component('@extend class Form extends Panel', '<a n-on-click="added" />')}`],
    ['@Extends adds the methods of its element', component(`@Extends('dialog') class Form extends BaseComponent`, '<a n-on-click="showModal" />')],
  ],
  validators: [
    ['validators that fit are accepted', `class Model {
      @Required() a = false;
      @Email() @MinLength(1) @MaxLength(9) @Pattern(/x/) b?: string;
      @MinLength(1) c: string[] = [];
      @MaxLength(1) d = new Set<number>();
      @Range(1, 9) e: number | null = null;
      @Range(new Date(0), new Date()) f?: Date;
      @Range(new Date(0), new Date()) g = '';
      @Pattern(/^1/) h = 0;
      @Range(1, 9) @Email() i: any;
      @Range(1, 9) j = null;
      @Range(1, 9) get k() { return 1; }
    }
    class Box<T> { @Email() value!: T; }`],
    ['a length does not fit a number or a boolean', 'class Model { @MinLength(18) age = 0; @MaxLength(1) on = true; }', wrongRule('@MinLength(18)', '@MinLength does not fit age, which is of type number'), wrongRule('@MaxLength(1)')],
    ['a range of numbers does not fit a string', `class Model { @Range(1, 9) name = ''; }`, wrongRule('@Range(1, 9)', 'Use it on a number.')],
    ['a range of dates does not fit an array', 'class Model { @Range(new Date(0), new Date()) days: Date[] = []; }', wrongRule(undefined, 'Use it on a Date')],
    ['text rules do not fit other values', 'class Model { @Email() a = 0; @Email() b: string[] = []; @Pattern(/x/) c = new Date(); }', wrongRule('@Email()'), wrongRule('@Email()'), wrongRule('@Pattern(/x/)')],
    ['@Compare names a field', `class Model extends Member { password = ''; @Compare('password') a = ''; @Compare('email') b = ''; @Compare('pasword') c = ''; }`, missing(`'pasword'`, 'Model has no field pasword. Did you mean password?')],
    ['@Compare follows a constant, and leaves a variable alone', `const OTHER = 'nothing'; declare let other: string;\nclass Model { @Compare(OTHER) a = ''; @Compare(other) b = ''; }`, missing('OTHER')],
    ['@Compare may name the field of a subclass', `abstract class Base { @Compare('password') again = ''; }\nclass Model extends Base { password = ''; }`],
  ],
};

const fileOf = (group, index) => `${group.replaceAll(' ', '-')}-${index}.tsx`;
const folders = [];
let diagnostics;

async function check(files, options) {
  const folder = linkedProject(files, options);
  folders.push(folder);
  const { stdout, stderr } = await enbind(['check'], folder);
  expect(stderr).toBe('');
  return parseDiagnostics(stdout);
}

beforeAll(async () => {
  // One tag to a line keeps each place inside its code frame.
  const layOut = (source) => (source.includes("return '") ? source : source.replaceAll('/><', '/>\n<'));
  const files = Object.entries(CASES).flatMap(([group, cases]) => cases.map(([, source], index) => [fileOf(group, index), IMPORTS + layOut(source)]));
  diagnostics = await check({ ...SHARED, ...Object.fromEntries(files) });
});

afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true })));

for (const [group, cases] of Object.entries(CASES)) {
  describe(group, () => {
    test.for(cases.map(([name, , ...expected], index) => [name, fileOf(group, index), expected]))('%s', ([, file, expected]) => {
      expect(diagnostics.filter((diagnostic) => diagnostic.file === file)).toMatchObject(
        expected.map(({ code, severity = 'error', marked, message = '' }) => ({ code, severity, message: expect.stringContaining(message), ...(marked && { marked }) })),
      );
    });
  });
}

test('the cases are valid TypeScript, so none is quiet because its types broke', async () => {
  // Version 7 takes a tenth of the time.
  const { stdout } = await run(process.execPath, [join(ROOT, 'test/types/compilers/7/node_modules/typescript/bin/tsc'), '--noEmit'], folders[0]);
  expect(stdout).toBe('');
});

test('a global handler decides the type of the controls that it matches, and of no others', async () => {
  const found = await check({
    ...SHARED,
    'setup.ts': `import { registerHandler } from 'enbind'; registerHandler('money', { matches: (element) => element.matches('.money'), react() {} });`,
    'form.tsx': IMPORTS + withModel('price = 0', '<input class="money" n-bind="price" /><input n-bind="pirce" /><input n-bind="price" />'),
  });
  expect(found.map(({ code }) => code)).toEqual(['unknown-model-field', 'control-type-mismatch']);
});

test("nyaf's imports, legacy decorators, loose types and JavaScript are checked too", async () => {
  const found = await check(
    {
      'legacy.tsx': `
        import JSX, { BaseComponent, CustomElement } from '@nyaf/lib';
        import { ViewModel, Required } from '@nyaf/forms';
        class Model { @Required() email: string; loose = null; }
        @CustomElement('x-old') @ViewModel(Model) class Old extends BaseComponent<{}> {
          render() { return <><input n-bind="value: loose.x" n-on-click="setup" /><input n-bind="value: emial" /></>; }
        }`,
      'plain.jsx': `
        import { BaseComponent, ViewModel } from 'enbind';
        class Model { options = { a: 1 }; constructor() { this.name = ''; } }
        @ViewModel(Model) class Plain extends BaseComponent {
          render() { return <><input n-bind="name" /><input n-bind="options.later" /><input n-bind="nmae" /></>; }
        }`,
    },
    { strict: false, experimentalDecorators: true, allowJs: true },
  );
  expect(found.map(({ marked }) => marked)).toEqual(['emial', 'nmae']);
});
