// Earlier releases had a module switch features on for the whole app. Most of those are now always there, or come as arguments.
import { acceptChildren } from '../component/slots.js';
import { withHandlers } from '../features/handlers/registry.js';
import { withSchema } from '../features/model-schema.js';
import { nameControls } from '../features/names.js';
import { hydratePosts } from '../features/show-post.js';
import { ModelBinder, type ModelOptions } from '../form/model-binder.js';
import { Store } from '../store/store.js';
import type { StoreParams } from '../store/types.js';

function nothing(): void {}

export const allowAnyControlName = nothing;
export const allowAsyncRenders = nothing;
export const allowQuietEdits = nothing;
export const bindsItems = nothing;
export const keepRows = nothing;
export const showNativeMessages = nothing;
export const useSurroundings = nothing;

export function keepChildren(): void {
  acceptChildren();
}

export function useHandlers(): void {
  withHandlers();
}

export function useNames(): void {
  hydratePosts();
  nameControls();
}

let takesSchemas = false;

/** Such code hands its options to `ModelBinder.initialize` as they are. */
export function useSchemas(): void {
  const { initialize } = ModelBinder;
  if (!takesSchemas) ModelBinder.initialize = (component, type, options) => initialize(component, type, withSchema(options as ModelOptions) as never);
  takesSchemas = true;
}

/** A store of which only `state` and `dispatch` were used. */
export function plainStore(params: StoreParams): Store {
  return new Store(params);
}
