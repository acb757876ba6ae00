/** Globs, relative to the current folder, or regular expressions, that are matched against the paths of files. */
export type FilePatterns = string | RegExp | readonly (string | RegExp)[];

/** The options of a bundler plugin. */
export interface Options {
  /** Compiles only these files. The default is all. node_modules is left alone unless a pattern here names it. */
  include?: FilePatterns;
  /** Leaves these files alone. */
  exclude?: FilePatterns;
  /** `false` leaves out the checks that need types, such as that of a bound path against its model. */
  check?: boolean;
}

/** A plugin for Rollup or Vite. Its hooks are not spelled out, so that it fits every version and needs none installed. */
export interface NamedPlugin {
  name: string;
}
