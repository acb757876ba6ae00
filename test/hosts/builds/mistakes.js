import { beforeAll, describe, expect, test } from 'vitest';
import { buildAll, buildWith, BUNDLERS, tsconfig, useWorkspace } from '../support/project.js';

const project = useWorkspace();

const nested = (depth) => `document.body.append(${'<div>'.repeat(depth)}{location.href}${'</div>'.repeat(depth)});\n`;

const TWO_MISTAKES = `document.body.append(
  <p n-shwo={true}>
    <b n-else>Else</b>
  </p>,
);
`;

const SOURCES = {
  mistakes: TWO_MISTAKES,
  syntax: 'const a = 1;\nconst b = <p>;\n',
  warning: '// @ts-expect-error The types do not know it either.\ndocument.body.append(<buton />);\n',
  deepest: nested(400),
  tooDeep: nested(401),
  farTooDeep: nested(100_000),
  tooLarge: `document.body.append(<p />);\n${`// ${'x'.repeat(1020)}\n`.repeat(10_300)}`,
};

const STACK_FRAME = /^\s+at .*:\d+:\d+\)?$/m;

function expectBothMistakes(errors, firstColumn = 1) {
  expect(errors).toMatch(new RegExp(`main\\.tsx[:(]2[:,]${firstColumn + 5}\\b`));
  expect(errors).toContain('Did you mean n-show? [unknown-directive]');
  expect(errors).toMatch(/<p n-shwo=\{true\}>\n.*[~^]{6}/);
  expect(errors).toMatch(new RegExp(`main\\.tsx[:(]3[:,]${firstColumn + 7}\\b`));
  expect(errors).toContain('[stray-else]');
  expect(errors).not.toMatch(STACK_FRAME);
}

describe.each(BUNDLERS)('%s', (host) => {
  let results;
  beforeAll(async () => {
    const all = await buildAll(host, Object.values(SOURCES).map((source) => project({ 'src/main.tsx': source })));
    results = Object.fromEntries(Object.keys(SOURCES).map((name, index) => [name, all[index]]));
  });

  test("shows all of a file's mistakes with their places and code frames, and no stack trace", () => {
    // esbuild counts columns from 0.
    expectBothMistakes(results.mistakes.errors, host === 'esbuild' ? 0 : 1);
  });

  test('shows a syntax error in the same way', () => {
    expect(results.syntax.errors).toMatch(/main\.tsx:2:\d+[^]*const b = <p>;/);
    expect(results.syntax.errors).not.toMatch(STACK_FRAME);
  });

  test('builds in spite of a warning, and shows it', () => {
    expect(results.warning).toEqual({ warnings: expect.stringContaining('Did you mean button? [unknown-element]') });
    expect(results.warning.warnings).toContain('main.tsx:2:');
  });

  test('compiles 400 levels, and refuses more levels or over 10 MB by naming the limit', () => {
    expect(results.deepest).toEqual({ warnings: '' });
    expect(results.tooDeep.errors).toContain('limit of 400 levels');
    expect(results.farTooDeep.errors).toContain('limit of 400 levels');
    expect(results.tooLarge.errors).toContain('limit of 10 MB');
  });
});

const MISSPELT_FIELD = {
  'src/member.ts': 'export class Member { email = ""; }',
  'src/form.tsx': `import { BaseComponent, ViewModel } from 'enbind';
import { Member } from './member';
@ViewModel(Member)
export class Form extends BaseComponent {
  render() { return <input n-bind="emial" />; }
}`,
};

