export const SUCCESS = 0;
export const FAILURE = 1;
export const MISUSE = 2;

/** The command line itself is wrong. */
export class UsageError extends Error {}

const REASONS: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a file stands where a folder is needed',
  EEXIST: 'it is there already',
  EACCES: 'permission is denied',
};

/** Why a call of the file system failed, without Node's codes. */
export function reasonOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return REASONS[code] ?? message;
}
