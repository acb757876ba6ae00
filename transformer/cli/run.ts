// The command line. A command's code is loaded when it runs, so that `--help` and `new` do not wait for TypeScript.
import { parseArgs } from 'node:util';
import { nearest } from '../diagnostics.js';
import { FAILURE, MISUSE, SUCCESS, UsageError } from './failure.js';
import { MANIFEST } from './own-package.js';

const HELP = `Usage: enbind <command> [options]

Commands:
  compile FILE             Print the JavaScript that FILE compiles to
  check                    Report the mistakes of a project, also those that need types
    -p, --project PATH       Its tsconfig, or the folder of that (default: the nearest one)
  manifest                 Write custom-elements.json and custom-elements.d.ts for the components
    -p, --project PATH       As for check
    --out DIR                Where to write them (default: the folder of the project)
  new DIR                  Make a starter app in a new or empty folder
    --bundler NAME           vite (default) or rollup
    --server                 With a server that renders the pages and reads the posts

Options:
  -h, --help               Print this text
  -v, --version            Print the version

Exits with 0 on success, 1 on an error, and 2 when the command line is wrong.
`;

const OPTIONS = {
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
  project: { type: 'string', short: 'p' },
  out: { type: 'string' },
  bundler: { type: 'string' },
  server: { type: 'boolean' },
} as const;

type Values = Partial<Record<'project' | 'out' | 'bundler', string> & { server: boolean }>;

interface Command {
  /** What its one operand is, if it has one. */
  operand?: string;
  options: string[];
  run(operand: string, values: Values): Promise<number>;
}

const COMMANDS = new Map<string, Command>([
  ['compile', { operand: 'a file', options: [], run: async (file) => (await import('./compile.js')).compileCommand(file) }],
  ['check', { options: ['project'], run: async (_, { project }) => (await import('./check.js')).checkCommand(project) }],
  ['manifest', { options: ['project', 'out'], run: async (_, { project, out }) => (await import('./manifest.js')).manifestCommand(project, out) }],
  ['new', { operand: 'a folder', options: ['bundler', 'server'], run: async (folder, { bundler, server }) => (await import('./new.js')).newCommand(folder, bundler, server) }],
]);

function unknown(what: string, name: string, candidates: Iterable<string>): UsageError {
  const meant = nearest(name, candidates);
  return new UsageError(`${name} is not ${what}.${meant ? ` Did you mean ${meant}?` : ''}`);
}

function print(text: string): number {
  process.stdout.write(text);
  return SUCCESS;
}

async function dispatch(args: string[]): Promise<number> {
  // Not strict, because the errors of parseArgs speak to a programmer.
  const { values, positionals, tokens } = parseArgs({ args, options: OPTIONS, allowPositionals: true, strict: false, tokens: true });
  const [name, ...operands] = positionals;
  if (values.help || name === 'help') return print(HELP);
  if (values.version) return print(`${MANIFEST.version}\n`);
  if (args.length === 0) {
    process.stderr.write(HELP);
    return MISUSE;
  }

  const command = COMMANDS.get(name);
  if (name !== undefined && !command) throw unknown('a command', name, COMMANDS.keys());
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    if (!Object.hasOwn(OPTIONS, token.name)) throw unknown('an option', token.rawName, token.name.length > 1 ? Object.keys(OPTIONS).map((option) => `--${option}`) : []);
    if (command && !command.options.includes(token.name)) throw new UsageError(`${token.rawName} is not an option of ${name}.`);
    const isFlag = OPTIONS[token.name as keyof typeof OPTIONS].type === 'boolean';
    if (isFlag ? token.value !== undefined : !token.value) throw new UsageError(`${token.rawName} ${isFlag ? 'takes no' : 'needs a'} value.`);
  }
  if (!command) throw new UsageError('a command is missing.');
  if (command.operand && !operands[0]) throw new UsageError(`${name} needs ${command.operand}.`);
  const extra = operands[command.operand ? 1 : 0];
  if (extra !== undefined) throw new UsageError(`${name} takes ${command.operand ? `only ${command.operand}` : 'only options'}, but also got ${extra}.`);
  return command.run(operands[0], values as Values);
}

/** Runs a command line, and gives its exit code. */
export async function run(args: string[]): Promise<number> {
  try {
    return await dispatch(args);
  } catch (error) {
    const isMisuse = error instanceof UsageError;
    process.stderr.write(`enbind: ${error instanceof Error ? error.message : String(error)}\n${isMisuse ? 'Run enbind --help for the usage.\n' : ''}`);
    return isMisuse ? MISUSE : FAILURE;
  }
}
