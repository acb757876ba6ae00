import { report } from '../errors.js';
import { installAsyncRenders } from '../hooks.js';
import { flushing } from '../signals/scheduler.js';
import { observe } from '../signals/watcher.js';
import { type Host, show } from './host.js';

interface WaitingHost extends Host {
  /** The newest async render. */
  _pending?: Promise<unknown>;
  /** Settles `_pending`, which an overtaken render may never do. */
  _settle?(value?: unknown): void;
}

function render(host: WaitingHost): void {
  const { _pass: pass } = host;
  host._settle?.();
  const result = host._element.render();
  const showIfNewest = (value: unknown): unknown => host._pass == pass && observe(host, () => show(host, value));
  if (result instanceof Promise) host._pending = new Promise((settle) => result.then(showIfNewest).catch(report).then((host._settle = settle)));
  else showIfNewest(result);
}

async function complete(host: WaitingHost): Promise<void> {
  const { _pending: pending } = host;
  await Promise.all([flushing, pending]);
  if (flushing || pending != host._pending) await complete(host);
}

/** Called by a module in which a `render` may give a promise. */
export function allowAsyncRenders(): void {
  installAsyncRenders({ _render: render, _complete: complete });
}
