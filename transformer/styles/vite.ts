// Vite's dev server. An edit of a component's CSS is sent to the page as text, so that no module has to run again.
import type TS from 'typescript';
import type { DevEnvironment, EnvironmentModuleNode, HotUpdateOptions, ResolvedConfig } from 'vite';
import type { StylesUpdate } from '../../runtime/component/hot-styles.js';
import type { Build, Output } from '../hosts/shared/build.js';
import { versionOf } from '../hosts/shared/hot.js';
import { describe } from '../hosts/shared/report.js';
import { SOURCE_EXTENSION } from '../hosts/shared/selection.js';
import { readSource } from '../project/encoding.js';
import { findAll, hasModifier } from '../syntax/nodes.js';
import { referencesTo } from '../syntax/scope.js';
import { ts } from '../typescript.js';
import type { Assets } from './assets.js';

/** A module with styles, as the page has it. */
interface Styled {
  path: string;
  watched: string[];
  styles: StylesUpdate['styles'];
  /** The compiled code without its CSS. */
  rest: string;
}

export function viteAssets({ command, base, server }: ResolvedConfig): Assets {
  return command === 'serve' ? { prefix: `${server.origin ?? ''}${base}@fs/` } : 'import';
}

function isStylesCall(node: TS.Node): node is TS.CallExpression & { arguments: [TS.Expression, TS.StringLiteral, TS.StringLiteral] } {
  const isNamed = ts.isCallExpression(node) && /^enbind\w*\.styles$/.test(node.expression.getText());
  return isNamed && node.arguments.length === 3 && node.arguments.slice(1).every(ts.isStringLiteral);
}

/** What is left of a constant that only `@Styles` has used. */
function isUnusedText(node: TS.Statement): boolean {
  const isUnused = ({ name, initializer }: TS.VariableDeclaration): boolean =>
    initializer !== undefined && ts.isStringLiteralLike(initializer) && ts.isIdentifier(name) && referencesTo(name).length === 0;
  return ts.isVariableStatement(node) && !hasModifier(node, ts.SyntaxKind.ExportKeyword) && node.declarationList.declarations.every(isUnused);
}

function readStyled(path: string, { code, watched }: Output): Styled | undefined {
  if (!code.includes('.styles(')) return undefined;
  const file = ts.createSourceFile('compiled.js', code, ts.ScriptTarget.Latest, true);
  const calls = findAll(file, isStylesCall).map((call) => call.arguments);
  if (calls.length === 0) return undefined;
  const texts = [...calls.map(([, , css]) => css), ...file.statements.filter(isUnusedText)].sort((a, b) => b.pos - a.pos);
  const rest = texts.reduce((text, node) => text.slice(0, node.pos) + text.slice(node.end), code);
  return { path, watched, styles: calls.map(([, scope, css]) => [scope.text, css.text]), rest };
}

function eventOf(path: string): string {
  return `enbind:styles:${path}`;
}

export class HotStyles {
  private readonly modules = new Map<string, Styled>();

  constructor(private readonly build: Build) {}

  /** Notes a module that goes to the page, and gives the code to append to it. */
  footer(path: string, output: Output): string {
    const styled = readStyled(path, output);
    if (!styled) {
      this.modules.delete(path);
      return '';
    }
    this.modules.set(path, styled);
    return `
import { hotStyles as __enbindHotStyles } from "enbind/internal";
if (import.meta.hot) import.meta.hot.on(${JSON.stringify(eventOf(path))}, (update) => __enbindHotStyles(import.meta.hot.data, update));
`;
  }

  /** Whether `file` only goes into the CSS of the module at `path`, so that its change needs no reload. */
  follows(path: string | null, file: string): boolean {
    return !SOURCE_EXTENSION.test(file) && !file.endsWith('.json') && (this.modules.get(path ?? '')?.watched.includes(file) ?? false);
  }

  /** Vite's hook `hotUpdate`: gives the modules that are left for Vite to update. */
  async update({ name, hot }: DevEnvironment, { type, file, modules, read }: HotUpdateOptions): Promise<EnvironmentModuleNode[] | undefined> {
    const affected = [...this.modules.values()].filter(({ path }) => (path === file ? type !== 'delete' : this.follows(path, file)));
    if (name !== 'client' || affected.length === 0) return undefined;
    // An editor may not have finished writing.
    if (type !== 'delete') await read();
    this.build.forget();
    const isDone = affected.map((last) => this.send(hot, last, last.path === file)).every(Boolean);
    // The page may also import the file for itself.
    return isDone ? modules.filter(({ isSelfAccepting }) => isSelfAccepting && !this.modules.has(file)) : undefined;
  }

  /** Sends the module's CSS, or the mistake in it, and tells whether that is all there is to do. */
  private send(hot: DevEnvironment['hot'], last: Styled, isOwnEdit: boolean): boolean {
    const { path } = last;
    const output = ts.sys.fileExists(path) ? this.build.compile(readSource(path), path) : undefined;
    if (!output) return false;
    if (output.errors.length > 0) {
      last.watched = [...new Set([...last.watched, ...output.watched])];
      // The module stays as it is, so the page keeps its state until the mistake is corrected.
      hot.send({ type: 'error', err: { message: describe(output.errors, output.source), stack: '', plugin: 'enbind', id: path } });
      return true;
    }
    const next = readStyled(path, output);
    if (!next) return false;
    const isOnlyCss = next.rest === last.rest;
    const update: StylesUpdate = { styles: next.styles, version: isOnlyCss && isOwnEdit ? versionOf(path) : undefined };
    this.modules.set(path, { ...next, rest: last.rest });
    hot.send(eventOf(path), update);
    // This takes the last error off the page.
    if (isOnlyCss) hot.send({ type: 'update', updates: [] });
    return isOnlyCss || !isOwnEdit;
  }
}
