// The long run of the generated tests: many more cases than in CI, from a new seed unless FUZZ_SEED names one.
import { spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const env = { FUZZ_SCALE: '30', FUZZ_SEED: String(randomInt(2 ** 31)), ...process.env };
console.log(`FUZZ_SCALE=${env.FUZZ_SCALE} FUZZ_SEED=${env.FUZZ_SEED}`);
const { status } = spawnSync(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', '--project=slow', 'test/generated', ...process.argv.slice(2)], { cwd: root, env, stdio: 'inherit' });
process.exitCode = status ?? 1;
