// What the examples page shows: each source file and its compiled output, highlighted.
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { compile } from 'enbind/compiler';
import { createHighlighter } from 'shiki';
import { EXAMPLES, EXAMPLES_FOLDER } from './catalog.js';

const THEME = 'github-dark-default';

export async function writeListings(target) {
  const highlighter = await createHighlighter({ themes: [THEME], langs: ['tsx'] });
  // With a time limit, a busy machine would get lines in the wrong colours.
  const highlight = (code) => highlighter.codeToHtml(code.trimEnd(), { lang: 'tsx', theme: THEME, tokenizeTimeLimit: 0 });

  const listing = async (folder, name) => {
    const filename = join(EXAMPLES_FOLDER, folder, name);
    const source = await readFile(filename, 'utf8');
    return { name, source: highlight(source), compiled: highlight(compile(source, { filename }).code) };
  };
  const describe = async ({ name, title, summary, first }) => {
    const others = (await readdir(join(EXAMPLES_FOLDER, name))).filter((file) => /\.tsx?$/.test(file) && file !== first).sort();
    return { name, title, summary, files: await Promise.all([first, ...others].map((file) => listing(name, file))) };
  };

  await writeFile(target, JSON.stringify(await Promise.all(EXAMPLES.map(describe))));
  highlighter.dispose();
}
