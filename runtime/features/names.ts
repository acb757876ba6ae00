// `<form n-names>`
import { OWN_GROUP } from '../binding/controls/radio.js';
import { membersOf } from '../binding/events.js';
import type { Keeper, Kept } from '../binding/kept.js';
import { isControl, keyOf, type Link, linksOf, ownerOf, recheck } from '../binding/link.js';
import { onEveryStep } from '../component/every-step.js';
import { type Host, HOST, renderingHost } from '../component/host.js';
import { RENDER } from '../component/life-cycle.js';
import { read } from '../dom/native.js';
import { fieldAt } from '../fields/field.js';
import { modelOf } from '../form/marks.js';
import { type Job, queue, schedule } from '../signals/scheduler.js';
import { takeSnapshot } from '../signals/snapshot.js';
import { release, run } from '../signals/watcher.js';
import { entry, isObject } from '../values.js';
import { blanksOf, completeChoices } from './blanks.js';
import { pathOfField } from './places.js';
import { FORMATS_ENTRY, TRIMMED } from './reading/posted-formats.js';
import { BLANKS } from './reading/posted-names.js';

/** Keeps the name of one control. It follows the path of the field, which changes when its row moves. */
interface Namer extends Job {
  /** The name that it has given. */
  _name?: string;
}

const namers = /*#__PURE__*/ new WeakMap<Link, Namer>();
/** The run of each part of a render whose controls were last looked at. */
const visited = /*#__PURE__*/ new WeakMap<Keeper, number>();

/** Where each object is in a component's data, and the render that this was found for. */
const dataPaths = /*#__PURE__*/ new WeakMap<Host, [render: number, prefixes: Map<unknown, string>]>();

function prefixInData(host: Host, owner: unknown): string | undefined {
  if (dataPaths.get(host)?.[0] != host._renders) {
    const prefixes = new Map<unknown, string>([[host._data, ''], [host._values, '']]);
    for (const [object, entries] of takeSnapshot(host._values)) {
      for (const [key, item] of entries) if (!prefixes.has(item)) prefixes.set(item, `${prefixes.get(object)}${String(key)}.`);
    }
    dataPaths.set(host, [host._renders, prefixes]);
  }
  return dataPaths.get(host)![1].get(owner);
}

/** The path of a link's field, from its view model or else from its component's data. */
export function pathOfLink(link: Link): string | undefined {
  const { _host: host, _target: target } = link;
  const owner = ownerOf(link);
  const field = isObject(owner) ? fieldAt(owner, keyOf(link)) : undefined;
  if (field && modelOf(field)) return pathOfField(field);
  if (!host) return;
  const key = String(field?._key ?? keyOf(link));
  const path = target ? (prefixInData(host, field?._record._target ?? owner) ?? '') + key : link._keys.join('.');
  const outer = path == 'value' && linksOf([host._element]).find(isControl);
  // The controls of a bound component stand for it, unless it is a control of the form itself.
  return outer ? (isFormAssociated(outer.el) ? undefined : pathOfLink(outer)) : path;
}

function isFormAssociated(element: Element): unknown {
  return (element.constructor as { formAssociated?: boolean }).formAssociated;
}

/** What `readForm` has to know of the link's text. Undefined for plain text. */
function formatOf(link: Link): unknown {
  const format = link.format as { _arguments?: unknown[] } | undefined;
  return format ? (format._arguments ?? null) : link._parse?.(' a') == 'a' ? TRIMMED : undefined;
}

/** The value of the entry that tells `readForm` of formatted text and of blanks, if the form has any. */
export function formatsOf(links: Link[]): string | undefined {
  const formats = links.filter((link) => link.el.name && formatOf(link) !== undefined).map((link) => [link.el.name, formatOf(link)]);
  const blanks = blanksOf(links);
  return formats.length || blanks ? JSON.stringify({ ...Object.fromEntries(formats), [BLANKS]: blanks }) : undefined;
}

function completeData({ target, formData }: FormDataEvent): void {
  const links = linksOf(membersOf(target as Element));
  const formats = formatsOf(links);
  completeChoices(links, formData);
  if (formats) formData.set(FORMATS_ENTRY, formats);
}

function giveName(link: Link, namer: Namer): void {
  const { el } = link;
  const form = el.form ?? el.closest('form');
  const path = form && Element.prototype.hasAttribute.call(form, 'n-names') && pathOfLink(link);
  if (!path) return;
  read(form, 'addEventListener').call(form, 'formdata', completeData as EventListener);
  const present = el.getAttribute('name');
  // One that equals the path may be from the server's HTML, and has to follow its row like any other.
  if (present != null && present != namer._name && present != path && !present.startsWith(OWN_GROUP)) return;
  namer._name = path;
  if (link.trueValue != null && !el.hasAttribute('value')) el.setAttribute('value', String(link.trueValue));
  if (present == path) return;
  el.setAttribute('name', path);
  // While rows trade names, a radio unchecks the one that still has its new name.
  if (el.type == 'radio') recheck(link);
}

function nameLink(link: Link): void {
  if (!isControl(link) || !(/^(input|select|textarea)$/.test(link.el.localName) || isFormAssociated(link.el))) return;
  const namer = entry(namers, link, (): Namer => {
    const { _control: control } = link;
    link._control = {
      ...control,
      _stop() {
        release(namer);
        queue.delete(namer);
        control._stop?.();
      },
    };
    return { _order: Infinity, _rounds: 0, _sources: [], _notify: schedule, _run: () => giveName(link, namer) };
  });
  release(namer);
  run(namer);
}

/** Names the controls that `keeper` and the parts inside it have used since the last time. */
function nameUsed(keeper: Keeper): void {
  const isNew = visited.get(keeper) != keeper._renders;
  visited.set(keeper, keeper._renders);
  for (const kept of keeper._kept ?? []) {
    if (!kept.el) nameUsed(kept as Kept & Keeper);
    else if (isNew) nameLink(kept as Link);
  }
}

let isFollowing = false;

/** `<form n-names>`. Any component may put controls into it, so each is looked at when its render is on the page. */
export function nameControls(form?: Element): void {
  if (!isFollowing) onEveryStep((element, step) => step == RENDER && nameUsed(element[HOST]));
  isFollowing = true;
  if (form && !renderingHost()) linksOf(membersOf(form)).forEach(nameLink);
}
