import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { CONTENDERS, EARLIER, OURS } from './contenders.js';

const FLAGS = {
  suites: { type: 'string' },
  operations: { type: 'string' },
  contenders: { type: 'string' },
  samples: { type: 'string' },
  profile: { type: 'string' },
  earlier: { type: 'string' },
  write: { type: 'boolean' },
  help: { type: 'boolean' },
};

const namesOf = (operations) => operations.map(({ name }) => name);

export function usage(suites) {
  return `Usage: npm run bench -- [options]

  --suites A,B       Only these suites
  --operations A,B   Only these operations
  --contenders A,B   Only these of ${CONTENDERS.join(', ')}
  --samples N        Samples of each operation (heap and compile take at most 3)
  --profile NAME     The functions with the most self time in one operation, unminified; for the ledger's heap, those
                     that allocated it. Of enbind, or of those that --contenders names
  --earlier FOLDER   Also measure the built copy of enbind in that folder, as the contender "${EARLIER}"
  --write            After a full run, rewrite docs/benchmark.svg and the tables of docs/performance.md and bench/README.md

Suites and their operations:

${Object.entries(suites).map(([name, suite]) => `  ${name.padEnd(16)} ${namesOf(suite.operations).join(', ')}`).join('\n')}`;
}

function choose(flag, text, known) {
  const names = text?.split(',') ?? known;
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`--${flag} has no "${unknown}". Choose from ${[...new Set(known)].join(', ')}.`);
  return known.filter((name) => names.includes(name));
}

/** The command line, with `plan`: the suites to run, each with its chosen operations. */
export function readOptions(suites) {
  const { values } = parseArgs({ options: FLAGS });
  const { profile, earlier, write, help } = values;
  if (values.samples !== undefined && !/^[1-9]\d*$/.test(values.samples)) {
    throw new Error(`--samples needs a whole number above 0, not "${values.samples}".`);
  }
  if (write && (values.suites ?? values.operations ?? values.contenders ?? profile ?? earlier) !== undefined) {
    throw new Error('--write needs a full run, so that all figures come from the same one. Only --samples can go with it.');
  }
  if (earlier !== undefined && !existsSync(join(earlier, 'dist/production'))) {
    throw new Error(`--earlier needs a folder with a built copy of enbind, and "${earlier}" has no dist/production.`);
  }
  const contenders = earlier === undefined ? CONTENDERS : CONTENDERS.toSpliced(2, 0, EARLIER);

  const suiteNames = choose('suites', values.suites, Object.keys(suites)).filter((name) => !profile || suites[name].app);
  if (!suiteNames.length) throw new Error(`--profile works with the suites ${Object.keys(suites).filter((name) => suites[name].app).join(', ')}.`);
  const known = suiteNames.flatMap((name) => namesOf(suites[name].operations));
  const wanted = profile ? choose('profile', profile, known) : choose('operations', values.operations, known);
  const plan = suiteNames.map((name) => ({
    name,
    suite: suites[name],
    operations: suites[name].operations
      .filter((operation) => wanted.includes(operation.name))
      .map((operation) => ({ ...operation, samples: Math.min(values.samples ?? operation.samples, operation.maxSamples ?? Infinity) })),
  }));
  return {
    plan: plan.filter(({ operations }) => operations.length),
    contenders: profile && values.contenders === undefined ? [OURS] : choose('contenders', values.contenders, contenders),
    profile,
    earlier,
    write,
    help,
  };
}
