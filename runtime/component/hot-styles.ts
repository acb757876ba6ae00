// Hot updates of scoped styles. Only code that the Vite plugin adds under the dev server calls this.
import { DEV } from '../env.js';
import type { HotData } from './hot.js';
import { type ByScope, declared, type ScopedCss } from './styles.js';

/** What the dev server sends after an edit that has changed a module's CSS. */
export interface StylesUpdate {
  styles: ScopedCss[];
  /** The module's new version, if nothing else has changed, so that it does not run again. */
  version?: number;
}

/** Puts new CSS into the sheets that are on the page. No component renders for it. */
export function hotStyles(data: HotData, { styles, version }: StylesUpdate): void {
  if (!DEV) return location.reload();
  if (data.enbind && version) data.enbind.version = version;
  for (const [scope, css] of styles) {
    for (const own of declared) if (own[0] == scope) own[1] = css;
    (document as ByScope<Document, CSSStyleSheet>)[scope]?.replaceSync(css);
  }
}
