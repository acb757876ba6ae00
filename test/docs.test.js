// Every ts and tsx sample of the manual is a module that compiles and type-checks. Two comments at its top steer that:
// `// file: name.ts` lets the other samples of its page import it, and `// error: code` says that it is wrong on purpose.
import { existsSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { compile } from 'enbind/compiler';
import ts from 'typescript';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ROOT, writeProject } from './support/bundle.js';
import { COMPILER_OPTIONS, enbind, linkedProject, parseDiagnostics } from './support/command.js';
import { README_FORM, README_OUTPUT } from './support/readme.js';

const PAGES = ['README.md', ...readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md')).map((name) => `docs/${name}`)];
const FENCE = /^( *)```(\w*).*\n([^]*?)^\1```$/gm;

/** The guide to moving from nyaf says that its imports keep working, once the tsconfig maps them. */
const NYAF_PATHS = { '@nyaf/*': [join(ROOT, 'dist/types/runtime/nyaf/lenient.d.ts')] };

function read(page) {
  return existsSync(join(ROOT, page)) ? readFileSync(join(ROOT, page), 'utf8').replaceAll('\r\n', '\n') : '';
}

function samplesOf(page) {
  const text = read(page);
  return [...text.matchAll(FENCE)]
    .filter(([, , language]) => /^(tsx?|typescript)$/.test(language))
    .map(({ 2: language, 3: source, index }) => {
      const line = text.slice(0, index).split('\n').length;
      const head = /^(\s*\/\/.*\n)*/.exec(source)[0];
      const name = /\/\/ file: (\S+)/.exec(head)?.[1] ?? `line-${line}.${language === 'tsx' ? 'tsx' : 'ts'}`;
      const codes = [...head.matchAll(/\/\/ error: ([\w-]+)/g)].map(([, code]) => code);
      return { place: `${page}:${line}`, file: posix.join(page.replace(/\.md$/, ''), name), source, codes };
    });
}

/** The CSS samples that name their file, as `/* file: name.css` at their top. */
function styleSheetsOf(page) {
  const named = [...read(page).matchAll(FENCE)].map(([, , , source]) => ({ name: /^\/\* file: (\S+)/.exec(source)?.[1], source })).filter(({ name }) => name);
  return named.map(({ name, source }) => ({ file: posix.join(page.replace(/\.md$/, ''), name), source }));
}

/** The anchors that GitHub gives the headings of a page. */
function anchorsOf(markdown) {
  const headings = [...markdown.replace(FENCE, '').matchAll(/^#+ (.*)$/gm)];
  return headings.map(([, heading]) => heading.toLowerCase().replace(/[^\p{L}\p{N} _-]/gu, '').replaceAll(' ', '-'));
}

function brokenLinks(file) {
  const prose = readFileSync(file, 'utf8').replace(FENCE, '').replace(/`[^`\n]*`/g, '');
  const links = [...prose.matchAll(/\]\(([^)\s]+)|^\[[^\]]+\]: (\S+)|\b(?:src|href)="([^"]+)"/gm)].map((match) => match.slice(1).find(Boolean));
  return links.filter((link) => {
    if (/^([a-z]+:|\/\/)/.test(link)) return false;
    const [path, anchor] = link.split('#');
    const target = path ? join(dirname(file), decodeURI(path)) : file;
    if (!existsSync(target)) return true;
    return anchor !== undefined && target.endsWith('.md') && !anchorsOf(readFileSync(target, 'utf8')).includes(anchor);
  });
}

describe('samples', () => {
  const samples = PAGES.flatMap(samplesOf);
  let folder;
  let reported;
  let program;

  beforeAll(async () => {
    folder = linkedProject(Object.fromEntries([...samples, ...PAGES.flatMap(styleSheetsOf)].map(({ file, source }) => [file, source])), { moduleDetection: 'force', paths: NYAF_PATHS });
    // A sample may import a tool, such as Vite, that a user would have installed.
    for (const name of readdirSync(join(ROOT, 'node_modules'))) {
      const installed = join(ROOT, 'node_modules', name);
      if (name !== 'enbind' && statSync(installed).isDirectory()) symlinkSync(installed, join(folder, 'node_modules', name), 'junction');
    }
    const checking = enbind(['check'], folder);
    const { options } = ts.convertCompilerOptionsFromJson({ ...COMPILER_OPTIONS, moduleDetection: 'force', paths: NYAF_PATHS, noEmit: true }, folder);
    program = ts.createProgram(samples.map(({ file }) => join(folder, file)), options);
    const { stdout } = await checking;
    expect(stdout).toMatch(/^Checked \d+ files/m);
    reported = parseDiagnostics(stdout);
  });

  afterAll(() => rmSync(folder, { recursive: true }));

  test('no two of a page have the same file name', () => {
    expect(samples.filter(({ file }, index) => samples.findIndex((other) => other.file === file) < index).map(({ place }) => place)).toEqual([]);
  });

  test.for(samples.map((sample) => [sample.place, sample]))('%s compiles and type-checks', ([, { file, source, codes }]) => {
    const own = reported.filter((diagnostic) => diagnostic.file === file);
    expect(own.map(({ code }) => code), own.map(({ text }) => text).join('')).toEqual(codes);
    // TypeScript may well object to a sample that is wrong on purpose.
    if (codes.length > 0) return;
    expect(compile(source, { filename: join(folder, file) }).diagnostics).toEqual([]);
    const errors = ts.getPreEmitDiagnostics(program, program.getSourceFile(join(folder, file)));
    expect(ts.formatDiagnostics(errors, { getCurrentDirectory: () => folder, getCanonicalFileName: (name) => name, getNewLine: () => '\n' })).toBe('');
  });
});

test("the README's compiled code is what its form compiles to", () => {
  const { code } = compile(README_FORM, { filename: 'form.tsx' });
  for (const part of README_OUTPUT.split('// …\n')) expect(code).toContain(part);
});

describe('links', () => {
  test.for(PAGES)('those of %s lead somewhere', (page) => {
    expect(brokenLinks(join(ROOT, page))).toEqual([]);
  });

  test('the README leads to every page', () => {
    expect(PAGES.slice(1).filter((page) => !read('README.md').includes(`](${page}`))).toEqual([]);
  });

  test('a missing file and a missing heading are noticed', () => {
    const folder = writeProject({ 'a.md': '# A `b`, c\n[1](#a-b-c) [2](#d) [3](a.md) [4](b.md) `[5](c.md)`' });
    const broken = brokenLinks(join(folder, 'a.md'));
    rmSync(folder, { recursive: true });
    expect(broken).toEqual(['#d', 'b.md']);
  });
});
