// `bootstrap({ hydrate: true })`. A first render runs as ever, but each view takes the nodes that the server has made for it.
import type { Host } from '../component/host.js';
import { DEV } from '../env.js';
import { type Hydration, installHydration, installTaking } from '../platform.js';
import { homeOf, type ViewElement } from '../router/view.js';
import { active } from '../signals/watcher.js';
import { entry } from '../values.js';
import { align } from './align.js';
import { CHILD, hashOf, ROOT, VIEW } from './protocol.js';
import { type ElementRecord, recordOf, records, release, scan } from './records.js';
import { getRefusal } from './refusal.js';
import { isRouted } from './views.js';
import { noteText, warnOfRest } from './warnings.js';

const hashes = /*#__PURE__*/ new Map<string, string>();

function taking(): ElementRecord | undefined {
  const record = records.get((active as Host | undefined)?._element as Node);
  return record?._claims && record;
}

function take<Result>(markup: string, template?: Node, setup?: (root: never) => Result): Result | undefined {
  const record = taking();
  const claims = record?._claims!.get(entry(hashes, markup, hashOf));
  if (!claims) return;
  claims._taken ??= 0;
  const index = claims._taken++;
  const node = claims[index];
  const uncovers: (() => void)[] = [];
  let result;
  if (template ? align(node, template, record!, uncovers) : node && (!records.has(node) || record!._inner.push(node as Element))) {
    claims[index] = undefined;
    result = setup ? setup(node as never) : (node as Result);
  }
  for (const uncover of uncovers) uncover();
  return result;
}

function waits(host: Host): boolean {
  const { _element: element } = host;
  const record = recordOf(element);
  if (!record || host._renders) return false;
  const { role, props } = record;
  if (!record._isReleased) {
    if (role && role != VIEW) {
      scan(element, element);
      record.role = CHILD;
      // Otherwise the frame may show the route too.
      if (role == ROOT || isRouted) release(element);
    }
    return true;
  }
  // As for any later render, its children are those of the last one.
  host._renders++;
  host._given = record._given ?? [];
  for (const key in props) homeOf(element as ViewElement, key)[key] = props[key];
  if (DEV) noteText(host, record);
  return false;
}

function drop(node: ChildNode): void {
  // The server's blank option has stood for no choice. Without it, the browser would make one.
  const select = node.parentNode as HTMLSelectElement | null;
  const isBlank = select?.selectedIndex as number < 1 && select!.options[0] == node;
  node.remove();
  if (isBlank) select!.selectedIndex = -1;
}

function finish(host: Host): void {
  const record = records.get(host._element);
  const claims = record?._claims;
  if (!claims) return;
  record._claims = undefined;
  if (DEV) warnOfRest(host, claims);
  for (const nodes of claims.values()) for (const node of nodes) if (node) drop(node as ChildNode);
  record._inner.forEach(release);
  getRefusal()?._showSummary(host, record);
}

/** The first view model brings `_prepare`, which fills it in. */
const HOOKS: Hydration = { _take: take, _waits: waits, _finish: finish };

function setHydrating(isOn?: boolean): typeof setHydrating {
  // A server runs the same call.
  if (globalThis.window) {
    installHydration(isOn ? HOOKS : undefined);
    installTaking(isOn ? taking : undefined);
  }
  return setHydrating;
}

/** The option `hydrate`. In an app that has it, it is on from the import, as `register` may come before `bootstrap`. */
export const hydrate = /*#__PURE__*/ setHydrating(true);
