// The benchmark's command. docs/performance.md describes the method, and `--help` the options.
import { startBrowser } from './harness/browser.js';
import { save } from './harness/build.js';
import { drawChart } from './harness/chart.js';
import { readOptions, usage } from './harness/options.js';
import { profile } from './harness/profile.js';
import { clearProgress, elapsed, startSuite } from './harness/progress.js';
import { describeMachine, formatTable, formatTargets, writeDocs } from './harness/report.js';
import * as check from './suites/check.js';
import * as compile from './suites/compile.js';
import * as form from './suites/form.js';
import * as growth from './suites/growth.js';
import * as hydration from './suites/hydration.js';
import * as ledgerFeatures from './suites/ledger-features.js';
import * as ledger from './suites/ledger.js';
import * as memory from './suites/memory.js';
import * as server from './suites/server.js';
import * as size from './suites/size.js';
import * as table from './suites/table.js';

/** A suite has `operations`, and a `run` that gives `tables` and, where it can, `targets` and chart `panels`. Its `prepare` makes the files that its page loads. */
const SUITES = { ledger, 'ledger-features': ledgerFeatures, form, table, memory, size, growth, server, hydration, compile, check };

function print(text) {
  clearProgress();
  console.log(`${text}\n`);
}

async function runProfile(browser, { plan: [{ name, suite, operations }], contenders }) {
  startSuite(name);
  await suite.prepare?.(operations);
  for (const operation of operations) {
    for (const contender of contenders) print(formatTable(await profile(browser, suite.app, operation, contender)));
  }
}

async function runSuites(browser, { plan, contenders, earlier, write }) {
  const sections = { machine: `${describeMachine(browser?.version)}\nThe command was \`${command()}\`.` };
  const targets = [];
  const panels = [];
  print(sections.machine);
  for (const { name, suite, operations } of plan) {
    startSuite(name);
    await suite.prepare?.(operations);
    const result = await suite.run({ browser, contenders, earlier }, operations);
    targets.push(...(result.targets ?? []));
    panels.push(...(result.panels ?? []));
    sections[name] = result.tables.map(formatTable).join('\n\n');
    if (sections[name]) print(sections[name]);
  }
  if (targets.length) print(formatTargets(targets));
  const chart = save('benchmark.svg', drawChart(panels));
  if (write) writeDocs(sections, chart);
  const met = targets.length ? `${targets.filter(({ met }) => met).length} of ${targets.length} targets met` : 'Done';
  console.log(`${met}, in ${elapsed()}.`);
}

function command() {
  const options = process.argv.slice(2);
  return options.length ? `npm run bench -- ${options.join(' ')}` : 'npm run bench';
}

let options;
try {
  options = readOptions(SUITES);
} catch (error) {
  console.error(`${error.message} See --help.`);
  process.exit(2);
}

if (options.help) {
  console.log(usage(SUITES));
} else {
  const needsBrowser = options.plan.some(({ suite }) => suite.needsBrowser !== false);
  const browser = needsBrowser ? await startBrowser({ minified: !options.profile, earlier: options.earlier }) : undefined;
  try {
    await (options.profile ? runProfile : runSuites)(browser, options);
  } finally {
    clearProgress();
    await browser?.close();
  }
}
