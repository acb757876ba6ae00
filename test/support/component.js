import { markup, runInDom } from './dom.js';

/**
 * Mounts one component, `<x-app>`, in jsdom. `members` is its class body, or else JSX for `render` to return;
 * `before` is code above it, in which all of enbind's exports are `lib`.
 */
export async function mountApp(members, { props = '{}', before = '', decorators = '', others = '', html = '<x-app></x-app>', files } = {}) {
  const body = /^\s*</.test(members) ? `render() { return (${members}); }` : members;
  const source = `
    import * as lib from 'enbind';
    import { BaseComponent, CustomElement, Properties } from 'enbind';
    export const log = [];
    ${before}
    @CustomElement('x-app') @Properties(${props}) ${decorators}
    export class App extends BaseComponent { ${body} }
    lib.GlobalProvider.bootstrap({ components: [${others && `${others}, `}App] });`;
  const dom = await runInDom({ 'app.tsx': source, ...files }, { html });
  const element = dom.$('x-app');
  const update = (data) => {
    Object.assign(element.data, data);
    return element.updateComplete;
  };

  /** Gives the DOM writes that `action` causes. */
  const mutations = async (action) => {
    const records = [];
    const observer = new dom.window.MutationObserver((batch) => records.push(...batch));
    observer.observe(dom.document.body, { subtree: true, childList: true, attributes: true, characterData: true });
    await action();
    await dom.settle();
    observer.disconnect();
    return records;
  };
  return { ...dom, element, update, mutations, log: dom.app.log, html: () => markup(element) };
}
