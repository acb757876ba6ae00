// An entry of the runtime leads to some two hundred modules. A bundler reads them all and then drops most, which would
// take half of a test's time, so each file of an app gets only the lines of the entry that it can use.
import { readFileSync } from 'node:fs';

const RE_EXPORT = /^export \{(.*)\} from '[^']+';$/;

/** Whether `code` may reach an export without spelling its name. */
function usesWholeModule(code) {
  const namespaces = [...code.matchAll(/\*\s*as\s+([\w$]+)/g)].map(([, name]) => name.replaceAll('$', '\\$'));
  // The import itself is the one mention that is not followed by a member.
  const bareMentions = (name) => code.match(new RegExp(`(?<![\\w$'"])${name}(?![\\w$]|\\.[\\w$])`, 'g')).length;
  return /export\s*\*|\b(import|require)\s*\(/.test(code) || namespaces.some((name) => bareMentions(name) > 1);
}

/** The text of the module at `entry`, without the re-exports that `code` does not name. */
export function entryPartFor(entry, code) {
  const text = readFileSync(entry, 'utf8');
  if (usesWholeModule(code)) return text;
  const words = new Set(['default', ...(code.match(/[\w$]+/g) ?? [])]);
  const isNeeded = (line) => RE_EXPORT.exec(line)?.[1].split(',').some((specifier) => words.has(specifier.trim().split(' ').at(-1))) ?? true;
  return text.split('\n').filter(isNeeded).join('\n');
}
