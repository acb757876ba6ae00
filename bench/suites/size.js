import { gzipSync } from 'node:zlib';
import { BASELINE, TITLES } from '../harness/contenders.js';
import { belowPeers, whole } from '../harness/figures.js';
import { progress } from '../harness/progress.js';

export const operations = [{ name: 'counter' }];

export async function run(context) {
  const contenders = context.contenders.filter((contender) => contender !== BASELINE);
  if (!contenders.length) return { tables: [] };
  const values = {};
  for (const contender of contenders) {
    progress(contender);
    const page = await context.browser.open(contender, 'counter');
    values[contender] = gzipSync(page.code, { level: 9 }).length;
    await page.close();
  }
  return {
    tables: [[['Gzipped bytes', ...contenders.map((contender) => TITLES[contender])], ['Counter', ...Object.values(values).map(whole)]]],
    targets: belowPeers('Counter, gzipped bytes', values, whole),
    panels: [{ title: 'Size', unit: 'gzipped bytes of a counter element', values, format: whole }],
  };
}
