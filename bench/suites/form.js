import { OURS, TITLES } from '../harness/contenders.js';
import { atMost, belowPeers, byName, median, rounded, whole, withSpread } from '../harness/figures.js';
import { sampleAll } from '../harness/sampling.js';

export const app = 'form';

export const operations = [
  { name: 'mount', title: 'Mount 1,000 fields, ms', action: 'mount', size: 1000, samples: 15, scale: 1 },
  ...[100, 1000, 10_000].map((size) => ({
    name: `keystroke-${size}`,
    title: `Keystroke among ${whole(size)} fields, µs`,
    action: 'keystroke',
    size,
    samples: size > 1000 ? 5 : 21,
    scale: 1000,
  })),
];

export async function run(context, chosen) {
  const { contenders } = context;
  const results = await sampleAll(context, app, chosen);
  const medians = {};
  const table = [['Script time', ...contenders.map((contender) => TITLES[contender])]];
  for (const { name, title, scale } of chosen) {
    const times = (contender) => results[name][contender].script.map((time) => time * scale);
    medians[name] = byName(contenders, (contender) => median(times(contender)));
    table.push([title, ...contenders.map((contender) => withSpread(times(contender)))]);
  }
  const { mount, 'keystroke-100': small, 'keystroke-1000': keystroke, 'keystroke-10000': large } = medians;
  return {
    tables: [table],
    targets: [
      ...belowPeers('Mount of 1,000 fields, ms', mount ?? {}),
      ...belowPeers('Keystroke among 1,000 fields, µs', keystroke ?? {}),
      ...atMost('Keystroke among 10,000 fields over one among 100', small?.[OURS] && large?.[OURS] && large[OURS] / small[OURS], 2),
    ],
    panels: [
      { title: 'Form, mount', unit: 'ms for 1,000 bound fields', values: mount, format: rounded },
      { title: 'Form, one keystroke', unit: 'µs among 1,000 bound fields', values: keystroke, format: rounded },
    ].filter((panel) => panel.values),
  };
}
