// The `n-*` attributes: which exist, what each takes and where it stands.
import { nearest } from '../../diagnostics.js';
import { Evaluator } from '../../project/evaluate.js';
import { classAround } from '../../syntax/nodes.js';
import { inputOf, ownerAt, type Target, valueOf } from './builder.js';
import type { Context } from '../context.js';
import { EVENT_PREFIX, handlerOf } from './events.js';
import { conditional, constant, helper } from '../ir.js';
import { lookUp } from '../markers.js';
import { findAttribute, type SourceAttribute, type SourceElement, textOf } from './source.js';

type Takes = 'expression' | 'value' | 'flag' | 'flag or function' | 'name' | 'anything';

const TAKES_TEXT: Record<Takes, string> = {
  expression: 'an expression in braces',
  value: 'a value',
  flag: 'no value, because it is resolved at build time',
  'flag or function': 'no value, or a function in braces',
  name: 'a name in quotes, because it is resolved at build time',
  anything: '',
};

interface Directive {
  takes: Takes;
  /** One of these has to be on the same element. */
  needs?: string[];
}

const BIND = ['n-bind'];
const BIND_OR_BOUND = ['n-bind', 'n-bound'];

export const DIRECTIVES: Record<string, Directive> = {
  'n-if': { takes: 'expression' },
  'n-else-if': { takes: 'expression' },
  'n-else': { takes: 'anything' },
  'n-repeat': { takes: 'value' },
  'n-show': { takes: 'expression' },
  'n-hide': { takes: 'expression' },
  'n-expand': { takes: 'name' },
  'n-html': { takes: 'value' },
  'n-ready': { takes: 'value' },
  'n-async': { takes: 'flag' },
  'n-submit': { takes: 'value' },
  'n-link': { takes: 'anything' },
  'n-router-outlet': { takes: 'anything' },
  'n-bind': { takes: 'anything' },
  'n-bound': { takes: 'flag' },
  'n-error': { takes: 'value' },
  'n-warning': { takes: 'value' },
  'n-add': { takes: 'value' },
  'n-remove': { takes: 'value' },
  'n-error-summary': { takes: 'flag or function' },
  'n-names': { takes: 'flag' },
  'n-format': { takes: 'expression', needs: BIND },
  'n-change': { takes: 'value' },
  'n-append': { takes: 'flag', needs: BIND_OR_BOUND },
  'n-lazy': { takes: 'flag', needs: [...BIND_OR_BOUND, 'n-change'] },
  'n-trim': { takes: 'flag', needs: [...BIND_OR_BOUND, 'n-change'] },
  'n-number': { takes: 'flag', needs: [...BIND_OR_BOUND, 'n-change'] },
  'n-date': { takes: 'flag', needs: [...BIND_OR_BOUND, 'n-change'] },
  'n-debounce': { takes: 'value', needs: [...BIND_OR_BOUND, 'n-change'] },
  'n-event': { takes: 'name', needs: BIND_OR_BOUND },
  'n-compare': { takes: 'expression', needs: BIND_OR_BOUND },
  'n-true-value': { takes: 'anything', needs: BIND },
  'n-false-value': { takes: 'anything', needs: BIND },
};

export function isDirective(name: string): boolean {
  return name.startsWith('n-');
}

function fits({ expression, constant: value, bare }: SourceAttribute, takes: Takes): boolean {
  if (takes === 'flag') return typeof value === 'boolean';
  if (takes === 'flag or function') return typeof value === 'boolean' || expression !== undefined;
  if (takes === 'name') return typeof value === 'string' && value !== '';
  // `n-if="false"` would be true.
  if (takes === 'expression') return expression !== undefined || (!bare && typeof value !== 'string');
  return takes === 'anything' || !bare;
}

/** Reports the `n-*` attributes of `element` that are unknown or misused, and leaves them out. */
export function checkDirectives(context: Context, element: SourceElement): SourceElement {
  const isSound = (attribute: SourceAttribute): boolean => {
    const { name, node } = attribute;
    if (!isDirective(name) || name.startsWith(EVENT_PREFIX)) return true;
    const directive = lookUp(DIRECTIVES, name);
    if (!directive) {
      const asEvent = EVENT_PREFIX + name.replace(/^n-(on:?)?/, '');
      context.report(node, 'unknown-directive', name, /^n-(on|click$|input$)/.test(name) ? asEvent : nearest(name, Object.keys(DIRECTIVES)));
    } else if (!fits(attribute, directive.takes)) {
      context.report(node, 'directive-value', name, TAKES_TEXT[directive.takes]);
    } else if (directive.needs && !directive.needs.some((other) => findAttribute(element, other))) {
      context.report(node, 'misplaced-directive', name, `beside ${new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(directive.needs)}`);
    } else {
      return true;
    }
    return false;
  };
  return { ...element, attributes: element.attributes.filter(isSound) };
}

