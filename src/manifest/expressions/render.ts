import { IndexAccess, type Literal, type Logical } from '@actions/expressions/ast';
import * as data from '@actions/expressions/data/index';
import { Evaluator } from '@actions/expressions/evaluator';
import { TokenType } from '@actions/expressions/lexer';
import { truthy } from '@actions/expressions/result';
import { InputError, messageOf } from '../../errors.js';
import { closest, unknown } from '../suggest.js';
import type { Contexts, SomeContexts } from './contexts.js';
import { findName } from './references.js';
import { type Expression, hasExpression, parseCondition, parseTemplate } from './template.js';

export type { Contexts };

/** A name that the user chooses, such as that of a variable, has no value. */
class Unset extends InputError {}

function missing(scope: string, key: string, known: readonly string[]): InputError {
  const name = scope ? `${scope}.${key}` : key;
  const fallback = `give a fallback: \${{ ${name} || '' }}.`;
  if (scope === 'tasks') return new Unset(`${name} has not been captured yet.`, `Run its task first, or ${fallback}`);
  if (!['env', 'vars', 'node.vars', 'args'].includes(scope)) return new InputError(unknown('name', name, []));
  const near = closest(key, known);
  return new Unset(`${name} is not set.`, near ? `Did you mean ${scope}.${near}?` : `Set it, or ${fallback}`);
}

/** Plain data as the evaluator wants it, converted only when read. An unknown name throws, where GitHub gives null. */
class Scope extends data.Dictionary {
  constructor(
    private readonly plain: object,
    private readonly name = '',
  ) {
    super();
  }

  override get(key: string): data.ExpressionData {
    const names = Object.keys(this.plain);
    const found = findName(key, names);
    if (found === undefined) throw missing(this.name, key, names);
    return wrap(Reflect.get(this.plain, found), this.name ? `${this.name}.${found}` : found);
  }

  override pairs() {
    return Object.keys(this.plain).map((key) => ({ key, value: this.get(key) }));
  }

  override values() {
    return this.pairs().map(({ value }) => value);
  }
}

function wrap(value: unknown, name: string): data.ExpressionData {
  if (typeof value === 'string') return new data.StringData(value);
  if (typeof value === 'number') return new data.NumberData(value);
  if (typeof value === 'boolean') return new data.BooleanData(value);
  if (Array.isArray(value)) return new data.Array(...value.map((item) => wrap(item, name)));
  return typeof value === 'object' && value !== null ? new Scope(value, name) : new data.Null();
}

/** Lets a name be unset where a fallback follows it, as in `env.PORT || 8080`. */
class FallbackEvaluator extends Evaluator {
  override visitLogical(logical: Logical): data.ExpressionData {
    const last = logical.args.at(-1);
    if (logical.operator.type !== TokenType.OR || !last) return super.visitLogical(logical);
    for (const operand of logical.args.slice(0, -1)) {
      try {
        const value = this.eval(operand);
        if (truthy(value)) return value;
      } catch (error) {
        if (!(error instanceof Unset && operand instanceof IndexAccess)) throw error;
      }
    }
    return this.eval(last);
  }
}

function asBoolean(value: data.ExpressionData): data.ExpressionData {
  const isFlag = value instanceof data.StringData && /^(true|false)$/i.test(value.value);
  return isFlag ? new data.BooleanData(value.value.toLowerCase() === 'true') : value;
}

/** Variables are text, and any text is true to GitHub. Then `vars: { seed: false }` would switch a task on. */
class ConditionEvaluator extends FallbackEvaluator {
  override visitIndexAccess(access: IndexAccess): data.ExpressionData {
    return asBoolean(super.visitIndexAccess(access));
  }

  override visitLiteral(literal: Literal): data.ExpressionData {
    return asBoolean(super.visitLiteral(literal));
  }
}

function evaluate({ source, tree }: Expression, contexts: SomeContexts, By = FallbackEvaluator): data.ExpressionData {
  try {
    return new By(tree, new Scope(contexts)).evaluate();
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`Cannot work out \${{ ${source} }}: ${messageOf(error)}`);
  }
}

export function textOf(expression: Expression, contexts: SomeContexts): string {
  const value = evaluate(expression, contexts);
  if (value.primitive) return value.coerceString();
  throw new InputError(`\${{ ${expression.source} }} is a list or a map, not text.`, 'Use join() or toJSON().');
}

/** Fills in a template. Never for a script: see `bindScript`. */
export function render(template: string, contexts: SomeContexts): string {
  if (!hasExpression(template)) return template;
  return parseTemplate(template)
    .map((part) => (typeof part === 'string' ? part : textOf(part, contexts)))
    .join('');
}

export function condition(text: string, contexts: SomeContexts): boolean {
  return truthy(evaluate(parseCondition(text), contexts, ConditionEvaluator));
}
