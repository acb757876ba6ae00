// Verifies the facts of a file with the type checker. Where types leave room for doubt, it says nothing.
import type TS from 'typescript';
import type { Fact } from '../analyse/facts.js';
import type { Diagnostic } from '../diagnostics.js';
import { checkEitherPath, checkPath, checkTarget } from './binding.js';
import { checkFieldOf } from './bound-field.js';
import { checkBounds } from './bounds.js';
import { CheckContext } from './context.js';
import { checkRow } from './lists.js';
import { checkMethod } from './method.js';
import { checkModelUses } from './model-uses.js';
import { checkPlainField } from './plain-field.js';
import { checkSpread } from './spread.js';
import { checkValidator } from './validator.js';

function checkFact(context: CheckContext, fact: Fact): void {
  switch (fact.kind) {
    case 'path':
      return checkPath(context, fact);
    case 'either-path':
      return checkEitherPath(context, fact);
    case 'target':
      return checkTarget(context, fact);
    case 'field-of':
      return checkFieldOf(context, fact.node, fact.target);
    case 'row':
      return checkRow(context, fact);
    case 'method':
      return checkMethod(context, fact);
    case 'validator':
      checkBounds(context, fact);
      return checkValidator(context, fact);
    case 'plain-field':
      return checkPlainField(context, fact);
    case 'spread':
      return checkSpread(context, fact);
    case 'model-uses':
      return checkModelUses(context);
  }
}

/** The mistakes in `file` that only types show, in source order. `file` is the program's own, not a transformed copy. */
export function checkTypes(program: TS.Program, file: TS.SourceFile, facts: readonly Fact[]): Diagnostic[] {
  if (facts.length === 0) return [];
  const context = new CheckContext(program, file);
  for (const fact of facts) checkFact(context, fact);
  return context.diagnostics.sort((a, b) => a.start - b.start);
}
