import { fork } from 'node:child_process';
import { join } from 'node:path';
import { BENCH, build } from './build.js';

/** Starts a contender's server for `page` in a process of its own, as renderers set globals and leave garbage. */
export async function startRenderer(contender, page, earlier) {
  await build(contender, `server-${page}`, { forNode: true, earlier });
  const child = fork(join(BENCH, 'harness/renderer-process.js'), [join(BENCH, `dist/${contender}-server-${page}.js`)], {
    serialization: 'advanced',
    env: { ...process.env, NODE_ENV: 'production' },
  });

  /** Gives the mean milliseconds of `count` renders as `time`, and a Buffer of each one's HTML as `bodies`. */
  function render(rows, count) {
    return new Promise((resolve, reject) => {
      const fail = () => reject(new Error(`The server of ${contender} failed to render the ${page}.`));
      child.once('exit', fail).once('message', (answer) => {
        child.off('exit', fail);
        resolve(answer);
      });
      child.send({ rows, count });
    });
  }

  return { render, close: () => child.kill() };
}
