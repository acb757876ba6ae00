// `url()`. An adopted sheet resolves addresses against the page, so each file beside the CSS needs an address of its own.
import { readFileSync } from 'node:fs';
import { dirname, extname, relative, sep } from 'node:path';
import type { Node } from 'postcss-value-parser';
import type TS from 'typescript';
import { array, constant, type Value } from '../analyse/ir.js';
import { ts } from '../typescript.js';
import { parsers } from './parsers.js';
import { isRelative, locate, report, type Sheet, startOf } from './sheet.js';

/**
 * How a host gives a file its address: by an import with `?url`, by `new URL(…, import.meta.url)`, or as a server
 * that has every file under a prefix. `public path` is webpack's `new URL` in a build for Node. For a host that has no way, the file goes into a `data:` URL.
 */
export type Assets = 'import' | 'new URL' | 'public path' | { prefix: string };

/** Browsers tell other images and fonts by their content. */
const MEDIA_TYPES: Partial<Record<string, string>> = {
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.gif': 'image/gif',
  '.webp': 'image/webp',
  '.avif': 'image/avif',
  '.woff2': 'font/woff2',
};

/** CSS turns this character into U+FFFD, so no sheet is meant to hold it. It frames the index of an address. */
const PLACEHOLDER = /\0(\d+)\0/;

function encodePath(path: string): string {
  return path.split('/').map(encodeURIComponent).join('/');
}

/** `new URL("./dot.png", import.meta.url)` */
function newUrl(specifier: string): TS.Expression {
  const { factory } = ts;
  const base = factory.createPropertyAccessExpression(factory.createMetaProperty(ts.SyntaxKind.ImportKeyword, factory.createIdentifier('meta')), 'url');
  return factory.createNewExpression(factory.createIdentifier('URL'), undefined, [factory.createStringLiteral(specifier), base]);
}

/**
 * In Node, webpack resolves an address against the bundle's own file. This takes that back:
 * `new URL(…).href.replace(new URL(__webpack_public_path__ || "./", __webpack_base_uri__), __webpack_public_path__)`
 */
function underPublicPath(url: TS.Expression): TS.Expression {
  const { factory } = ts;
  const publicPath = (): TS.Expression => factory.createIdentifier('__webpack_public_path__');
  const resolved = factory.createNewExpression(factory.createIdentifier('URL'), undefined, [factory.createLogicalOr(publicPath(), factory.createStringLiteral('./')), factory.createIdentifier('__webpack_base_uri__')]);
  return factory.createCallExpression(factory.createPropertyAccessExpression(factory.createPropertyAccessExpression(url, 'href'), 'replace'), undefined, [resolved, publicPath()]);
}

function addressOf(path: string, importer: string, assets: Assets | undefined): string | Value {
  const specifier = `./${relative(dirname(importer), path).replaceAll(sep, '/')}`;
  if (assets === 'import') return { kind: 'imported', module: `${specifier}?url`, name: 'default' };
  if (assets === 'new URL') return { kind: 'code', node: newUrl(specifier) };
  if (assets === 'public path') return { kind: 'code', node: underPublicPath(newUrl(specifier)) };
  if (assets) return assets.prefix + encodePath(path.replaceAll(sep, '/').replace(/^\//, ''));
  return `data:${MEDIA_TYPES[extname(path).toLowerCase()] ?? 'application/octet-stream'};base64,${readFileSync(path, 'base64')}`;
}

/** The file's name in an address, which has the escapes of both CSS and URLs. */
function pathIn(address: string): string {
  const path = address.replace(/\\(?:([\da-f]{1,5}) ?|(.))/gi, (_, code?: string, character?: string) => character ?? String.fromCodePoint(parseInt(code!, 16))).replace(/[?#].*/, '');
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** The arguments of `node` that are addresses. */
function addressesIn(node: Node): Node[] {
  if (node.type !== 'function') return [];
  if (node.value.toLowerCase() === 'url') return node.nodes.slice(0, 1);
  return /^(-webkit-)?image-set$/i.test(node.value) ? node.nodes.filter(({ type }) => type === 'string') : [];
}

/** Rewrites the relative addresses of a sheet. Those that only the bundler knows are added to `computed`. */
export function linkAssets({ origin, root }: Sheet, computed: Value[]): void {
  const { file, project } = origin.context;
  root.walkDecls((declaration) => {
    if (!/(url|image-set)\(/i.test(declaration.value)) return;
    const parsed = parsers().values(declaration.value);
    parsed.walk((node) => {
      for (const argument of addressesIn(node).filter(({ value }) => isRelative(value))) {
        const found = locate(origin, pathIn(argument.value));
        if (!found.exists) {
          report(origin, startOf(declaration), 'missing-style-asset', argument.value, found.nearest);
          continue;
        }
        const address = addressOf(found.path, file.fileName, project.assets);
        const fragment = /#[^"]+/.exec(argument.value)?.[0] ?? '';
        Object.assign(argument, { type: 'string', quote: '"', value: (typeof address === 'string' ? address : `\0${computed.push(address) - 1}\0`) + fragment });
      }
    });
    declaration.value = String(parsed);
  });
}

/** `css` as an expression: a string, or `["a{background:url(\"", address, "\")}"].join("")` */
export function withAddresses(css: string, computed: Value[]): Value {
  if (computed.length === 0) return constant(css);
  const parts = css.split(PLACEHOLDER).map((part, index) => (index % 2 ? computed[Number(part)] : constant(part)));
  return { kind: 'call', callee: { kind: 'member', object: array(parts), name: 'join' }, args: [constant('')] };
}