describe.each(BUNDLERS)('%s with types', (host) => {
  const files = { ...MISSPELT_FIELD, 'src/main.tsx': "import { Form } from './form';\nconsole.log(Form);" };

  test('fails on a misspelt binding, with its place, a code frame and no stack trace', async () => {
    const { errors } = await buildWith(host, project(files));
    expect(errors).toMatch(/form\.tsx:5:3[56]\b/);
    expect(errors).toContain('Member has no field emial. Did you mean email? [unknown-model-field]');
    expect(errors).toMatch(/n-bind="emial" \/>; \}\n.*[~^]{5}/);
    expect(errors).not.toMatch(STACK_FRAME);
  });

  test('builds it with check: false', async () => {
    expect(await buildWith(host, project(files), { options: { check: false } })).toEqual({ warnings: '' });
  });

  test('finds it without a tsconfig too', async () => {
    expect((await buildWith(host, project({ ...files, 'tsconfig.json': null }))).errors).toContain('[unknown-model-field]');
  });

  test("leaves TypeScript's own errors alone, and takes missing types, a subclass and a declaration of another file in its stride", async () => {
    const folder = project({
      'tsconfig.json': tsconfig({ types: ['gone'], module: 'nodenext', moduleResolution: 'nodenext' }),
      'node_modules/untyped/index.js': 'export class Remote { constructor() { Object.assign(this, { late: "" }); } }',
      'src/member.ts': 'export class Member { email: number | string = true; }',
      'src/added.d.ts': "import './member';\ndeclare module './member' { interface Member { added: string } }",
      'src/later.tsx': "import { ViewModel } from 'enbind';\nimport { Base } from './main';\nclass Wider { extra = ''; }\n@ViewModel(Wider) export class Later extends Base {}",
      'src/main.tsx': `import { BaseComponent, ViewModel } from 'enbind';
        import { Remote } from 'untyped';
        import { Member } from './member';
        @ViewModel(Member) export class Base extends BaseComponent { render() { return <><input n-bind="added" /><input n-bind="extra" /></>; } }
        @ViewModel(Remote) class Other extends BaseComponent { render() { return <input n-bind="late" />; } }
        console.log(Other);`,
    });
    expect((await buildWith(host, folder)).errors).toBeUndefined();
  });

  test('shows a warning that needs types, and builds', async () => {
    const source = "const attributes = () => ({ 'n-bind': 'name' });\ndocument.body.append(<input {...attributes()} />);";
    expect(await buildWith(host, project({ 'src/main.tsx': source }))).toEqual({ warnings: expect.stringContaining('[spread-directive]') });
  });
});

test('tsc builds a misspelt binding with check: false', async () => {
  const plugins = [{ name: 'enbind/editor' }, { transform: 'enbind/transformer', check: false }];
  expect(await buildWith('tsc', project({ ...MISSPELT_FIELD, 'src/main.tsx': "import './form';", 'tsconfig.json': tsconfig({ plugins }) }))).toEqual({ warnings: '' });
});

describe.each(['tsc', 'ts-loader', 'ts-loader with transpileOnly'])('%s', (host) => {
  let failed, warned;
  beforeAll(async () => {
    const { tooDeep, tooLarge, warning, deepest } = SOURCES;
    // The output of a file that has failed has no imports to follow.
    const entry = "import './all/main';\nimport './form';\nimport './deep';\nimport './large';\n";
    [failed, warned] = await buildAll(host, [
      project({ ...MISSPELT_FIELD, 'src/main.tsx': entry, 'src/all/main.tsx': TWO_MISTAKES, 'src/deep.tsx': tooDeep, 'src/large.tsx': tooLarge }),
      project({ 'src/main.tsx': warning + deepest }),
    ]);
  });

  test('fails with all mistakes, their places and code frames, and no stack trace', () => {
    expectBothMistakes(failed.errors);
    expect(failed.errors).toContain('limit of 400 levels');
    expect(failed.errors).toContain('limit of 10 MB');
  });

  test(host.endsWith('transpileOnly') ? 'says nothing that would need types' : 'checks bindings against types', () => {
    expect(failed.errors.includes('Did you mean email? [unknown-model-field]')).toBe(!host.endsWith('transpileOnly'));
  });

  test('builds 400 levels in spite of a warning, and shows it', () => {
    expect(warned).toEqual({ warnings: expect.stringContaining('[unknown-element]') });
  });
});
