// custom-elements.d.ts: the tags for plain TypeScript, which enbind's own JSX reads too, and for React.
import type TS from 'typescript';
import { ts } from '../typescript.js';
import type { ComponentReader } from './components.js';
import type { Component, ComponentEvent } from './description.js';
import type { Found } from './json.js';
import { instanceOf } from './symbols.js';
import { block, commentOf, Declarations, keyOf, quoted, TypePrinter } from './type-printer.js';

/** The first line, by which a later run knows the file. */
export const HEADER = '// Written by `enbind manifest`. Run it again instead of editing this file.';

const WITHOUT_REACT = "// @ts-ignore: the project may not have React's types.";

interface Entry extends Found {
  printer: TypePrinter;
  /** The name of the element's interface. */
  name: string;
}

function eventType({ written, details, owner }: ComponentEvent, printer: TypePrinter): string {
  const documented = written && printer.written(written, owner);
  if (documented) return documented === 'unknown' ? 'Event' : documented;
  return `CustomEvent<${[...new Set(details.map((detail) => printer.print(detail)))].map((text, _, all) => (all.length > 1 ? `(${text})` : text)).join(' | ') || 'unknown'}>`;
}

/** The interface of the built-in element that a component is. */
function nativeOf({ checker }: ComponentReader, component: Component): TS.Type | undefined {
  const declared = (name: string): TS.Type | undefined => {
    const symbol = checker.resolveName(name, undefined, ts.SymbolFlags.Type, false);
    return symbol && checker.getDeclaredTypeOfSymbol(symbol);
  };
  const builtIn = component.extends && declared('HTMLElementTagNameMap')?.getProperty(component.extends);
  return builtIn ? checker.getTypeOfSymbol(builtIn) : declared('HTMLElement');
}

/** An interface may repeat an inherited method only with all that the method took before. */
function listenerMethods(element: string, events: string): string[] {
  return ['add', 'remove'].flatMap((verb) => {
    const options = `options?: boolean | ${verb === 'add' ? 'Add' : ''}EventListenerOptions`;
    return [
      `${verb}EventListener<Type extends keyof ${events}>(type: Type, listener: (this: ${element}, event: ${events}[Type]) => unknown, ${options}): void;`,
      `${verb}EventListener<Type extends keyof HTMLElementEventMap>(type: Type, listener: (this: ${element}, event: HTMLElementEventMap[Type]) => unknown, ${options}): void;`,
      `${verb}EventListener(type: string, listener: EventListenerOrEventListenerObject, ${options}): void;`,
    ];
  });
}

function elementInterfaces({ reader, component, printer, name }: Entry): string[][] {
  const native = nativeOf(reader, component);
  const isOwn = (part: { name: string }): boolean => !native?.getProperty(part.name);
  const fields = [...component.props.filter(({ isProperty }) => isProperty), ...component.fields].filter(isOwn);
  const members = [
    ...fields.flatMap((field) => [...commentOf(field), `${field.readonly ? 'readonly ' : ''}${keyOf(field.name)}: ${printer.print(field.type)};`]),
    ...component.methods.filter(isOwn).flatMap((method) => method.signatures.flatMap((signature) => [...commentOf(method), `${keyOf(method.name)}${printer.signature(signature, ': ')};`])),
    '/** Resolves when the updates that were asked for so far are on the page. */',
    'readonly updateComplete: Promise<void>;',
  ];
  const head = `export interface ${name} extends ${native?.symbol.name ?? 'HTMLElement'}`;
  if (component.events.length === 0) return [[...commentOf(component), ...block(head, members)]];
  const events = printer.freeName(`${name}Events`);
  return [
    block(`export interface ${events}`, component.events.flatMap((event) => [...commentOf(event), `${keyOf(event.name)}: ${eventType(event, printer)};`])),
    [...commentOf(component), ...block(head, [...members, ...listenerMethods(name, events)])],
  ];
}

/** React 19 sets a prop as a property where the element has one, and takes `on` with an event's exact name as a listener. */
function reactEntry({ component, printer, name }: Entry, attributes: string): string[] {
  const settable = [...component.props.filter(({ isProperty }) => isProperty), ...component.fields.filter(({ readonly }) => !readonly)];
  const own = [
    ...settable.flatMap((field) => [...commentOf(field), `${keyOf(field.name)}?: ${printer.print(field.type)};`]),
    ...component.events.flatMap((event) => [...commentOf(event), `${keyOf(`on${event.name}`)}?: (event: ${eventType(event, printer)}) => void;`]),
  ];
  const lines = block(`${quoted(component.tag!)}: ${attributes}<${name},`, own);
  return [...commentOf(component), ...lines.slice(0, -1), `${lines.at(-1)}>;`];
}

/** Whether the project's own code has the tag in `HTMLElementTagNameMap`, where a second entry would be an error. */
export function isDeclaredByHand({ reader: { checker }, component }: Found): boolean {
  const map = checker.resolveName('HTMLElementTagNameMap', undefined, ts.SymbolFlags.Type, false);
  const entry = map && checker.getDeclaredTypeOfSymbol(map).getProperty(component.tag!);
  return entry?.declarations?.some((node) => !node.getSourceFile().text.startsWith(HEADER)) ?? false;
}

export function tagDeclarations(found: Found[]): string {
  const declarations = new Declarations();
  const attributes = declarations.take('ReactAttributes');
  const printers = new Map(found.map(({ reader }) => [reader, new TypePrinter(reader.program, declarations)]));
  const entries = found.map(({ reader, component }): Entry => {
    const printer = printers.get(reader)!;
    const name = printer.freeName(`${component.name.replace(/Element$/, '')}Element`);
    printer.names.set(instanceOf(reader.checker, component.node), name);
    return { reader, component, printer, name };
  });
  const interfaces = entries.flatMap(elementInterfaces);
  // A customised built-in is written with the tag of its built-in element.
  const tags = entries.filter(({ component }) => !component.extends);
  const plain = tags.filter((entry) => !isDeclaredByHand(entry)).flatMap(({ component, name }) => [...commentOf(component), `${quoted(component.tag!)}: ${name};`]);
  const react = tags.flatMap((entry) => reactEntry(entry, attributes));
  const parts = [
    [HEADER],
    ...declarations.copies,
    ...interfaces,
    block('declare global', block('interface HTMLElementTagNameMap', plain)),
    [WITHOUT_REACT, `type ${attributes}<Target, Own> = Omit<import('react').DetailedHTMLProps<import('react').HTMLAttributes<Target>, Target>, keyof Own> & Own;`],
    [WITHOUT_REACT, ...block("declare module 'react'", block('namespace JSX', block('interface IntrinsicElements', react)))],
  ];
  return `${parts.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
