// Starts a component that is on the page before its class is defined: with the server's HTML in it, or empty.
import { firstRows } from '../contenders/rows.js';
import { ExpectedLedger, FIELDS_PER_LINE } from './expected-ledger.js';
import { checkRows } from './expected-table.js';
import { expectEqual, settle, time } from './timer.js';

const root = document.querySelector('main');
let app;
let tags = 0;

export function start(contender) {
  app = contender;
  root.hidden = true;
}

/** `prepare` gives the class, and the properties that an element without the server's HTML needs. */
const PAGES = {
  table: {
    prepare: (size) => [app.Table, { rows: firstRows(size) }],
    async check(size) {
      const rows = firstRows(size);
      checkRows(rows);
      root.querySelector('.label > a').click();
      await settle();
      checkRows(rows.with(0, { ...rows[0], selected: true }));
    },
  },
  ledger: {
    prepare(size) {
      app.startWith(size);
      return [app.LedgerForm, {}];
    },
    async check(size) {
      const expected = new ExpectedLedger(root, size * FIELDS_PER_LINE, app);
      expected.checkAll();
      await expected.checkMistakes();
    },
  },
};

/** Unlike a list of the nodes, this makes none of their wrappers, which would take that work out of the timed part. */
function snapshotOfNodes() {
  return document.evaluate('descendant::node()[self::* or self::text()[. != ""]]', root, null, XPathResult.ORDERED_NODE_SNAPSHOT_TYPE);
}

function checkKept(before) {
  const after = snapshotOfNodes();
  expectEqual('The number of elements and texts', after.snapshotLength, before.snapshotLength);
  for (let index = 0; index < after.snapshotLength; index++) {
    if (after.snapshotItem(index) !== before.snapshotItem(index)) throw new Error(`Node ${index} of the server's HTML was not kept.`);
  }
}

export async function sample({ action, size, ...options }) {
  const [type, properties] = PAGES[action].prepare(size);
  // A tag can be defined only once.
  const tag = `bench-${action}-${++tags}`;
  if (app.hydrates) root.innerHTML = (await (await fetch(`/dist/${action}-${size}.html`)).text()).replaceAll(`bench-${action}`, tag);
  else root.append(Object.assign(document.createElement(tag), properties));
  const before = snapshotOfNodes();

  const result = await time(() => customElements.define(tag, class extends type {}), options);

  if (app.hydrates) checkKept(before);
  await PAGES[action].check(size);
  root.replaceChildren();
  await settle();
  return result;
}
