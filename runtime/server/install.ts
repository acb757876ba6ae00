// Ties the runtime to the server's DOM, in whichever order the two and the app's components were imported.
import type { Link } from '../binding/link.js';
import { BaseComponent } from '../component/base-component.js';
import { type Host, renderingHost } from '../component/host.js';
import { createMarked } from '../component/styles.js';
import { scoping } from '../dom/scoping.js';
import { attempt } from '../errors.js';
import { hashOf, TEXT } from '../hydrate/protocol.js';
import { installHydration, installServer } from '../platform.js';
import { Redirect } from '../router/outcomes.js';
import { fillOutlets } from '../router/outlets.js';
import { observe } from '../signals/watcher.js';
import { entry } from '../values.js';
import { adopt, awaitInCall, currentCall, eventsOfComponent, isWithin, within } from './call.js';
import { Origin } from './dom/cell.js';
import { classFor, construct, define, ServerCustomElement } from './dom/custom-element.js';
import { cellOf, ServerNode } from './dom/node.js';
import { applyPost, countBinding } from './post.js';
import { copyData } from './route.js';

const hashes = new Map<string, string>();

function create(tag: string): unknown {
  if (tag == TEXT) return new Text('');
  const type = classFor(tag)!;
  return scoping ? createMarked(type) : construct(type);
}

/** Makes the nodes of a view, and names them as the browser's render will ask for them. */
function make<Result>(markup: string, template?: Node, setup?: (root: never) => Result): Result {
  const host = renderingHost();
  const counts = host && currentCall()?._hosts.get(host);
  const made = template ? (setup && scoping?._clone(template)) || ServerNode.clone(template as never, true) : create(markup);
  const node = made as ServerNode;
  const result = setup ? setup(node as never) : (node as Result);
  if (counts) {
    const hash = entry(hashes, markup, hashOf);
    const index = counts.get(hash) ?? 0;
    counts.set(hash, index + 1);
    cellOf(node)._origin = new Origin(host._element as never, hash, index, setup && result);
  }
  return result;
}

function start(host: Host): boolean {
  // Load says that the component is on a user's screen.
  host._loaded = true;
  entry(currentCall()!._hosts, host, () => new Map());
  return false;
}

function prepare(host: Host): void {
  const call = currentCall()!;
  const { _form: form, _afterHooks: earlier } = call;
  if (!form || host._renders) return;
  const apply = (): void => observe(undefined, () => applyPost(form, host));
  // A hook that is still loading the record would overwrite what was posted.
  if (![...call._hooks.values()].includes(host)) return apply();
  call._afterHooks = () => {
    earlier?.();
    within(host._element, apply);
  };
}

function finish(): void {
  const call = currentCall()!;
  observe(undefined, fillOutlets);
  call._wake?.();
}

function runWithin(worker: object, work: () => unknown): void {
  const owned = (worker as Host)._element ?? (worker as Link)._host?._element ?? worker;
  if (isWithin(owned)) attempt(work);
  else within(owned, () => attempt(work));
}

/** `navigateRoute` ends the call with a redirect. Outside a call there is nowhere to go from. */
async function navigate(path: string): Promise<boolean> {
  // As in a browser, it stays in the app, whatever the path looks like.
  currentCall()?._fail?.(new Redirect(path.replace(/^#?[/\\]*/, '/')));
  return false;
}

/** Tells whether it could: a DOM that was there first has given `BaseComponent` its own `HTMLElement`. */
export function install(): boolean {
  const base = Object.getPrototypeOf(BaseComponent);
  if (base == ServerCustomElement) return true;
  if (globalThis.document) return false;
  Object.setPrototypeOf(BaseComponent, ServerCustomElement);
  Object.setPrototypeOf(BaseComponent.prototype, ServerCustomElement.prototype);
  installHydration({ _take: make, _waits: start, _prepare: prepare, _finish: finish });
  installServer({
    _adopt: adopt,
    _within: runWithin,
    _services: () => currentCall()?._services,
    _nextId: () => currentCall()!._idPrefix + ++currentCall()!._ids,
    _bind: () => countBinding(currentCall()?._form),
    _define: define,
    _await: awaitInCall,
    _router: () => currentCall()?._router,
    _routerEvents: eventsOfComponent,
    _navigate: navigate,
    _copy: copyData,
  });
  return true;
}
