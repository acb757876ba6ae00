// Hot updates. Only code that the Vite plugin adds under the dev server calls this, so no build carries it.
import { schedule } from '../signals/scheduler.js';
import { hostOf } from './host.js';
import type { ComponentClass } from './statics.js';

/** What one evaluation of a module declares. */
export interface HotModule {
  /** Stands for all of the module's code but the methods that can be replaced. */
  shape: string;
  /** Differs after each save of the module's own file. */
  version: number;
  classes: [type: ComponentClass, replaceable: string[]][];
}

/** Outlives the evaluations of one module. */
export interface HotData {
  enbind?: HotModule;
}

function replaceMethods(target: object, oldNames: string[], source: object, newNames: string[]): void {
  for (const name of oldNames) Reflect.deleteProperty(target, name);
  for (const name of newNames) Object.defineProperty(target, name, Object.getOwnPropertyDescriptor(source, name)!);
}

function renderInstances(types: ComponentClass[], root: ParentNode): void {
  for (const element of root.querySelectorAll('*')) {
    const host = hostOf(element);
    if (host && types.some((type) => element instanceof (type as CustomElementConstructor))) schedule(host);
    // The host knows a closed root too.
    const inner = host && host._root != element ? host._root : element.shadowRoot;
    if (inner) renderInstances(types, inner);
  }
}

/**
 * A tag can be defined only once, so the classes of a module's first evaluation stay, and get the methods of the
 * newest. Gives the classes that the module goes on with, and the callback for `import.meta.hot.accept`.
 */
export function hotUpdate(data: HotData, module: HotModule): [onUpdate: (exports?: object) => void, ...types: ComponentClass[]] {
  const last = data.enbind;
  // A module that runs again without an edit of its own does so for an import, whose old state others still hold.
  if (!last || (last.shape == module.shape && last.version != module.version)) {
    data.enbind = module;
    last?.classes.forEach(([type, names], index) => {
      const entry = module.classes[index];
      replaceMethods(type.prototype, names, entry[0].prototype, entry[1]);
      entry[0] = type;
    });
    if (last) renderInstances(module.classes.map(([type]) => type), document);
  }
  // This is called after the next evaluation, which may not come here at all. It has no exports if it failed.
  const onUpdate = (exports?: object): void => {
    if (exports && data.enbind == module) location.reload();
  };
  return [onUpdate, ...module.classes.map(([type]) => type)];
}
