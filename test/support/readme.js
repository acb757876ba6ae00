import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './bundle.js';

const README = readFileSync(join(ROOT, 'README.md'), 'utf8').replaceAll('\r\n', '\n');
const firstSample = (language) => README.split('```' + language + '\n')[1].split('```')[0];

export const README_FORM = firstSample('tsx');

/** What the README shows of that form's compiled code. */
export const README_OUTPUT = firstSample('js');
