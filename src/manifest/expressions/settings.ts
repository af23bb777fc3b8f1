import { InputError } from '../../errors.js';
import { LIMITS } from '../limits.js';
import type { Strings } from '../model.js';
import type { Problems } from '../problems.js';
import type { Located } from '../read/located.js';
import type { SomeContexts } from './contexts.js';
import { isPending, pending, VARYING } from './pending.js';
import { findName, type Reference, references } from './references.js';
import { textOf } from './render.js';
import { type Expression, hasExpression, parseTemplate } from './template.js';

/** Sees each value as it is filled in, and throws to refuse it. `isWhole`: it is the whole of a variable. */
export type Guard = (filled: { source: string; value: string; reads: Reference[]; isWhole: boolean }) => void;

/** Fills in the expressions of settings. Without `env` among the contexts it only checks: see pending.ts. */
export class SettingRenderer {
  /** Each is worked out when first read, so that variables can use each other in any order. */
  readonly vars: Strings = {};
  readonly #contexts: SomeContexts;
  readonly #open: string[] = [];

  constructor(
    private readonly problems: Problems,
    private readonly known: SomeContexts,
    private readonly writtenVars: ReadonlyMap<string, Located<string>>,
    private readonly guard?: Guard,
  ) {
    for (const [name, written] of writtenVars) {
      let value: string | undefined;
      Object.defineProperty(this.vars, name, {
        enumerable: true,
        get: () => (value ??= this.#variable(name, written)),
      });
    }
    this.#contexts = { ...known, vars: this.vars, ...(known.node && { node: { ...known.node, vars: this.vars } }) };
  }

  guarded(guard: Guard): SettingRenderer {
    return new SettingRenderer(this.problems, this.known, this.writtenVars, guard);
  }

  /** After a mistake it gives pending text, so that no further mistake follows from the first. */
  text(written: Located<string>): string {
    if (!hasExpression(written.value)) return written.value;
    return this.problems.attempt(written, () => this.#fill(written)) ?? pending('…');
  }

  /** Empty text counts as not set. */
  optional(written: Located<string> | undefined): string | undefined {
    return (written && this.text(written)) || undefined;
  }

  #fill(written: Located<string>): string {
    const parts = parseTemplate(written.value);
    let text = '';
    for (const part of parts) {
      text += typeof part === 'string' ? part : this.#value(part, written, parts.length === 1 && this.#open.length > 0);
      if (text.length > LIMITS.characters) throw new InputError(`This grows past ${LIMITS.characters} characters.`);
    }
    return text;
  }

  #variable(name: string, written: Located<string>): string {
    if (this.#open.includes(name)) {
      throw new InputError(
        `Variables form a cycle: ${[...this.#open.slice(this.#open.indexOf(name)), name].join(' → ')}.`,
      );
    }
    if (this.#open.length >= LIMITS.depth)
      throw new InputError(`Variables use each other more than ${LIMITS.depth} deep.`);
    this.#open.push(name);
    const value = this.text(written);
    this.#open.pop();
    return value;
  }

  #value(expression: Expression, written: Located<string>, isWhole: boolean): string {
    const { source, tree } = expression;
    const reads = references(tree);
    const inputs = reads.map((reference) => this.#read(reference, written)).join('');
    if (isPending(inputs)) return this.#guess(expression, reads, inputs.includes(VARYING));
    const value = textOf(expression, this.#contexts);
    this.guard?.({ source, value, reads, isWhole });
    return value;
  }

  /** What a name stands for, as far as it matters for whether the expression can be worked out now. */
  #read({ context, keys: [key], hasFallback }: Reference, written: Located<string>): string {
    if (context === 'env') return this.known.env ? '' : pending('env');
    const values: object = Reflect.get(this.#contexts, context) ?? {};
    if (key === undefined && context in this.#contexts) return Object.values(values).join('');
    const found = findName(key ?? '', Object.keys(values));
    if (found !== undefined) return String(Reflect.get(values, found));
    if (context === 'vars' && hasFallback) return '';
    const name = key === undefined ? context : `${context}.${key}`;
    // A name that exists nowhere has been reported already, with what was probably meant.
    if (this.problems.has(written)) return pending(name);
    if (context === 'vars') {
      this.problems.addMissing(written, [key ?? ''], `${name} is not set for stage "${this.known.stage?.name}" here.`);
    } else
      this.problems.add(
        written,
        `${name} is not known yet when this setting is worked out. Tasks and "env" can use it.`,
      );
    return pending(name);
  }

  /** Keeps the known parts of, say, a `format()`. Where the result hangs on what is pending, all of it is pending. */
  #guess(expression: Expression, reads: readonly Reference[], varies: boolean): string {
    const names = reads.flatMap(({ context, keys }) => (context === 'env' ? keys.slice(0, 1) : []));
    const env = this.known.env ?? Object.fromEntries(names.map((name) => [name, pending(`env.${name}`)]));
    try {
      const value = textOf(expression, { ...this.#contexts, env });
      if (isPending(value)) return value;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
    return pending(expression.source, varies);
  }
}
