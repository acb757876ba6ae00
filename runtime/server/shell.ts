// Puts a rendered page into the app's HTML file.
import { type DefaultTreeAdapterMap, parse } from 'parse5';
import { PAGE_META, PAGE_TITLE } from '../hydrate/protocol.js';
import { metaAttribute } from '../router/head.js';
import { escapeText, startMarkup } from './html.js';
import type { Page } from './render.js';

type ParsedElement = DefaultTreeAdapterMap['element'];

/** What takes the place of a part of the shell's text. */
type Edit = [start: number, end: number, text: string];

const HEAD = '<!--head-->';
const APP = '<!--app-->';

/** The last shell, as it is nearly always the same. */
const parsed = { _shell: '', _head: undefined as ParsedElement | undefined };

function childrenOf(parent: DefaultTreeAdapterMap['parentNode'], tag: string): ParsedElement[] {
  return parent.childNodes.filter((node): node is ParsedElement => node.nodeName == tag);
}

function headOf(shell: string): ParsedElement {
  if (parsed._shell != shell) {
    const [html] = childrenOf(parse(shell, { sourceCodeLocationInfo: true }), 'html');
    parsed._head = childrenOf(html, 'head')[0];
    parsed._shell = shell;
  }
  return parsed._head!;
}

function attributeOf(element: ParsedElement | undefined, name: string): string | undefined {
  return element?.attrs.find((attribute) => attribute.name == name)?.value;
}

/** The route's tags take the place of the shell's own. A note keeps those for the browser, which shows them after this route. */
function headEdits(shell: string, { _title: title, _navigation: navigation }: Page): Edit[] {
  const meta = Object.entries(navigation?._meta ?? {});
  const replaced: (ParsedElement | undefined)[] = [];
  const note: string[] = [];
  let markup = '';
  if (title) {
    const [own] = childrenOf(headOf(shell), 'title');
    replaced.push(own);
    note.push(PAGE_TITLE, (own?.childNodes[0] as DefaultTreeAdapterMap['textNode'] | undefined)?.value ?? '');
    markup += `<title>${escapeText(title)}</title>`;
  }
  if (meta.length) {
    const own = meta.map(([key]) => childrenOf(headOf(shell), 'meta').find((tag) => attributeOf(tag, metaAttribute(key)) == key));
    replaced.push(...own);
    note.push(PAGE_META, JSON.stringify(meta.map(([key], index) => [key, attributeOf(own[index], 'content') ?? null])));
    markup += meta.map(([key, content]) => startMarkup('meta', [metaAttribute(key), key, 'content', content])).join('');
  }
  if (markup) markup += startMarkup('template', note) + '</template>';
  const start = shell.indexOf(HEAD);
  if (start < 0) return [];
  return [[start, start + HEAD.length, markup], ...replaced.flatMap((tag): Edit[] => (tag ? [[tag.sourceCodeLocation!.startOffset, tag.sourceCodeLocation!.endOffset, '']] : []))];
}

export function checkShell(shell: unknown): asserts shell is string {
  if (typeof shell != 'string' || !shell.includes(APP)) throw TypeError(`enbind: the shell must be the page's HTML, with ${APP} where the app goes and ${HEAD} in its head.`);
}

/** All places are found in the shell itself, so nothing that is put in can be taken for one. */
export function fillShell(shell: unknown, page: Page): string {
  checkShell(shell);
  const start = shell.indexOf(APP);
  const edits: Edit[] = [[start, start + APP.length, page._html], ...headEdits(shell, page)];
  return edits.sort(([a], [b]) => b - a).reduce((html, [from, to, text]) => html.slice(0, from) + text + html.slice(to), shell);
}
