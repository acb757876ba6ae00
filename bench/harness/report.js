import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { join } from 'node:path';
import ts from 'typescript';
import { BENCH } from './build.js';

/** Markdown that is aligned, so that it reads well on a terminal too. The first row is the head. */
export function formatTable(rows) {
  const widths = rows[0].map((_, column) => Math.max(3, ...rows.map((row) => row[column].length)));
  const line = (row) => `| ${row.map((cell, column) => (column ? cell.padStart(widths[column]) : cell.padEnd(widths[column]))).join(' | ')} |`;
  const rule = widths.map((width, column) => '-'.repeat(width - 1) + (column ? ':' : '-'));
  return [rows[0], rule, ...rows.slice(1)].map(line).join('\n');
}

export function formatTargets(targets) {
  return formatTable([['Target', 'Measured', 'Result'], ...targets.map(({ name, measured, met }) => [name, measured, met ? 'met' : 'MISSED'])]);
}

export function describeMachine(chromiumVersion) {
  const version = (name, folder = BENCH) => JSON.parse(readFileSync(join(folder, 'node_modules', name, 'package.json'), 'utf8')).version;
  const hardware = `${cpus()[0]?.model.trim() ?? 'an unnamed processor'}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GB`;
  const software = [
    chromiumVersion && `Chromium ${chromiumVersion}`,
    `Node ${process.versions.node}`,
    `Solid ${version('solid-js')}`,
    `Svelte ${version('svelte')}`,
    `Lit ${version('lit')}`,
    `@lit-labs/ssr ${version('@lit-labs/ssr')}`,
    `Zod ${version('zod', join(BENCH, '..'))}`,
    `TypeScript ${ts.version}`,
    `Babel ${version('@babel/core')}`,
  ];
  return `Measured on ${hardware}, ${type()} ${process.arch}, with\n${software.filter(Boolean).join(', ')}.`;
}

/** Puts each of `sections` between `<!-- bench:NAME -->` and the next `<!-- /bench -->` of the page that has those, and saves the chart. */
export function writeDocs(sections, chart) {
  const files = [join(BENCH, '../docs/performance.md'), join(BENCH, 'README.md')];
  for (const [name, text] of Object.entries(sections)) {
    const marked = new RegExp(`(<!-- bench:${name} -->)[^]*?(<!-- /bench -->)`);
    const file = files.find((each) => marked.test(readFileSync(each, 'utf8')));
    if (!file) throw new Error(`Neither ${files.join(' nor ')} has the markers <!-- bench:${name} --> and <!-- /bench -->.`);
    writeFileSync(file, readFileSync(file, 'utf8').replace(marked, (_, start, end) => `${start}\n\n${text}\n\n${end}`));
  }
  writeFileSync(join(BENCH, '../docs/benchmark.svg'), chart);
}
