// The loader that the webpack plugin adds. webpack loads it by its path.
import type { LoaderContext } from 'webpack';
import { decode } from '../project/encoding.js';
import type { Alarm } from './shared/alarm.js';
import type { Build } from './shared/build.js';
import { sourceError } from './shared/report.js';

/** Asks for bytes, because webpack reads all text as UTF-8. */
export const raw = true;

export default function load(this: LoaderContext<{ build: Build; alarm: Alarm }>, content: Buffer, map?: string): void {
  const { build, alarm } = this.getOptions();
  const output = build.compile(decode(content), this.resourcePath);
  if (!output) return this.callback(null, content, map);
  const { source, errors, warnings, watched } = output;
  for (const file of watched) this.addDependency(file);
  if (output.hasSearched) this.cacheable(false);
  if (output.hasSearched && this._compiler?.root.watchMode) this.addDependency(alarm.arm());
  for (const warning of warnings) this.emitWarning(sourceError([warning], source));
  if (errors.length > 0) this.callback(sourceError(errors, source));
  else this.callback(null, output.code, output.map);
}
