/** WebDriver's code points for the keys that have names. */
const KEYS = {
  Backspace: '\uE003', Tab: '\uE004', Enter: '\uE006', Shift: '\uE008', Control: '\uE009', ControlOrMeta: '\uE009', Alt: '\uE00A',
  Escape: '\uE00C', Space: ' ', PageUp: '\uE00E', PageDown: '\uE00F', End: '\uE010', Home: '\uE011', ArrowLeft: '\uE012',
  ArrowUp: '\uE013', ArrowRight: '\uE014', ArrowDown: '\uE015', Delete: '\uE017', Meta: '\uE03D', '\n': '\uE006',
};

function valueOf(key) {
  if (!KEYS[key] && [...key].length > 1) throw new Error(`test/support/webkit/keyboard.js does not know the key "${key}".`);
  return KEYS[key] ?? key;
}

const down = (key) => ({ type: 'keyDown', value: valueOf(key) });
const up = (key) => ({ type: 'keyUp', value: valueOf(key) });

/** Playwright's `keyboard`, on the `tab` of page.js. */
export function createKeyboard(tab) {
  const perform = (actions) => tab.perform({ type: 'key', id: 'keyboard', actions });
  return {
    down: (key) => perform([down(key)]),
    up: (key) => perform([up(key)]),
    press(combination) {
      const keys = combination.split(/\+(?=.)/);
      return perform([...keys.map(down), ...keys.toReversed().map(up)]);
    },
    type: (text, { delay = 0 } = {}) => perform([...text].flatMap((key) => [down(key), up(key), ...(delay ? [{ type: 'pause', duration: delay }] : [])])),
    insertText: (text) => tab.evaluate((inserted) => void document.execCommand('insertText', false, inserted), text),
  };
}
