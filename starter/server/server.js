// Connects src/handle.ts to Node's HTTP server. While you develop, Vite serves the scripts and compiles the handler after each edit.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { createRequestListener } from '@remix-run/node-fetch-server';

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));
const read = (name) => readFile(pathOf(name), 'utf8');
const server = createServer();

async function forProduction() {
  const { default: sirv } = await import('sirv');
  const { createApp } = await import('./dist/server/handle.js');
  const html = await read('dist/client/index.html');
  // Vite puts a hash of the content into these names.
  const setHeaders = (response, path) => path.startsWith('/assets/') && response.setHeader('Cache-Control', 'public, max-age=31536000, immutable');
  return {
    serveFile: sirv(pathOf('dist/client'), { extensions: [], etag: true, setHeaders }),
    handle: createApp(() => html, JSON.parse(await read('dist/client/.vite/ssr-manifest.json'))),
  };
}

async function forDevelopment() {
  const vite = await (await import('vite')).createServer({ root: pathOf('.'), appType: 'custom', server: { middlewareMode: true, hmr: { server } } });
  const html = async () => vite.transformIndexHtml('/index.html', await read('index.html'));
  return {
    serveFile: vite.middlewares,
    handle: async (request) => (await vite.ssrLoadModule('/src/handle.ts', { fixStacktrace: true })).createApp(html)(request),
  };
}

const isProduction = process.argv.includes('--production') || process.env.NODE_ENV === 'production';
const { serveFile, handle } = await (isProduction ? forProduction() : forDevelopment());
const answer = createRequestListener(handle);

// A promise that one request's code has left unawaited must not end the others.
process.on('unhandledRejection', (error) => console.error(error));

server.on('request', (request, response) => (/^(GET|HEAD)$/.test(request.method) ? serveFile(request, response, () => answer(request, response)) : answer(request, response)));
server.listen(process.env.PORT ?? 5173, process.env.HOST ?? '127.0.0.1', () => {
  const { address, port } = server.address();
  console.log(`http://${address.includes(':') ? `[${address}]` : address}:${port}/`);
});
