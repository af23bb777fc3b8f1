import {
  Binary,
  ContextAccess,
  type Expr,
  FunctionCall,
  Grouping,
  IndexAccess,
  Literal,
  Logical,
  Unary,
} from '@actions/expressions/ast';
import { TokenType } from '@actions/expressions/lexer';

/** A name that an expression reads. */
export interface Reference {
  /** In lower case. */
  readonly context: string;
  /** As far as they are fixed: none for `env[vars.name]`. */
  readonly keys: readonly string[];
  /** Whether `||` follows it. */
  readonly hasFallback: boolean;
}

function chain(tree: Expr): string[] | undefined {
  if (tree instanceof ContextAccess) return [tree.name.lexeme.toLowerCase()];
  if (!(tree instanceof IndexAccess && tree.index instanceof Literal)) return undefined;
  return chain(tree.expr)?.concat(tree.index.literal.coerceString());
}

function operands(tree: Expr): Expr[] {
  if (tree instanceof IndexAccess) return [tree.expr, tree.index];
  if (tree instanceof Binary) return [tree.left, tree.right];
  if (tree instanceof Unary) return [tree.expr];
  if (tree instanceof Grouping) return [tree.group];
  return tree instanceof Logical || tree instanceof FunctionCall ? tree.args : [];
}

export function references(tree: Expr, hasFallback = false): Reference[] {
  const [context, ...keys] = chain(tree) ?? [];
  // `node.vars` is another way to say `vars`.
  if (context === 'node' && keys[0]?.toLowerCase() === 'vars')
    return [{ context: 'vars', keys: keys.slice(1), hasFallback }];
  if (context) return [{ context, keys, hasFallback }];
  const isOr = tree instanceof Logical && tree.operator.type === TokenType.OR;
  return operands(tree).flatMap((operand, index, all) => references(operand, isOr && index < all.length - 1));
}

/** Names in expressions ignore case, as they do in a workflow. */
export function findName(name: string, known: Iterable<string>): string | undefined {
  const names = [...known];
  return names.includes(name) ? name : names.find((other) => other.toLowerCase() === name.toLowerCase());
}
