// A form that posts itself to a handler.
import { runOnServer } from './server.js';

export const WITHOUT_SCRIPT = { context: { javaScriptEnabled: false } };

/** The source of a `Form` with `n-names`, whose `Model` has the class body `model`. */
export const appOf = (model, jsx, { before = '', members = '' } = {}) => `
  import { BaseComponent, CustomElement, GlobalProvider, LifeCycle, numberFormat, Required, valuesOf, ViewModel } from 'enbind';
  export { valuesOf };
  ${before}
  export class Model { ${model} }
  @CustomElement('x-form') @ViewModel(Model)
  export class Form extends BaseComponent { ${members} render() { const { scope } = this.model; return <form n-names method="post" enctype="multipart/form-data" novalidate>${jsx}</form>; } }
  GlobalProvider.bootstrap({ components: [Form], hydrate: true });`;

/** Has a handler answer the page's posts. `saved` gets what its action is given. */
export async function served(open, source, options, issues) {
  const app = await runOnServer(source);
  const saved = [];
  const shell = '<!doctype html><html lang="en"><head><title>Test</title><!--head--><script src="/app.js" defer></script></head><body><!--app--></body>';
  const handle = app.createHandler(app.Form, { shell, actions: { '/': app.action(app.Model, (value) => (saved.push(value), { issues })) } });
  const opened = await open(source, { html: await app.renderToString(app.Form), ...options });
  const { page } = opened;
  await page.route(`${opened.origin}/`, async (route) => {
    const request = route.request();
    const response = await handle(new Request(request.url(), { method: request.method(), headers: { 'Content-Type': request.headers()['content-type'] }, body: request.postDataBuffer() }));
    await route.fulfill({ status: response.status == 303 ? 200 : response.status, contentType: 'text/html; charset=utf-8', body: await response.text() });
  });
  const posting = async (act) => (await Promise.all([page.waitForNavigation(), act()]))[0];
  return { ...opened, app, saved, posting };
}
