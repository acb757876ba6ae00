import { fileURLToPath } from 'node:url';
import * as enbind from 'enbind';
import { compile } from 'enbind/compiler';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';

const names = (text) => text.trim().split(/\s+/);

/** With INTERNALS, all exports of nyaf 0.7.4. */
const NYAF = {
  '@nyaf/lib': {
    values: names(`
      default GlobalProvider Router BaseComponent BaseDirective Expander LifeCycle Observer ErrorHandler DomOp
      of select from uuidv4 matchAll
      isArray isBoolean isNull isNullOrUndefined isNumber isString isSymbol isUndefined isRegExp isObject isDate isError
      isFunction isPrimitive
      CustomElement Properties Events ShadowDOM UseParentStyles Select InjectService Directive Expand Extends Dispose`),
    types: names(`
      ComponentData ComponentType DirectiveType IComponent IDirective IBaseDirective IExpander IExpanderInstance
      ExpandersType Type Constructor ServiceType QueryList NameofOptions Action Route Routes RouteDefinition RouteParams
      IRouterParams`),
  },
  '@nyaf/forms': {
    values: names(`
      ViewModel ModelBinder BindName ViewUpdates to bind val
      ValueBindingHandler CheckedBindingHandler TextBindingHandler DefaultBindingHandler DisplayBindingHandler
      VisibilityBindingHandler
      Required Email MinLength MaxLength Pattern Range Compare Custom
      Display DisplayGroup Hidden Sortable Filterable Readonly Placeholder TemplateHint Translate`),
    types: names('Binding IModel IBindingHandler IViewDecoratorOptions ViewUpdate'),
  },
  '@nyaf/store': {
    values: names('Store StoreState ProvideStore Effects Updates EffectsBinder UpdatesBinder'),
    types: names('StoreParams ActionKey IStore Effect Update'),
  },
};

const HINTS = names('display displayGroup hidden sortable filterable readonly placeholder templateHint');

/** What only served nyaf itself, its string renderer, or was never implemented, and a word of the advice for each. */
const INTERNALS = [
  ['JSXSSR', '@nyaf/lib', 'outerHTML'],
  ['valsum', '@nyaf/forms', 'n-error'],
  ...HINTS.map((hint) => [`${hint}InternalSetup`, '@nyaf/forms', 'decorator']),
];

const entry = fileURLToPath(new URL('../dist/types/runtime/index.d.ts', import.meta.url));
const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, types: [], noLib: true });
const checker = program.getTypeChecker();
const declared = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry))).map((symbol) => symbol.name);

describe.each(Object.entries(NYAF))('enbind stands in for %s', (_, { values, types }) => {
  test('it exports every value', () => {
    expect(values.filter((name) => enbind[name] === undefined)).toEqual([]);
  });

  test('it declares every value and every type', () => {
    expect([...values, ...types].filter((name) => !declared.includes(name))).toEqual([]);
  });
});

test.each(['@nyaf/forms/', '@nyaf/store/decorators/effects.decorator', '@nyaf/lib/index.js'])('an import from %s is one from enbind', (module) => {
  const { code, diagnostics } = compile(`import { Required, Store } from '${module}'; export * from '${module}'; export class A { @Required() a = Store; }`, { filename: 'a.ts' });
  expect(diagnostics).toEqual([]);
  expect(code).toMatch(/import \{ Store \} from "enbind"/);
  expect(code).not.toMatch(/@nyaf|@Required/);
});

test.each(INTERNALS)('a use of %s is a build error that names its replacement', (name, module, advice) => {
  const { diagnostics } = compile(`import { ${name} } from '${module}';\nconsole.log(${name});`, { filename: 'app.tsx' });
  expect(diagnostics).toEqual([expect.objectContaining({ severity: 'error', message: expect.stringMatching(`${name}.*${advice}`) })]);
});
