import type TS from 'typescript';
import { withEnbind } from '../editor/service.js';

/** What tsserver asks of a plugin. Its types are left open, so that it fits every version. */
export interface EditorPlugin {
  create(info: object): object;
}

/** The plugin for TypeScript's language service: diagnostics while typing, and completion and definitions in bound paths. */
export default function enbind({ typescript }: { typescript: object }): EditorPlugin {
  return { create: (info) => withEnbind(typescript as typeof TS, info as TS.server.PluginCreateInfo) };
}

// tsserver calls what `require` gives it.
export { enbind as 'module.exports' };
