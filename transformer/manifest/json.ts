// custom-elements.json. A key whose value is undefined is left out when the file is written.
import { relative, sep } from 'node:path';
import type TS from 'typescript';
import { baseClassOf, stringOf, unwrap } from '../syntax/nodes.js';
import { declarationOf } from '../syntax/scope.js';
import { ts } from '../typescript.js';
import { docOf, returnDocOf } from './comments.js';
import type { ComponentReader } from './components.js';
import type { Component, ComponentEvent, Doc, Field, Method, Part } from './description.js';
import { withoutAlias } from './symbols.js';

const SCHEMA_VERSION = '2.1.0';

interface Reference {
  name: string;
  package?: string;
  module?: string;
}

export interface Found {
  reader: ComponentReader;
  component: Component;
}

function docs({ summary, description, deprecated }: Doc): Doc {
  return { summary, description, deprecated };
}

/** Writes the entries of one class. */
class ClassWriter {
  constructor(
    private readonly checker: TS.TypeChecker,
    private readonly component: Component,
    private readonly root: string,
  ) {}

  reference({ name, node }: Component = this.component): Reference & { module: string } {
    return { name, module: relative(this.root, node.getSourceFile().fileName).replaceAll(sep, '/') };
  }

  declaration(): object {
    const { name, tag, props, fields, methods, events, slots, cssParts, cssProperties } = this.component;
    return {
      kind: 'class',
      name,
      ...docs(this.component),
      superclass: this.superclass(),
      customElement: true,
      tagName: tag,
      attributes: props.flatMap((prop) =>
        prop.attributes.map((name) => ({ ...this.part(prop), name, type: this.type(prop.type), default: prop.defaultText, fieldName: prop.isProperty ? prop.name : undefined })),
      ),
      members: [
        ...props.filter(({ isProperty }) => isProperty).map((prop) => ({ ...this.field(prop), attribute: prop.attributes[0] })),
        ...fields.map((field) => this.field(field)),
        ...methods.map((method) => this.method(method)),
      ],
      events: events.map((event) => ({ ...this.part(event), type: { text: this.eventType(event) } })),
      slots,
      cssParts,
      cssProperties,
    };
  }

  exports(): object[] {
    const { checker, component } = this;
    const module = checker.getSymbolAtLocation(component.node.getSourceFile());
    const names = (module ? checker.getExportsOfModule(module) : []).filter((symbol) => checker.getTypeOfSymbol(withoutAlias(checker, symbol)).symbol?.valueDeclaration === component.node);
    return [
      ...names.map(({ name }) => ({ kind: 'js', name, declaration: this.reference() })),
      ...(component.tag ? [{ kind: 'custom-element-definition', name: component.tag, declaration: this.reference() }] : []),
    ];
  }

  private superclass(): Reference | undefined {
    const { parent, node } = this.component;
    if (parent) return this.reference(parent);
    const written = baseClassOf(node);
    const base = written && unwrap(written);
    const local = base && (ts.isPropertyAccessExpression(base) ? base.expression : base);
    const binding = local && ts.isIdentifier(local) ? declarationOf(local) : undefined;
    const from = binding && stringOf(ts.findAncestor(binding, ts.isImportDeclaration)?.moduleSpecifier);
    if (!from) return undefined;
    const name = ts.isImportSpecifier(binding) ? (binding.propertyName ?? binding.name).text : ts.isPropertyAccessExpression(base!) ? base.name.text : 'default';
    return { name, package: from.startsWith('@nyaf/') ? 'enbind' : from };
  }

  private type(type: TS.Type | string): { text: string } {
    return { text: typeof type === 'string' ? type : this.checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType) };
  }

  private eventType({ written, details }: ComponentEvent): string {
    return written ?? (details.length > 0 ? `CustomEvent<${[...new Set(details.map((detail) => this.type(detail).text))].join(' | ')}>` : 'CustomEvent');
  }

  private part(part: Part): object {
    let owner = this.component.parent;
    while (owner && owner.node !== part.owner) owner = owner.parent;
    return { name: part.name, ...docs(part), inheritedFrom: owner && this.reference(owner) };
  }

  private field(field: Field): object {
    return { kind: 'field', ...this.part(field), type: this.type(field.type), default: field.default, readonly: field.readonly };
  }

  /** The format has no overloads, so the first stands for all. */
  private method(method: Method): object {
    const [signature] = method.signatures;
    const parameters = signature.parameters.map((symbol) => {
      const node = symbol.valueDeclaration as TS.ParameterDeclaration;
      return {
        name: node.name.getText(),
        description: docOf(node).description,
        type: this.type(this.checker.getTypeOfSymbol(symbol)),
        default: node.initializer?.getText(),
        optional: this.checker.isOptionalParameter(node) || undefined,
        rest: node.dotDotDotToken && true,
      };
    });
    return { kind: 'method', ...this.part(method), parameters, return: { type: this.type(signature.getReturnType()), description: returnDocOf(signature.declaration) } };
  }
}

/** The manifest of `found` and of their base classes. Its paths start at `root`. */
export function manifestJson(found: Found[], root: string): string {
  const modules = new Map<string, Map<number, ClassWriter>>();
  for (const { reader, component } of found) {
    for (let type: Component | undefined = component; type; type = type.parent) {
      const writer = new ClassWriter(reader.checker, type, root);
      const { module } = writer.reference();
      modules.set(module, (modules.get(module) ?? new Map<number, ClassWriter>()).set(type.node.pos, writer));
    }
  }
  const entries = [...modules.keys()].sort().map((path) => {
    const writers = [...modules.get(path)!].sort(([a], [b]) => a - b).map(([, writer]) => writer);
    return { kind: 'javascript-module', path, declarations: writers.map((writer) => writer.declaration()), exports: writers.flatMap((writer) => writer.exports()) };
  });
  return `${JSON.stringify({ schemaVersion: SCHEMA_VERSION, modules: entries }, null, 2)}\n`;
}
