// What `BaseComponent` extends on a server.
import { registered } from '../../component/register.js';
import type { ComponentClass } from '../../component/statics.js';
import { attempt } from '../../errors.js';
import { observe } from '../../signals/watcher.js';
import { adopt, within } from '../call.js';
import { announceAttribute, type Attributes, HTML, ServerElement } from './element.js';
import { ServerControl } from './html-elements.js';
import { cellOf, ENTER, ServerNode } from './node.js';
import { ServerShadowRoot } from './parent.js';

/** The shadow root, also a closed one. */
export const SHADOW = Symbol();

/** The attributes of the element whose constructor is about to run. */
let nextAttributes: Attributes = [];

function takeAttributes(): Attributes {
  const attributes = nextAttributes;
  nextAttributes = [];
  return attributes;
}

export class ServerCustomElement extends ServerElement {
  #shadow: ServerShadowRoot | undefined;
  #isConnected = false;

  declare connectedCallback?: () => void;
  declare disconnectedCallback?: () => void;

  constructor() {
    const { $tag: tag, extends: builtIn } = new.target as unknown as ComponentClass;
    super(builtIn ?? tag!, HTML, takeAttributes());
    cellOf(this)._hasComponent = true;
    if (builtIn) this.setAttribute('is', tag);
    adopt(this);
  }

  get [SHADOW](): ServerShadowRoot | undefined {
    return this.#shadow;
  }

  get shadowRoot(): ServerShadowRoot | null {
    return this.#shadow?.mode == 'open' ? this.#shadow : null;
  }

  attachShadow({ mode, delegatesFocus }: ShadowRootInit): ServerShadowRoot {
    return (this.#shadow = new ServerShadowRoot(this, mode, !!delegatesFocus));
  }

  /** Without scripts a component is no control of its form, so this only has to answer. */
  attachInternals(): object {
    return Object.assign(new ServerControl('input', HTML, []), { states: new Set(), setFormValue() {}, setValidity() {} });
  }

  static {
    this.prototype[ENTER] = function (this: ServerCustomElement, isConnected: boolean): void {
      if (isConnected == this.#isConnected) return;
      this.#isConnected = isConnected;
      within(this, () => attempt(() => (isConnected ? this.connectedCallback?.() : this.disconnectedCallback?.())));
      if (this.#shadow) ServerNode.announce(this.#shadow, isConnected);
    };
  }
}

const byTag = new Map<string, ComponentClass>();
let known = 0;

/** The class that `bootstrap` or `register` was given for a tag. */
export function classFor(tag: string): ComponentClass | undefined {
  for (; known < registered.length; known++) if (!byTag.has(registered[known].$tag!)) byTag.set(registered[known].$tag!, registered[known]);
  return byTag.get(tag);
}

/** The newest class of a tag counts, as a dev server loads a module again after each edit. */
export function define(type: ComponentClass): void {
  byTag.set(type.$tag!, type);
}

export function construct(type: ComponentClass, attributes: Attributes = []): ServerCustomElement {
  nextAttributes = attributes;
  return within(type, () => {
    // The JSX in a constructor is no part of the render that causes it.
    const element = observe(undefined, () => new (type as unknown as typeof ServerCustomElement)());
    for (let place = 0; place < attributes.length; place += 2) announceAttribute(element, attributes[place], null, attributes[place + 1]);
    return element;
  });
}
