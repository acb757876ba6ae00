// `GlobalProvider` is one object that gets its members from here and from the parts. Compiled code imports it under
// the name that brings the member which it reads, so that an app does not carry the others.
import { server } from '../platform.js';
import { hrefOf } from './address.js';
import { router, type RouterPart, shownNavigation } from './current.js';
import { describe } from './match.js';
import { navigate } from './navigate.js';
import type { CurrentRoute, NavigateOptions } from './types.js';

export const routerHandle = {
  /**
   * Goes to `path`, which may have a query. A string in place of the options names the outlet. Resolves to false if the
   * navigation was refused or overtaken. What is wrong at once throws; what goes wrong after a wait rejects.
   */
  navigateRoute(path: string, options?: string | NavigateOptions): Promise<boolean> {
    if (server) return server._navigate(path);
    const { outlet, replace } = typeof options == 'string' ? { outlet: options, replace: false } : (options ?? {});
    router._idleClick?.preventDefault();
    return Promise.resolve(navigate({ _href: hrefOf(path), _outlet: outlet, _replaces: replace }));
  },

  /** Where the app is. A render that reads it follows it. Until the first route shows, the path is empty. */
  get route(): CurrentRoute {
    return shownNavigation()?._route ?? describe([{}, [], ''], '');
  },
};

/** Gives the handle with `members`, and the router the parts that those need. */
export function extendHandle<Members extends object>(members: Members, ...parts: RouterPart[]): typeof routerHandle & Members {
  Object.assign(router, ...parts);
  return Object.defineProperties(routerHandle, Object.getOwnPropertyDescriptors(members)) as typeof routerHandle & Members;
}
