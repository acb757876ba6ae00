import { beforeAll, describe, expect, test } from 'vitest';
import { buildAll, BUNDLERS, useWorkspace } from './support/project.js';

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
