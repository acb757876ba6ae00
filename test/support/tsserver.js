import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { USER_ENV } from './command.js';

/** Starts the tsserver of the project in `folder`, with no flag that helps it to find a plugin. */
export function startTsserver(folder) {
  const child = spawn(process.execPath, [join(folder, 'node_modules/typescript/lib/tsserver.js'), '--disableAutomaticTypingAcquisition'], { cwd: folder, env: USER_ENV });
  const waiting = new Map();
  let sequence = 0;
  createInterface(child.stdout).on('line', (line) => {
    const message = line.startsWith('{') && JSON.parse(line);
    if (message.type === 'response') waiting.get(message.request_seq)?.(message);
  });

  async function ask(command, args) {
    const answer = new Promise((resolve) => waiting.set(++sequence, resolve));
    child.stdin.write(`${JSON.stringify({ seq: sequence, type: 'request', command, arguments: args })}\n`);
    const { success, message, body } = await answer;
    if (!success && message !== 'No content available.') throw new Error(`${command}: ${message}`);
    return body;
  }

  return {
    ask,
    /** Puts unsaved text into a file. Gives the place of the `|` in it, which stands for the cursor. */
    async type(name, text) {
      const file = join(folder, name);
      await ask('updateOpen', { openFiles: [{ file, fileContent: text.replace('|', '') }] });
      const lines = text.split('|')[0].split('\n');
      return { file, line: lines.length, offset: lines.at(-1).length + 1 };
    },
    stop: () => Promise.all([once(child, 'exit'), child.kill()]),
  };
}
