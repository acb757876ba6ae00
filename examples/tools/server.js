// Serves a built site on the loopback address: its files, and /api/NAME/… through the server.ts of that example.
// Where that also exports `createPage`, the handler that this gives renders /NAME/. A site with api/app.mjs is one app, which answers all that is no file.
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import sirv from 'sirv';

const HOST = '127.0.0.1';
const DEFAULT_PORT = 4680;
const MAX_BODY_BYTES = 5_000_000;
const POLICY = "script-src 'self'; require-trusted-types-for 'script'; trusted-types enbind";

// Two widgets on this page need a Trusted Types policy each. Shoelace is built on Lit, which makes `lit-html`.
// jSuites assigns strings to innerHTML, which only `default` can let through: see controls/trusted-types.ts.
const CONTROLS_POLICY = `${POLICY} lit-html default`;

/** The port that the variable PORT asks for, if any. */
export function requestedPort(text) {
  if (!text) return undefined;
  if (!/^\d+$/.test(text) || Number(text) > 65_535) throw new Error(`PORT is "${text}", but must be a number from 0 to 65535.`);
  return Number(text);
}

/** From an example's name to its server.ts, whose handlers take a `Request` and give a `Response`. */
async function loadApis(folder) {
  const apis = new Map();
  for (const file of existsSync(folder) ? readdirSync(folder) : []) {
    if (file.endsWith('.mjs')) apis.set(basename(file, '.mjs'), await import(pathToFileURL(join(folder, file)).href));
  }
  return apis;
}

async function callApi(api, request) {
  const chunks = [];
  let size = 0;
  // An oversized body is read to its end and dropped, so that the sender gets the answer and not a reset.
  for await (const chunk of request) if ((size += chunk.length) <= MAX_BODY_BYTES) chunks.push(chunk);
  if (size > MAX_BODY_BYTES) return new Response(`The body is over the limit of ${MAX_BODY_BYTES} bytes.`, { status: 413 });
  const { method, headers, url } = request;
  return api(new Request(`http://${headers.host}${url}`, { method, headers, body: /^(GET|HEAD)$/.test(method) ? null : Buffer.concat(chunks) }));
}

async function listen(server, port) {
  try {
    await once(server.listen(port ?? DEFAULT_PORT, HOST), 'listening');
  } catch (error) {
    if (error.code !== 'EADDRINUSE') throw error;
    if (port !== undefined) throw new Error(`Port ${port} is in use. Set PORT to another, or unset it.`, { cause: error });
    await listen(server, 0);
  }
}

/** Without `port`, it takes the default one, or else any that is free. */
export async function serve(site, port) {
  const apis = await loadApis(join(site, 'api'));
  const sendFile = sirv(join(site, 'public'), { etag: true, setHeaders: (response) => response.setHeader('Cache-Control', 'no-cache') });

  const shellOf = (name) => readFileSync(join(site, 'api', `${name}.html`), 'utf8');
  const app = apis.get('app')?.createApp(shellOf('app'));
  const pages = new Map([...apis].map(([name, api]) => [name, api.createPage?.(shellOf(name))]));

  function handlerOf(path) {
    if (app) return /^\/[\w-]+\.[\w.]+$/.test(path) && existsSync(join(site, 'public', path)) ? undefined : app;
    const [, first, second] = path.split('/');
    if (first === 'api') return apis.get(second)?.default;
    return path === `/${first}/` && pages.get(first);
  }

  async function respond(request, response) {
    const [path] = request.url.split('?');
    response.setHeader('Content-Security-Policy', path.split('/')[1] === 'controls' ? CONTROLS_POLICY : POLICY);
    response.setHeader('X-Content-Type-Options', 'nosniff');
    const handler = handlerOf(path);
    if (handler) {
      const answer = await callApi(handler, request);
      response.writeHead(answer.status, Object.fromEntries(answer.headers)).end(Buffer.from(await answer.arrayBuffer()));
    } else if (/^\/[\w-]+$/.test(path)) {
      // A page's relative addresses need the final slash.
      response.writeHead(302, { Location: request.url.replace(path, `${path}/`) }).end();
    } else {
      sendFile(request, response);
    }
  }

  const server = createServer((request, response) => {
    respond(request, response).catch((error) => {
      console.error(error);
      response.writeHead(500).end();
    });
  });
  await listen(server, port);
  return {
    origin: `http://${HOST}:${server.address().port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
