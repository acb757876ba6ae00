#!/usr/bin/env node
import { run } from '../cli/run.js';

// A reader that has seen enough, such as `head`, closes the pipe. That is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  process.stderr.write(`enbind: cannot write the output: ${error.message}\n`);
  process.exitCode = 1;
});

const code = await run(process.argv.slice(2));
process.exitCode ||= code;
