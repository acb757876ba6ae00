import { parseArgs } from 'node:util';
import { CONTENDERS } from './contenders.js';

const FLAGS = {
  suites: { type: 'string' },
  operations: { type: 'string' },
  contenders: { type: 'string' },
  samples: { type: 'string' },
  profile: { type: 'string' },
  write: { type: 'boolean' },
  help: { type: 'boolean' },
};

const namesOf = (operations) => operations.map(({ name }) => name);

export function usage(suites) {
  return `Usage: npm run bench -- [options]

  --suites A,B       Only these suites
  --operations A,B   Only these operations
  --contenders A,B   Only these of ${CONTENDERS.join(', ')}
  --samples N        Samples of each operation (memory and compile take at most 3)
  --profile NAME     The functions with the most self time in one operation of table, form or growth, unminified.
                     Of enbind, or of those that --contenders names
  --write            After a full run, rewrite docs/benchmark.svg and the tables of docs/performance.md

Suites and their operations:

${Object.entries(suites).map(([name, suite]) => `  ${name.padEnd(8)} ${namesOf(suite.operations).join(', ')}`).join('\n')}`;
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
  const { profile, write, help } = values;
  if (values.samples !== undefined && !/^[1-9]\d*$/.test(values.samples)) {
    throw new Error(`--samples needs a whole number above 0, not "${values.samples}".`);
  }
  if (write && (values.suites ?? values.operations ?? values.contenders ?? profile) !== undefined) {
    throw new Error('--write needs a full run, so that all figures come from the same one. Only --samples can go with it.');
  }

  const suiteNames = choose('suites', values.suites, Object.keys(suites)).filter((name) => !profile || suites[name].app);
  if (!suiteNames.length) throw new Error('--profile works with the suites table, form and growth.');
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
    contenders: values.contenders === undefined ? undefined : choose('contenders', values.contenders, CONTENDERS),
    profile,
    write,
    help,
  };
}
