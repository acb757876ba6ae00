// The HTML elements that have state beyond their attributes.
import { entry } from '../../values.js';
import type { Cell } from './cell.js';
import { type Attributes, factory, HTML, placeOfAttribute, reflect, ServerElement } from './element.js';
import { cellOf, ServerNode } from './node.js';
import { descendantsOf, ServerFragment } from './parent.js';

/** The attributes that make a parser give the element its present state. */
export const WRITTEN = Symbol();

export function withAttribute(attributes: Attributes, name: string, value: string | false | undefined): Attributes {
  const place = placeOfAttribute(attributes, name);
  return typeof value == 'string' ? attributes.toSpliced(place, 2, name, value) : attributes.toSpliced(place, 2);
}

/** The labels in a tree, by their `for`. They are kept until the next microtask, as a summary asks for those of every control at once. */
const labelsByRoot = new WeakMap<ServerNode, Map<string | null, ServerElement[]>>();

function labelsIn(root: ServerNode): Map<string | null, ServerElement[]> {
  return entry(labelsByRoot, root, () => {
    const labels = new Map<string | null, ServerElement[]>();
    for (const each of descendantsOf(root)) if (each.localName == 'label') entry(labels, each.getAttribute('for'), () => []).push(each);
    queueMicrotask(() => labelsByRoot.delete(root));
    return labels;
  });
}

/** The types of input whose value is their attribute. */
const UNTYPED = new Set(['checkbox', 'radio', 'hidden', 'submit', 'reset', 'button', 'image']);

/** The browser's own constraints are left to the browser. */
export class ServerControl extends ServerElement {
  #message = '';

  get form(): ServerElement | null {
    const id = this.getAttribute('form');
    return id == null ? this.closest('form') : (descendantsOf(this.getRootNode()).find((each) => each.getAttribute('id') == id) ?? null);
  }

  get labels(): ServerElement[] {
    const [around, id] = [this.closest('label'), this.getAttribute('id')];
    return [...(around && !around.hasAttribute('for') ? [around] : []), ...((id && labelsIn(this.getRootNode()).get(id)) || [])];
  }

  get willValidate(): boolean {
    return !this.hasAttribute('disabled') && !this.hasAttribute('readonly');
  }

  get validity(): Partial<ValidityState> {
    return { valid: !this.#message, customError: !!this.#message };
  }

  get validationMessage(): string {
    return this.#message;
  }

  setCustomValidity(message: string): void {
    this.#message = message;
  }
}

export class ServerInput extends ServerControl {
  #value: string | undefined;
  #checked: boolean | undefined;

  get type(): string {
    return this.getAttribute('type')?.toLowerCase() ?? 'text';
  }

  set type(type: string) {
    this.setAttribute('type', type);
  }

  get value(): string {
    return this.#value ?? this.getAttribute('value') ?? (this.type == 'checkbox' || this.type == 'radio' ? 'on' : '');
  }

  set value(value: unknown) {
    if (UNTYPED.has(this.type)) this.setAttribute('value', value ?? '');
    else this.#value = String(value ?? '');
  }

  get checked(): boolean {
    return this.#checked ?? this.hasAttribute('checked');
  }

  set checked(checked: unknown) {
    this.#checked = !!checked;
  }

  get files(): File[] {
    return [];
  }

  get [WRITTEN](): Attributes {
    let attributes = cellOf(this)._attributes;
    if (this.#value != null) attributes = withAttribute(attributes, 'value', !/^(password|file)$/.test(this.type) && this.#value);
    return this.#checked == null ? attributes : withAttribute(attributes, 'checked', this.#checked && '');
  }
}

export class ServerTextArea extends ServerControl {
  #value: string | undefined;

  get type(): string {
    return 'textarea';
  }

  get value(): string {
    return this.#value ?? this.textContent;
  }

  set value(value: unknown) {
    this.#value = String(value ?? '');
  }
}

class ServerOutput extends ServerControl {
  get value(): string {
    return this.textContent;
  }

  set value(value: unknown) {
    this.textContent = value;
  }
}

export class ServerSelect extends ServerControl {
  /** Whether code has chosen none of the options, which no attribute can say. */
  #isBlank = false;

