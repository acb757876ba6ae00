import { DEV } from './env.js';

/** A decorator of a class, in both of TypeScript's decorator modes. */
export type ClassMarker = (type: abstract new (...args: never[]) => unknown, context?: ClassDecoratorContext) => void;

/** A decorator of a field or an accessor, in both of TypeScript's decorator modes. */
export type FieldMarker = (target: unknown, keyOrContext: PropertyKey | ClassMemberDecoratorContext, descriptor?: PropertyDescriptor) => void;

/** The body of everything that the compiler erases. */
export function uncompiled(): never {
  throw Error(
    DEV
      ? 'enbind: this code has not been compiled. Add the plugin of your bundler (enbind/vite, enbind/rollup, enbind/webpack, enbind/esbuild or enbind/babel), or run tsc through ts-patch with "plugins": [{ "transform": "enbind/transformer" }].'
      : 'Not compiled: add the enbind plugin (enbind/rollup, enbind/transformer, …)',
  );
}
