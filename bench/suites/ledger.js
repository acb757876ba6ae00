import { TITLES } from '../harness/contenders.js';
import { byName, median, overSolid, rounded, whole, withSpread } from '../harness/figures.js';
import { sampleHeap } from '../harness/heap.js';
import { sampleAll } from '../harness/sampling.js';

export const app = 'ledger';

const keystrokes = (action, title) =>
  [1000, 10_000].map((size) => ({ name: `${action}-${size}`, title: `${title}, ${whole(size)} fields`, unit: 'µs', action, size, samples: 11 }));

export const operations = [
  { name: 'mount', title: 'Mount, 1,000 fields', unit: 'ms', action: 'mount', size: 1000, samples: 15 },
  ...keystrokes('name', 'Keystroke in a name'),
  ...keystrokes('total', 'Keystroke that changes the total'),
  { name: 'heap', title: 'JS heap, 1,000 fields', unit: 'kB', action: 'heap', size: 1000, samples: 2, maxSamples: 3 },
];

const PANELS = [
  { name: 'mount', title: 'Form, mount', unit: 'ms for 1,000 validated fields' },
  { name: 'name-1000', title: 'Form, a keystroke', unit: 'µs among 1,000 validated fields' },
  { name: 'total-1000', title: 'Form, a keystroke with a total', unit: 'µs among 1,000 validated fields' },
  { name: 'heap', title: 'Form, memory', unit: 'kB of JS heap with 1,000 fields' },
];

/** Gives `samples[operation][contender]`, a list of figures in the operation's unit. */
async function measure(context, chosen) {
  const { contenders } = context;
  const timed = chosen.filter(({ action }) => action !== 'heap');
  const times = timed.length ? await sampleAll(context, app, timed) : {};
  const samples = {};
  for (const operation of chosen) {
    const { name, unit, action } = operation;
    if (action === 'heap') {
      const heaps = await sampleHeap(context, app, operation);
      samples[name] = byName(contenders, (contender) => heaps[contender].filled);
    } else {
      samples[name] = byName(contenders, (contender) => times[name][contender].script.map((time) => (unit === 'µs' ? time * 1000 : time)));
    }
  }
  return samples;
}

export async function run(context, chosen) {
  const { contenders } = context;
  const samples = await measure(context, chosen);
  const medians = (name) => byName(contenders, (contender) => median(samples[name][contender]));
  const table = [
    ['Ledger', ...contenders.map((contender) => TITLES[contender])],
    ...chosen.map(({ name, title, unit }) => [`${title}, ${unit}`, ...contenders.map((contender) => withSpread(samples[name][contender]))]),
  ];
  return {
    tables: [table],
    targets: chosen.flatMap(({ name, title, action }) => overSolid(`Ledger: ${title}`, medians(name), { strictly: action === 'heap' })),
    panels: PANELS.filter(({ name }) => name in samples).map((panel) => ({ ...panel, values: medians(panel.name), format: rounded })),
  };
}
