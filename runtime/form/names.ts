// `<form n-names>`
import { isControl, keyOf, type Link, recheck } from '../binder/link.js';
import { linksOf, membersOf } from '../binder/events.js';
import type { Host } from '../component/host.js';
import { onLifeCycle, RENDER } from '../component/life-cycle.js';
import { installNaming } from '../hooks.js';
import { trackedOf } from '../model/tracked.js';
import { fieldOfLink } from '../model/validation.js';
import { takeSnapshot } from '../signals/snapshot.js';
import { observe } from '../signals/watcher.js';
import { entry } from '../values.js';
import type { Format } from './formatted.js';
import { FORMATS_ENTRY, TRIMMED } from '../features/reading/posted-formats.js';
import { pathAround, useSurroundings } from './surroundings.js';

interface NamedLink extends Link {
  /** The name that its element has been given here. */
  _givenName?: string;
  trueValue?: unknown;
  format?: Format<unknown> & { _arguments?: unknown[] };
}

/** The links whose elements are not on the page yet, so that their form is unknown. */
const unplaced = /*#__PURE__*/ new WeakMap<Host, Set<Link>>();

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
  const { _host: host, _target: target, _owner: owner } = link;
  const field = fieldOfLink(link);
  if (field && trackedOf(field._owner)) return pathAround(field);
  const key = String(field?._key ?? keyOf(link));
  const path = target ? (prefixInData(host!, field?._owner ?? owner) ?? '') + key : link._keys.join('.');
  const outer = path == 'value' && linksOf([host!._element]).find(isControl);
  // The controls of a bound component stand for it, unless it is a control of the form itself.
  return outer ? (isFormAssociated(outer.el) ? undefined : pathOfLink(outer)) : path;
}

function isFormAssociated(element: Element): unknown {
  return (element.constructor as { formAssociated?: boolean }).formAssociated;
}

/** What `readForm` has to know of the link's text. Undefined for plain text. */
function formatOf({ format, _control: control }: NamedLink): unknown {
  return format ? (format._arguments ?? null) : control._parse?.(' a') == 'a' ? TRIMMED : undefined;
}

/** The value of the entry that tells `readForm` of formatted text, if the form has any. */
export function formatsOf(form: Element): string | undefined {
  const links = linksOf(membersOf(form)).filter((link) => link.el.name && formatOf(link) !== undefined);
  return links.length ? JSON.stringify(Object.fromEntries(links.map((link) => [link.el.name, formatOf(link)]))) : undefined;
}

function addFormats({ target, formData }: FormDataEvent): void {
  const formats = formatsOf(target as Element);
  if (formats) formData.set(FORMATS_ENTRY, formats);
}

function giveName(link: NamedLink): void {
  const { el } = link;
  const form = el.form ?? el.closest('form');
  const path = form && Element.prototype.hasAttribute.call(form, 'n-names') && (link._host || trackedOf(link._owner)) && pathOfLink(link);
  if (!path) return;
  form.addEventListener('formdata', addFormats);
  const present = el.getAttribute('name');
  // One that equals the path may be from the server's HTML, and has to follow its row like any other.
  if (present != null && present != link._givenName && present != path) return;
  link._givenName = path;
  if (link.trueValue != null && !el.hasAttribute('value')) el.setAttribute('value', String(link.trueValue));
  if (present == path) return;
  el.setAttribute('name', path);
  // While rows trade names, a radio unchecks the one that still has its new name.
  if (present && el.type == 'radio') recheck(link);
}

function nameLink(link: Link): void {
  const { el, _host: host } = link;
  if (!isControl(link) || !(/^(input|select|textarea)$/.test(el.localName) || isFormAssociated(el))) return;
  if (el.isConnected || !host) return giveName(link);
  entry(unplaced, host, () => {
    const links = new Set<Link>();
    onLifeCycle(host._element, (step) => {
      if (step != RENDER) return;
      for (const each of links) if (each._sources.length) observe(each, () => giveName(each));
      links.clear();
    });
    return links;
  }).add(link);
}

/** Called by a module that has `n-names`. */
export function useNames(): void {
  useSurroundings();
  installNaming(nameLink);
}
