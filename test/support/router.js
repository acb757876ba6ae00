import { runInDom } from './dom.js';

const IMPORTS = `import { BaseComponent, CustomElement, GlobalProvider, Properties, Router, ShadowDOM } from 'enbind';`;

/** A component `Name`, with the tag `x-name`. */
export function component(name, jsx, decorators = '') {
  return `@CustomElement('x-${name.toLowerCase()}') ${decorators} class ${name} extends BaseComponent { render() { return ${jsx}; } }`;
}

export const VIEWS = `${IMPORTS}
  ${component('Home', '<p>home</p>')}
  ${component('About', '<p>about</p>')}
  ${component('Item', '<p title={this.data.name}>item {this.data.name}</p>', `@Properties({ name: 'none' })`)}`;

/** Runs `source` after the shared views, at `path` of the app. */
export async function start(source, { path = '/', mode = 'hash', html = '<x-frame></x-frame>' } = {}) {
  const prefix = mode == 'hash' ? '#' : '';
  const dom = await runInDom(VIEWS + source, { html, url: `http://localhost${prefix && '/'}${prefix}${path}` });
  const { window, $ } = dom;
  await dom.settle();
  return {
    ...dom,
    text: () => $('main').textContent,
    address: () => window.location.href.replace(/^http:\/\/localhost(\/#)?/, ''),
    /** Clicks a link, and waits for the browser's own navigation too. */
    async visit(target) {
      const anchor = Object.assign(window.document.createElement('a'), { href: prefix + target });
      window.document.body.appendChild(anchor).click();
      anchor.remove();
      for (let tasks = 0; tasks < 3; tasks++) await dom.settle();
    },
  };
}

export const FRAME = component('Frame', '<main n-router-outlet />');

/** An app with `routes`, whose GlobalProvider the test can reach. */
export function app(routes, more = FRAME) {
  return `${more}
    GlobalProvider.bootstrap({ components: [Frame], routes: { '/': { component: Home }, '/about': { component: About }, ${routes} } });
    export const provider = GlobalProvider;`;
}
