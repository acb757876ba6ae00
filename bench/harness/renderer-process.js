// Runs one app for a server. Each message asks for `count` renders, and is answered with their mean time and their HTML.
import { setTimeout as pause } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';

const app = import(pathToFileURL(process.argv[2]));

process.on('message', async ({ rows, count }) => {
  const { render } = await app;
  const bodies = [];
  const start = performance.now();
  // A string that was joined from pieces is only put together when it is written out.
  while (bodies.length < count) bodies.push(Buffer.from(await render(rows)));
  const time = (performance.now() - start) / count;
  // Solid cleans up in a timer, which must not run in another contender's turn.
  await pause(1);
  process.send({ time, bodies });
});
