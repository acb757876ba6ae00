import { OURS, TITLES } from './contenders.js';

const COLUMNS = 3;
const PANEL = { width: 292, height: 184 };
const MARGIN = 20;
const LABEL_WIDTH = 94;
const LONGEST_BAR = 126;
const ROW_HEIGHT = 23;

// The chart brings its own background: an image follows the system's colour scheme, and the page around it may not.
const STYLE = `
  svg { --paper: #ffffff; --ink: #1f2328; --faint: #59636e; --bar: #afb8c1; --ours: #0969da; }
  @media (prefers-color-scheme: dark) {
    svg { --paper: #0d1117; --ink: #f0f6fc; --faint: #9198a1; --bar: #4f5863; --ours: #4493f8; }
  }
  text { font: 13px system-ui, sans-serif; fill: var(--ink); }
  rect { fill: var(--bar); }
  .paper { fill: var(--paper); }
  .title { font-size: 14px; font-weight: 600; }
  .unit { font-size: 12px; fill: var(--faint); }
  .ours text { font-weight: 600; }
  .ours rect { fill: var(--ours); }
`;

const ranked = (values) => Object.entries(values).sort((a, b) => a[1] - b[1]);

function drawPanel({ title, unit, values, format }, index) {
  const largest = Math.max(...Object.values(values));
  const bars = ranked(values).map(([contender, value], row) => {
    const width = Math.round((LONGEST_BAR * value) / largest);
    return (
      `<g${contender === OURS ? ' class="ours"' : ''} transform="translate(0 ${44 + row * ROW_HEIGHT})">` +
      `<text y="13">${TITLES[contender]}</text><rect x="${LABEL_WIDTH}" width="${width}" height="17" rx="2"/>` +
      `<text x="${LABEL_WIDTH + width + 6}" y="13">${format(value)}</text></g>`
    );
  });
  return [
    `<g transform="translate(${MARGIN + (index % COLUMNS) * PANEL.width} ${MARGIN + Math.floor(index / COLUMNS) * PANEL.height})">`,
    `<text class="title" y="12">${title}</text><text class="unit" y="31">${unit}</text>`,
    ...bars,
    '</g>',
  ].join('\n');
}

function describePanel({ title, unit, values, format }) {
  return `${title} (${unit}): ${ranked(values).map(([contender, value]) => `${TITLES[contender]} ${format(value)}`).join(', ')}.`;
}

/** An SVG with a bar chart for each `{ title, unit, values, format }`. */
export function drawChart(panels) {
  const width = COLUMNS * PANEL.width + MARGIN;
  const height = Math.ceil(panels.length / COLUMNS) * PANEL.height + 2 * MARGIN;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">
<title>enbind beside hand-written DOM code, Solid, Svelte and Lit</title>
<desc>${panels.map(describePanel).join('\n')}</desc>
<style>${STYLE}</style>
<rect class="paper" width="${width}" height="${height}" rx="6"/>
${panels.map(drawPanel).join('\n')}
<text class="unit" x="${MARGIN}" y="${height - MARGIN}">Shorter is better.</text>
</svg>
`;
}
