import { type DefaultTreeAdapterMap, defaultTreeAdapter, type html, parseFragment } from 'parse5';
import { markupOf } from '../html.js';
import { classFor, construct } from './custom-element.js';
import { type Attributes, factory, HTML, type ServerElement } from './element.js';
import { createBuiltIn, ServerTemplate } from './html-elements.js';
import { DOCUMENT_NODE, ServerComment, ServerNode, ServerText } from './node.js';
import { ServerFragment } from './parent.js';

function create(tag: string, namespace: string, attributes: Attributes, upgrades: boolean): ServerElement {
  const place = attributes.indexOf('is');
  const name = place % 2 == 0 ? attributes[place + 1] : tag;
  const type = upgrades && namespace == HTML && name.includes('-') && classFor(name);
  return type && (type.extends ?? name) == tag ? construct(type, attributes) : createBuiltIn(tag, namespace, attributes);
}

function fill(parent: ServerNode, { childNodes }: DefaultTreeAdapterMap['parentNode'], upgrades: boolean): ServerNode {
  for (const node of childNodes) {
    if ('tagName' in node) {
      const element = create(node.tagName, node.namespaceURI, node.attrs.flatMap(({ prefix, name, value }) => [prefix ? `${prefix}:${name}` : name, value]), upgrades);
      if (element instanceof ServerTemplate) fill(element.content, (node as DefaultTreeAdapterMap['template']).content, false);
      parent.appendChild(fill(element, node, upgrades));
    } else {
      parent.appendChild('value' in node ? new ServerText(node.value) : new ServerComment('data' in node ? node.data : ''));
    }
  }
  return parent;
}

function parse(markup: string, context: ServerElement): ServerNode {
  const isTemplate = context instanceof ServerTemplate;
  const around = defaultTreeAdapter.createElement(context.localName, context.namespaceURI as html.NS, []);
  return fill(new ServerFragment(), parseFragment(around, markup, { scriptingEnabled: false }), !isTemplate);
}

export class ServerDocument extends ServerFragment {
  readonly readyState = 'complete';
  readonly documentElement: ServerElement;
  readonly head: ServerElement;
  readonly body: ServerElement;
  activeElement: ServerElement | null = null;
  title = '';

  constructor() {
    super(DOCUMENT_NODE);
    factory._create = create;
    factory._parse = parse;
    factory._markup = markupOf;
    this.documentElement = this.appendChild(this.createElement('html'));
    this.head = this.documentElement.appendChild(this.createElement('head'));
    this.body = this.documentElement.appendChild(this.createElement('body'));
  }

  override get nodeName(): string {
    return '#document';
  }

  createElement(tag: string): ServerElement {
    return this.createElementNS(HTML, tag.toLowerCase());
  }

  createElementNS(namespace: string, tag: string): ServerElement {
    if (!/^[a-z][^\s\0/>]*$/i.test(tag)) throw new DOMException(`"${tag}" is not a valid tag name.`, 'InvalidCharacterError');
    return create(tag, namespace, [], true);
  }

  createTextNode(text: string): ServerText {
    return new ServerText(text);
  }

  createComment(text: string): ServerComment {
    return new ServerComment(text);
  }

  createDocumentFragment(): ServerFragment {
    return new ServerFragment();
  }

  importNode(node: ServerNode, isDeep?: boolean): ServerNode {
    return isDeep ? ServerNode.clone(node, true) : node.cloneNode();
  }
}
