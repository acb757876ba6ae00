// In any order of typing, Enter, reset, loading, removal, late checks and late replies, a form sends what a plain reference does.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mountForm } from '../support/forms.js';
import { check, TIMEOUT } from './support/fuzz.js';

/** The contract, with no signals and no promises. `code` has an async check unless it is empty. */
class Reference {
  values = { id: 1, note: '', code: '' };
  saved = { ...this.values };
  /** The verdict on the present code: `ok`, `bad` or `open`. */
  verdict = 'ok';
  refusal = undefined;
  isConnected = true;
  /** In the order of their clicks. Each is `checking`, `queued` or `sending`. */
  submits = [];
  sent = [];

  type(key, text) {
    if (this.values[key] == text) return;
    this.values[key] = text;
    if (key == 'note') this.refusal = undefined;
    if (key != 'code') return;
    this.verdict = text ? 'open' : 'ok';
    this.submits = this.submits.filter(({ state }) => state != 'checking');
  }

  enter() {
    if (this.submits.some(({ values, isGone }) => !isGone && JSON.stringify(values) == JSON.stringify(this.values))) return;
    this.refusal = undefined;
    if (this.verdict != 'bad') this.submits.push({ values: { ...this.values }, state: this.verdict == 'open' ? 'checking' : 'queued' });
  }

  forget() {
    this.refusal = undefined;
    this.submits = this.submits.filter(({ state }) => state != 'checking');
    for (const submit of this.submits) submit.isGone = true;
  }

  reset() {
    for (const key of ['note', 'code']) this.type(key, this.saved[key]);
    this.forget();
  }

  load(id) {
    this.values = { id, note: '', code: '' };
    this.saved = { ...this.values };
    this.verdict = 'ok';
    this.forget();
  }

  answer(isOk) {
    if (this.verdict != 'open') return;
    this.verdict = isOk ? 'ok' : 'bad';
    const goesOn = isOk && this.isConnected && !this.refusal;
    this.submits = this.submits.filter((submit) => submit.state != 'checking' || (goesOn && (submit.state = 'queued')));
  }

  reply(isOk) {
    if (this.submits[0]?.state != 'sending') return;
    const { values, isGone } = this.submits.shift();
    if (isOk && values.id == this.values.id) this.saved = values;
    if (!isOk && !isGone) this.refusal = values.note == this.values.note ? 'Refused' : undefined;
  }

  /** Gives the next submit its turn. */
  advance() {
    while (this.submits[0]?.state == 'queued') {
      if (this.submits[0].isGone || !this.isConnected) {
        this.submits.shift();
      } else {
        this.submits[0].state = 'sending';
        this.refusal = undefined;
        this.sent.push(this.submits[0].values);
      }
    }
  }
}

const step = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(fc.constant('type'), fc.constantFrom('note', 'code'), fc.constantFrom('', 'a', 'b')) },
  { weight: 4, arbitrary: fc.constant(['enter']) },
  { weight: 3, arbitrary: fc.tuple(fc.constant('answer'), fc.constantFrom(true, true, false)) },
  { weight: 3, arbitrary: fc.tuple(fc.constant('reply'), fc.boolean()) },
  { weight: 2, arbitrary: fc.constantFrom(['reset'], ['load'], ['reset'], ['load'], ['remove']) },
);

test('a submit is the state machine of the contract', { timeout: TIMEOUT }, async () => {
  const { app, document, mount, type, settle } = await mountForm({
    before: 'export const checks = []; export { valuesOf };',
    model: `id = 1; note = ''; @Validate((code) => code && new Promise((resolve) => checks.push(resolve))) code = '';`,
    members: `async save(values) {
      if (!(await new Promise((resolve) => log.push({ values, resolve })))) return { issues: { note: 'Refused' } };
      markSaved(this.model, values);
    }`,
    jsx: '<form n-submit={handleSubmit(this.model, this.save)}><input name="note" n-bind="note" /><input name="code" n-bind="code" /></form>',
  });
  await check(fc.array(step, { maxLength: 30, size: 'max' }), 300, async (steps) => {
    document.body.replaceChildren();
    app.log.length = app.checks.length = 0;
    const host = mount('x-form');
    const { model } = host;
    const form = host.querySelector('form');
    const reference = new Reference();
    const actions = {
      type: (key, text) => type(form.elements[key], text),
      enter: () => form.requestSubmit(),
      answer: (isOk) => app.checks.at(-1)?.(isOk ? undefined : 'Taken'),
      reply: (isOk) => app.log.at(-1)?.resolve(isOk),
      reset: () => form.reset(),
      load: (id) => (model.scope = { id, note: '', code: '' }),
      remove: () => host.remove(),
    };
    for (const [index, [name, ...given]] of steps.entries()) {
      if (!reference.isConnected && !/answer|reply/.test(name)) continue;
      const args = name == 'load' ? [index + 2] : given;
      actions[name](...args);
      if (name == 'remove') reference.isConnected = false;
      else reference[name](...args);
      reference.advance();
      await settle();
      const isSending = reference.submits.some(({ state }) => state == 'sending');
      expect([app.log.map(({ values }) => values), app.valuesOf(model), model.state.changed, model.state.errors.note[0]]).toEqual([
        reference.sent, reference.values, JSON.stringify(reference.values) != JSON.stringify(reference.saved), reference.refusal,
      ]);
      if (reference.isConnected || isSending) expect(model.state.submitting).toBe(reference.submits.length > 0);
    }
  });
});