export function addOutlet(target: Target, name: SourceAttribute | undefined): void {
  const { context, element, source } = target;
  const value = !name || name.bare ? constant('') : inputOf(target, name, 'outlet');
  element.after.push({ kind: 'call', helper: 'outlet', args: [value], when: 'update' });
  const owner = classAround(source.node) ?? context.file;
  const known = name?.expression ? new Evaluator(context.project, context.dependencies).tryString(name.expression) : (textOf(name) ?? '');
  if (known !== undefined) context.outlets.set(owner, (context.outlets.get(owner) ?? new Set<string>()).add(known));
}

/** Beside `n-submit` it is no attribute, but says whether native constraints count. */
export function isNoValidate({ name }: SourceAttribute): boolean {
  return name.toLowerCase() === 'novalidate';
}

/** The directives that need no more than their own attribute. */
export function addDirective(target: Target, attribute: SourceAttribute): void {
  const { context, element, source, view } = target;
  const { name, node } = attribute;
  const fillsElement = name === 'n-html' || name === 'n-error' || name === 'n-warning';
  if (fillsElement && source.children.length > 0) context.report(node, 'conflicting-content', name);

  if (name === 'n-html') {
    if (element.tag === 'script') context.report(node, 'dynamic-script');
    element.before.push({ kind: 'write', helper: 'setHtml', args: [inputOf(target, attribute, 'markup')] });
  } else if (name === 'n-ready') {
    element.after.push({ kind: 'ready', callback: view.input('onReady', handlerOf(target, attribute, ['element'])) });
  } else if (name === 'n-error-summary') {
    const reveal = attribute.expression ? inputOf(target, attribute, 'reveal') : constant(undefined);
    if (attribute.constant || attribute.expression) element.after.push({ kind: 'write', helper: 'summary', args: [view.owner(), reveal] });
  } else if (name === 'n-names') {
    if (element.tag !== 'form') context.report(node, 'misplaced-directive', name, 'on a <form>');
    if (attribute.constant) {
      element.attributes.set(name, '');
      context.callOnLoad('hydratePosts');
      element.after.push({ kind: 'call', helper: 'nameControls', args: [], when: 'last' });
    }
  } else if (name === 'n-link') {
    element.after.push({ kind: 'write', helper: 'link', args: [attribute.bare ? constant('') : inputOf(target, attribute, 'linkClasses')] });
  } else if (name === 'n-router-outlet') {
    addOutlet(target, attribute);
  } else if (name === 'n-submit') {
    if (element.tag !== 'form' && !source.component) context.report(node, 'misplaced-directive', name, 'on a <form>');
    const novalidate = source.attributes.findLast(isNoValidate);
    const ignoresNative = novalidate && (novalidate.constant === '' ? constant(true) : valueOf(target, novalidate));
    // A method is passed by its name, and checked as that of any handler.
    if (!attribute.expression) handlerOf(target, attribute);
    const isPlanned = /^handle(Submit|Step)$/.test(context.imports.callOf(attribute.expression)?.name ?? '');
    const handler = helper(isPlanned ? 'submitBy' : 'onSubmit', valueOf(target, attribute), ownerAt(context, node), ...(ignoresNative ? [ignoresNative] : []));
    element.before.push({ kind: 'listen', type: 'submit', handler: view.input('submit', handler), mode: 'direct' });
    // The browser's own check would keep the event from us, and the fields would never be touched.
    // The form's own `novalidate` is told apart by its value.
    const text = ignoresNative?.kind === 'code' ? conditional(ignoresNative, constant('novalidate'), constant('')) : constant(ignoresNative?.kind === 'constant' && ignoresNative.value ? 'novalidate' : '');
    if (text.kind === 'constant' && !source.component) element.attributes.set('novalidate', text.value as string);
    else element.before.push({ kind: 'write', helper: 'setAttribute', args: [constant('novalidate'), view.input('novalidate', text)] });
  } else if (name === 'n-async' && !source.attributes.some((other) => other.name.startsWith(EVENT_PREFIX))) {
    context.report(node, 'misplaced-directive', name, 'beside an n-on-* attribute');
  }
}
