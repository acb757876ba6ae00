// `n-add` and `n-remove` without JavaScript: they submit the form, and the server presses them.
import type { Link } from '../binding/link.js';
import { buttonOf } from '../features/lists/buttons.js';
import { pathTo, placeFinder } from '../features/lists/places.js';
import { REMOVE_ENTRY } from '../features/reading/posted-names.js';
import { entry } from '../values.js';
import { type Call, within } from './call.js';
import type { ServerElement } from './dom/element.js';
import { descendantsOf } from './dom/parent.js';
import { whenIdle } from './idle.js';
import { linksOn, type PostedForm } from './post.js';

/** The buttons among `links` that can post, each with the path of its list or row. */
function postingButtons(links: Link[]): [Link, string][] {
  const find = placeFinder();
  return links.filter(buttonOf).flatMap((link) => {
    const button = link.el.localName == 'button' && buttonOf(link);
    const place = button && link.el.form?.hasAttribute('n-names') && find(link, button._entry == REMOVE_ENTRY);
    return place ? [[link, pathTo(place).join('.')]] : [];
  });
}

function submits(element: ServerElement): boolean {
  const type = element.getAttribute('type')?.toLowerCase() ?? '';
  return element.localName == 'button' ? !/^(button|reset)$/.test(type) : element.localName == 'input' && /^(submit|image)$/.test(type);
}

/** Enter presses the first submit button of a form. So a hidden one, which does what the form's own does, goes before ours. */
function addDefaultButton(form: unknown, buttons: Set<unknown>, root: ServerElement): void {
  const members = descendantsOf(root).filter((element) => (buttons.has(element) || submits(element)) && (element as unknown as HTMLButtonElement).form == form);
  if (!buttons.has(members[0])) return;
  const twin = document.createElement('input');
  twin.type = 'submit';
  for (const { name, value } of members.find((element) => !buttons.has(element))?.attributes ?? []) if (/^(name|value|disabled|form.+)$/.test(name)) twin.setAttribute(name, value);
  if (!twin.hasAttribute('value')) twin.setAttribute('value', '');
  if (members[0].hasAttribute('form')) twin.setAttribute('form', members[0].getAttribute('form')!);
  const holder = Object.assign(document.createElement('span'), { hidden: true });
  holder.append(twin);
  // Inside a disabled fieldset, it would keep Enter from doing anything.
  (members[0].closest('fieldset[disabled]') ?? members[0]).before(holder);
}

/** Makes submit buttons of them. Hydration turns them back. */
export function serveButtons(links: Link[]): void {
  const byForm = new Map<Element, Set<unknown>>();
  for (const [link, path] of postingButtons(links)) {
    const { el } = link;
    for (const [name, value] of Object.entries({ type: 'submit', name: buttonOf(link)!._entry, value: path, formnovalidate: '' })) el.setAttribute(name, value);
    entry(byForm, el.form!, () => new Set()).add(el);
  }
  for (const [form, buttons] of byForm) addDefaultButton(form, buttons, form.getRootNode() as never);
}

/** The paths of a post, after the row at `removed` has left its list. */
function withoutRow(paths: Set<string>, removed: string): Set<string> {
  const list = removed.slice(0, removed.lastIndexOf('.') + 1);
  const index = +removed.slice(list.length);
  return new Set([...paths].map((path) => (path.startsWith(list) ? list + path.slice(list.length).replace(/^\d+/, (row) => String(+row > index ? +row - 1 : row)) : path)));
}

/** Presses the button that has posted the form, if the page has it. */
export async function pressButton(call: Call, { _post: post, _copies: copies, _host: host }: PostedForm): Promise<void> {
  const linksNow = (): Link[] => linksOn(call._hosts.keys());
  const [name, path] = post._button!;
  copies!.at(path.split('.').slice(0, name == REMOVE_ENTRY ? -1 : undefined));
  await whenIdle(call);
  const [link] = postingButtons(linksNow()).find(([each, at]) => at == path && buttonOf(each)!._entry == name && !each.el.disabled) ?? [];
  if (!link) return;
  const candidates = within(host!._element, () => buttonOf(link)!._press());
  if (name == REMOVE_ENTRY) post._paths = withoutRow(post._paths, path);
  await whenIdle(call);
  candidates(linksNow()).find(({ el }) => el.isConnected && !el.disabled && el.type != 'hidden')?.el.focus();
  await whenIdle(call);
}
