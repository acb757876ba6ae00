// The thread in which the dev server checks types. It is loaded by its path.
import { parentPort } from 'node:worker_threads';
import { DiskProject } from '../project/disk.js';
import type { CheckRequest } from './shared/background-checks.js';
import { TypeChecks } from './shared/type-checks.js';

const project = new DiskProject();
const checks = new TypeChecks(project);

parentPort!.on('message', ({ paths, others }: CheckRequest) => {
  project.forget();
  checks.forget();
  parentPort!.postMessage(checks.run(paths, others));
});
