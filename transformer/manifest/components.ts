// Finds the components of a program, and puts together what each has and inherits.
import type TS from 'typescript';
import { createDiagnostic, type Diagnostic, spanOf } from '../diagnostics.js';
import { Evaluator } from '../project/evaluate.js';
import { programProject } from '../project/project.js';
import { baseClassOf, findAll, unwrap } from '../syntax/nodes.js';
import { ts } from '../typescript.js';
import { docOf, isHidden, listedTags } from './comments.js';
import { contentOf } from './content.js';
import { type Component, merged, type Named } from './description.js';
import { eventsOf } from './events.js';
import { fieldsOf, methodsOf, propsOf } from './members.js';
import { stringsOf, usesOf } from './symbols.js';

function pascalCase(tag: string): string {
  return tag.replace(/(?:^|[^\p{L}\d]+)(.?)/gu, (_, letter: string) => letter.toUpperCase());
}

function documented(node: TS.Node, tag: RegExp): (Named & { default?: string })[] {
  return listedTags(node, tag).map(({ name, description, default: fallback }) => ({ name, description, default: fallback }));
}

export class ComponentReader {
  readonly checker: TS.TypeChecker;
  readonly diagnostics: Diagnostic[] = [];
  private readonly described = new Map<TS.Node, Component | undefined>();

  constructor(readonly program: TS.Program) {
    this.checker = program.getTypeChecker();
  }

  /** The classes of `file` that have a tag. */
  componentsIn(file: TS.SourceFile): Component[] {
    const tagged = findAll(file, ts.isClassLike).filter((node) => usesOf(node, 'CustomElement').length > 0 && !isHidden(node));
    return tagged.flatMap((node) => this.describe(node) ?? []).filter(({ tag }) => tag !== undefined);
  }

  private tagOf(node: TS.ClassLikeDeclaration, decorator: string): string | undefined {
    const [use] = usesOf(node, decorator);
    if (!use) return undefined;
    const [argument] = use.arguments;
    const byType = argument ? stringsOf(this.checker, argument) : [];
    const tag = byType.length === 1 ? byType[0] : argument && new Evaluator(programProject(this.program), new Set()).tryString(argument);
    const file = node.getSourceFile();
    if (tag === undefined) this.diagnostics.push(createDiagnostic(file, spanOf(argument ?? use, file), 'decorator-arguments', decorator, 'a literal or a constant in a manifest. Write @internal in the doc comment of a class that is to be left out'));
    return tag;
  }

  /** The class that `node` extends, then those below it where that is a mixin's. */
  private parentsOf(node: TS.ClassLikeDeclaration): Component[] {
    const base = baseClassOf(node);
    const [construct] = base ? this.checker.getTypeAtLocation(base).getConstructSignatures() : [];
    const instance = construct?.getReturnType();
    const declarations = (instance?.isIntersection() ? instance.types : [instance]).flatMap((type) => type?.symbol?.valueDeclaration ?? []);
    return declarations.filter(ts.isClassLike).filter((parent) => !parent.getSourceFile().isDeclarationFile).flatMap((parent) => this.describe(parent) ?? []);
  }

  /** Undefined only for a class that extends itself. */
  private describe(node: TS.ClassLikeDeclaration): Component | undefined {
    if (this.described.has(node)) return this.described.get(node);
    this.described.set(node, undefined);
    const { checker } = this;
    const parents = this.parentsOf(node).reverse();
    const inherited = <Key extends 'props' | 'fields' | 'methods' | 'events' | 'slots' | 'cssParts' | 'cssProperties'>(key: Key): Component[Key] =>
      parents.flatMap((parent): Named[] => parent[key]) as Component[Key];
    const tag = this.tagOf(node, 'CustomElement');
    const variable = ts.findAncestor(node, ts.isVariableDeclaration);
    const variableName = variable?.initializer && unwrap(variable.initializer) === node ? variable.name.getText() : undefined;
    const props = propsOf(checker, node, inherited('props'));
    const content = contentOf(checker, node);
    // What a parent documents holds only as far as this class still renders it.
    const shown = (names: string[], fromParents: Named[]): Named[] => names.map((name) => fromParents.find((entry) => entry.name === name) ?? { name });
    const component: Component = {
      name: variableName ?? node.name?.text ?? pascalCase(tag ?? 'anonymous'),
      ...docOf(node),
      node,
      tag,
      extends: this.tagOf(node, 'Extends') ?? parents.find((parent) => parent.extends)?.extends,
      parent: parents[0],
      props,
      fields: merged(inherited('fields'), fieldsOf(checker, node)).filter(({ name }) => !props.some((prop) => prop.name === name)),
      methods: merged(inherited('methods'), methodsOf(checker, node)),
      events: eventsOf(checker, node, inherited('events')),
      slots: merged(shown(content.slots, inherited('slots')), documented(node, /^slot$/)),
      cssParts: merged(shown(content.parts, inherited('cssParts')), documented(node, /^(csspart|part)$/)),
      cssProperties: merged(inherited('cssProperties'), documented(node, /^cssprop(erty)?$/)),
    };
    this.described.set(node, component);
    return component;
  }
}