  get type(): string {
    return this.hasAttribute('multiple') ? 'select-multiple' : 'select-one';
  }

  get options(): ServerOption[] {
    return descendantsOf(this).filter((each) => each instanceof ServerOption);
  }

  get selectedOptions(): ServerOption[] {
    const { options, selectedIndex } = this;
    return options.filter((option, index) => (this.hasAttribute('multiple') ? option.selected : index == selectedIndex));
  }

  get selectedIndex(): number {
    const { options } = this;
    if (this.hasAttribute('multiple')) return options.findIndex((option) => option.selected);
    const index = options.findLastIndex((option) => option.selected);
    return index >= 0 || this.#isBlank || Number(this.getAttribute('size')) > 1 ? index : options.findIndex((option) => !option.hasAttribute('disabled'));
  }

  set selectedIndex(index: number) {
    this.#isBlank = index < 0;
    for (const [each, option] of this.options.entries()) option.selected = each == index;
  }

  get value(): string {
    return this.options[this.selectedIndex]?.value ?? '';
  }

  set value(value: unknown) {
    this.selectedIndex = this.options.findIndex((option) => option.value == String(value));
  }

  /** Whether a browser would show an option although none is chosen. */
  get needsBlank(): boolean {
    return this.#isBlank && !this.hasAttribute('multiple') && Number(this.getAttribute('size')) <= 1 && this.selectedIndex < 0;
  }
}

export class ServerOption extends ServerElement {
  #selected: boolean | undefined;

  get value(): string {
    return this.getAttribute('value') ?? this.textContent.replace(/[\t\n\f\r ]+/g, ' ').replace(/^ | $/g, '');
  }

  set value(value: unknown) {
    this.setAttribute('value', value);
  }

  get defaultSelected(): boolean {
    return this.hasAttribute('selected');
  }

  get selected(): boolean {
    return this.#selected ?? this.defaultSelected;
  }

  set selected(selected: unknown) {
    this.#selected = !!selected;
  }

  get [WRITTEN](): Attributes {
    return withAttribute(cellOf(this)._attributes, 'selected', this.selected && '');
  }
}

export class ServerForm extends ServerElement {
  get elements(): ServerElement[] {
    return descendantsOf(this).filter((each) => each instanceof ServerControl);
  }
}

function urlOf(link: ServerElement): URL | undefined {
  const href = link.getAttribute('href');
  return href != null && URL.canParse(href, location.href) ? new URL(href, location.href) : undefined;
}

class ServerLink extends ServerElement {
  get href(): string {
    return urlOf(this)?.href ?? this.getAttribute('href') ?? '';
  }

  set href(href: string) {
    this.setAttribute('href', href);
  }

  get pathname(): string {
    return urlOf(this)?.pathname ?? '';
  }
}

class ServerSlot extends ServerElement {}

class ServerMedia extends ServerElement {}

export class ServerTemplate extends ServerElement {
  #content: ServerNode = new ServerFragment();

  get content(): ServerNode {
    return this.#content;
  }

  protected override copyNode(cell: Cell): ServerNode {
    const copy = super.copyNode(cell, false) as ServerTemplate;
    copy.#content = ServerNode.clone(this.#content, false);
    return copy;
  }

  override get innerHTML(): string {
    return factory._markup(this.#content.childNodes);
  }

  override set innerHTML(markup: string) {
    this.#content.replaceChildren(factory._parse(String(markup), this));
  }
}

reflect(ServerControl, 'name disabled required readOnly multiple placeholder min max step');
reflect(ServerSlot, 'name');
reflect(ServerMedia, 'muted');

const CLASSES = new Map<string, typeof ServerElement>(
  Object.entries({
    a: ServerLink,
    area: ServerLink,
    audio: ServerMedia,
    button: ServerControl,
    form: ServerForm,
    input: ServerInput,
    option: ServerOption,
    output: ServerOutput,
    select: ServerSelect,
    slot: ServerSlot,
    template: ServerTemplate,
    textarea: ServerTextArea,
    video: ServerMedia,
  }),
);

export function createBuiltIn(tag: string, namespace: string, attributes: Attributes): ServerElement {
  const type = (namespace == HTML && CLASSES.get(tag)) || ServerElement;
  return new type(tag, namespace, attributes);
}
