// Whether the instances of a class have rules to check.
import type TS from 'typescript';
import type { Declared, Hop } from '../../project/names.js';
import type { Project } from '../../project/project.js';
import { importsAt, importsFrom } from '../../syntax/imports.js';
import { baseClassOf, findAll, unwrap } from '../../syntax/nodes.js';
import { referencesTo } from '../../syntax/scope.js';
import { ts } from '../../typescript.js';
import { lookUp, RULE_MODIFIERS, VALIDATORS } from '../markers.js';
import { classOf, fieldsOf, type HeldClasses, topScope } from './held-classes.js';

/** `perhaps` is for compiled code, whose decorators are gone: its rules show only at run time. */
export type Verdict = 'yes' | 'perhaps' | 'no';

/** Whether a validator of ours is written in `node`. */
export function declaresRules(node: TS.Node): boolean {
  const isRule = (name: string | undefined): boolean => (lookUp(VALIDATORS, name) ?? lookUp(RULE_MODIFIERS, name)) !== undefined;
  return findAll(node, ts.isDecorator, (inner) => ts.isBlock(inner) && ts.isClassElement(inner.parent)).some(({ expression }) => isRule(importsAt(node).callOf(expression)?.name));
}

/** Whether a class is only data, as a model often is and a service never. */
export function hasNoMethods(node: TS.ClassLikeDeclaration): boolean {
  return !node.members.some(ts.isMethodDeclaration);
}

function isCompiled(file: TS.SourceFile): boolean {
  return file.isDeclarationFile || (/\.[cm]?js$/.test(file.fileName) && importsFrom(file, 'enbind/internal'));
}

/** Whether the library that `hops` end in may have been compiled by enbind. */
export function endsInOurLibrary(project: Project, hops: Hop[]): boolean {
  const entry = hops.findLast(({ specifier, from }) => !isCompiled(from) || !specifier.startsWith('.'));
  return entry !== undefined && project.usesEnbind(entry.specifier, entry.from);
}

function strongest(verdicts: Verdict[]): Verdict {
  return verdicts.includes('yes') ? 'yes' : verdicts.includes('perhaps') ? 'perhaps' : 'no';
}

export class RuleFinder {
  constructor(
    private readonly project: Project,
    private readonly held: HeldClasses,
    private readonly dependencies: Set<string>,
  ) {}

  /** Counts the rules that the class inherits, and those of the models inside it. */
  verdictOn(meaning: Declared, seen = new Set<TS.Node>()): Verdict {
    const declaration = classOf(meaning.node);
    if (!declaration || seen.has(declaration)) return 'no';
    seen.add(declaration);
    const file = declaration.getSourceFile();
    const scope = topScope(meaning.hops);
    const base = baseClassOf(declaration);
    if (declaresRules(declaration)) return 'yes';
    if (this.isElement(base, meaning.hops)) return 'no';
    if (isCompiled(file) && endsInOurLibrary(this.project, meaning.hops) && (hasNoMethods(declaration) || !this.isLeftAlone(declaration, meaning.hops))) return 'perhaps';
    if (this.project.isBuiltApart(file) && hasNoMethods(declaration) && !isCompiled(file)) return 'perhaps';

    // A library that knows nothing of enbind may still extend the model of one that does.
    const inner = isCompiled(file) ? [] : fieldsOf(declaration).flatMap((field) => this.held.ofField(field, scope));
    const args = declaration.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
    const given = args?.typeArguments && !isCompiled(file) ? this.held.ofArguments(args.typeArguments, scope) : [];
    return strongest([
      base ? this.verdictOnBase(base, meaning.hops, seen) : 'no',
      ...[...inner, ...given].map((held) => (held.kind === 'class' && held.depth !== 'buried' ? this.verdictOn(held.meaning, seen) : 'no')),
    ]);
  }

  /**
   * Whether a library's code shows that the class has no rules of its own, which a call after it would add. Such a
   * class may well be a service of a server, which a page names as a type and must not load.
   */
  private isLeftAlone({ name }: TS.ClassLikeDeclaration, hops: Hop[]): boolean {
    const { specifier, from } = hops.at(-1)!;
    const code = this.project.resolveCode(specifier, from);
    const compiled = code?.statements.filter(ts.isClassDeclaration).find((other) => name && other.name?.text === name.text);
    if (!compiled) return false;
    this.dependencies.add(code!.fileName);
    return !compiled.members.some(ts.isClassStaticBlockDeclaration) && !referencesTo(compiled.name!).some((use) => ts.isCallExpression(use.parent) && use.parent.arguments[0] === use);
  }

  /** `extends Base`, or `extends mixin(Base)`. */
  private verdictOnBase(wrapped: TS.Expression, hops: Hop[], seen: Set<TS.Node>): Verdict {
    const base = unwrap(wrapped);
    if (ts.isCallExpression(base)) return strongest([base.expression, ...base.arguments].map((part) => this.verdictOnBase(part, hops, seen)));
    const meaning = this.held.meaningIn(topScope(hops), base, 'value');
    if (meaning.kind === 'lost') return meaning.isMissing && !isCompiled(base.getSourceFile()) ? 'perhaps' : 'no';
    if (meaning.kind !== 'declared' || seen.has(meaning.node)) return 'no';
    const { node } = meaning;
    if (classOf(node)) return this.verdictOn(meaning, seen);
    seen.add(node);
    if (declaresRules(node)) return 'yes';
    if (isCompiled(node.getSourceFile())) return endsInOurLibrary(this.project, meaning.hops) ? 'perhaps' : 'no';
    return ts.isVariableDeclaration(node) && node.initializer ? this.verdictOnBase(node.initializer, meaning.hops, seen) : 'no';
  }

  /** Whether the class that extends `base` is a component, or another element. */
  private isElement(base: TS.Expression | undefined, hops: Hop[], seen = new Set<TS.Node>()): boolean {
    if (!base || seen.has(base)) return false;
    const meaning = this.held.meaningIn(topScope(hops), base, 'value');
    if (meaning.kind !== 'declared') return meaning.kind === 'ours' ? meaning.name === 'BaseComponent' : /^HTML\w*Element$/.test(base.getText());
    const parent = classOf(meaning.node);
    return parent !== undefined && this.isElement(baseClassOf(parent), meaning.hops, seen.add(base));
  }
}
