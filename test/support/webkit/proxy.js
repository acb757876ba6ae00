// WebDriver can neither report a page's errors nor answer its requests, so the browser reaches the tests' servers through this.
import { once } from 'node:events';
import { createServer, request as forward } from 'node:http';
import { buffer } from 'node:stream/consumers';

const PREAMBLE = '/webdriver-preamble.js';

function withPreamble(html) {
  const tag = `<script src="${PREAMBLE}"></script>`;
  return html.includes('<script') ? html.replace('<script', `${tag}$&`) : html + tag;
}

async function pass(request, response) {
  const [answer] = await once(request.pipe(forward(request.url, { method: request.method, headers: request.headers, agent: false })), 'response');
  const body = await buffer(answer);
  const headers = Object.entries(answer.headers).filter(([name]) => !/^(content-length|transfer-encoding)$/.test(name));
  const isPage = answer.headers['content-type']?.startsWith('text/html') && request.headers.accept?.startsWith('text/html');
  response.writeHead(answer.statusCode, Object.fromEntries(headers)).end(isPage ? withPreamble(String(body)) : body);
}

/** The `scripts` run in each page before its own. `routes` are `{ matches, handler }`, with a handler as for Playwright's `page.route`. */
export async function startProxy() {
  const scripts = [];
  const routes = [];

  async function answer(request, response) {
    const { hostname, pathname } = new URL(request.url);
    const fulfill = ({ status = 200, contentType = 'text/plain', headers, body }) => void response.writeHead(status, { 'content-type': contentType, 'cache-control': 'no-store', ...headers }).end(body);
    if (pathname === PREAMBLE) return fulfill({ contentType: 'text/javascript', body: ['document.currentScript.remove()', ...scripts].join(';\n') });

    const passOn = () => (/^(127\.0\.0\.1|localhost)$/.test(hostname) ? pass(request, response) : fulfill({ status: 403, body: 'The tests only reach their own servers.' }));
    const route = routes.findLast(({ matches }) => matches(request.url));
    if (!route) return passOn();
    return route.handler({ request: () => ({ url: () => request.url, method: () => request.method }), fulfill, continue: passOn, abort: () => void response.destroy() });
  }

  const server = createServer((request, response) => answer(request, response).catch(() => response.destroy())).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { host: `127.0.0.1:${server.address().port}`, scripts, routes, close: () => server.close().closeAllConnections() };
}
