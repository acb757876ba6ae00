// The part of showing a post that takes the rendered page, because only that tells which controls the form has.
import { isControl, type Link, valueOf } from '../binding/link.js';
import { pathOfField } from '../features/places.js';
import { issueKey } from '../features/reading/read-form.js';
import { showIssues, showSummary } from '../features/show-post.js';
import type { FieldNode } from '../fields/field.js';
import { say } from '../fields/wording.js';
import { binderOf, fieldOfLink, modelOf } from '../form/marks.js';
import type { ModelBinder } from '../form/model-binder.js';
import { pathOf } from '../form/set-errors.js';
import type { Issue } from '../form/state.js';
import { translate } from '../model/model-class.js';
import { valueAt } from '../model/walk.js';
import { original } from '../signals/records.js';
import { until } from '../signals/until.js';
import type { Bag } from '../values.js';
import { type Call, within } from './call.js';
import { descendantsOf } from './dom/parent.js';
import { whenIdle } from './idle.js';
import { pressButton } from './list-buttons.js';
import { assign, fieldOn, linksOn, type PostedForm, stepsTo } from './post.js';

/** The controls of `model` on the page, each with its field and the path of that. */
function controlsFor(call: Call, model: ModelBinder): [Link, FieldNode, string][] {
  return linksOn(call._hosts.keys()).filter(isControl).flatMap((link) => {
    const field = fieldOfLink(link);
    return field && modelOf(field) == model ? [[link, field, pathOfField(field)]] : [];
  });
}

/** By path: whether the page has an enabled control at or inside it, or only disabled ones. */
function enabledPaths(call: Call, model: ModelBinder): Map<string, boolean> {
  const paths = new Map<string, boolean>();
  const note = (el: Element, path: string): void => {
    const isEnabled = !el.hasAttribute('disabled') && !el.closest('fieldset[disabled]');
    for (const step of stepsTo(path)) paths.set(step, isEnabled || !!paths.get(step));
  };
  for (const [{ el }, , path] of controlsFor(call, model)) note(el, path);
  for (const element of descendantsOf(call._document)) if (/^(input|select)$/.test(element.localName) && element.hasAttribute('name')) note(element as never, element.getAttribute('name')!.replace(/\[\]$/, ''));
  return paths;
}

/** A browser posts nothing for an unticked box, but neither for a disabled one or one that is not there. Those stay as loaded. */
async function applySilent(call: Call, { _post: post, _copies: copies }: PostedForm, model: ModelBinder): Promise<void> {
  const isSettled = (step: string): boolean => post._paths.has(step) && !post._silent.has(step);
  const waiting = new Set([...post._silent].filter((path) => !stepsTo(path).some(isSettled)));
  const loaded = new Map<string, unknown>();
  // One box may enable or disable another, so this goes on until nothing changes. Each path is written and restored at most once.
  for (let hasChanged = waiting.size > 0; hasChanged; ) {
    const enabled = enabledPaths(call, model);
    const restored = [...loaded].filter(([path]) => enabled.get(path) === false);
    const cleared = [...waiting].filter((path) => enabled.get(path) && waiting.delete(path));
    for (const [path, value] of restored) {
      const keys = path.split('.');
      const key = keys.pop()!;
      Reflect.set(copies!.at(keys) ?? {}, key, value);
      loaded.delete(path);
    }
    for (const path of cleared) loaded.set(path, original(valueAt(model.scope, path.split('.'))));
    assign(copies!, post._model as Bag, cleared.map((path) => path.split('.')));
    hasChanged = restored.length + cleared.length > 0;
    await whenIdle(call);
  }
}

/** A page cannot give a file back, and must not give a password back. Gives the messages of those fields, by path. */
function dropLost(call: Call, { _post: post, _copies: copies }: PostedForm, model: ModelBinder): Record<string, string> {
  const lost: Record<string, string> = {};
  for (const [link, field, path] of controlsFor(call, model)) {
    const { type } = link.el;
    if (!/^(file|password)$/.test(type) || !post._paths.has(path)) continue;
    const value = valueOf(link);
    if (type == 'password' ? !value : ![value].flat().some((item) => item instanceof Blob)) continue;
    // What was wrong with it matters more, and it has to be entered again anyway.
    const [reason] = field._judged()._errors;
    if (type == 'file' || !reason) lost[path] = reason ?? (type == 'file' ? say('chooseAgain', 'Please choose the file again.') : say('enterAgain', 'Please enter this again.'));
    if (type == 'file') Reflect.set(copies!.at(path.split('.').slice(0, -1)) ?? {}, field._key, Array.isArray(value) ? [] : null);
  }
  return lost;
}

function refuse(call: Call, form: PostedForm, model: ModelBinder): void {
  const { _post: post, _issues: issues, _copies: copies } = form;
  const flawed = [...model._fields()].filter(([field]) => field._judged()._errors.length || field._isPending);
  for (const path of [...flawed.map(([, each]) => each), ...issues!.map(pathOf)]) copies!.at(path.slice(0, -1));
  const isFound = (issue: Issue): boolean => {
    const field = issue.path?.length ? fieldOn(model, pathOf(issue).join('.')) : undefined;
    // An async check that is under way will find its issue again.
    return !!field && (field._judged()._errors.includes(translate(field._record._type, field._key, issue.message)) || (field._isPending && post._found.has(issueKey(issue))));
  };
  form._others = issues!.filter((issue) => !isFound(issue)).map((issue) => ({ message: issue.message, path: pathOf(issue) }));
  form._lost = dropLost(call, form, model);
  for (const { path } of form._others) delete form._lost[path!.join('.')];
  showIssues(model, form._others, form._lost, (object) => copies!.has(object));
}

export async function finishPost(call: Call, form: PostedForm): Promise<void> {
  const host = form._host!;
  const model = binderOf(host)!;
  await applySilent(call, form, model);
  if (form._post._button && !form._issues?.length) {
    within(host._element, () => dropLost(call, form, model));
    await pressButton(call, form);
  } else if (form._issues) {
    within(host._element, () => refuse(call, form, model));
    await until(() => !model.state.pending);
    await whenIdle(call);
    within(host._element, () => showSummary(host));
  }
  // Without a script, that is the only way to lead the user there.
  if (form._issues) call._document.activeElement?.setAttribute('autofocus', '');
}
