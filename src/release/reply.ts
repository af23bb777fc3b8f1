import { shellFile } from '../shell/quote.js';
import sayText from './say.sh';

/** Defines `say` and `refuse`. */
export const SAY = shellFile(sayText);

/** The exit status of a script that has called `refuse`. */
export const REFUSED = 76;

/** A script's reply: the lines of `key value` that it printed with `say`. */
export class Facts<in Key extends string> {
  readonly #lines: string[];

  constructor(readonly output: string) {
    this.#lines = output.split('\n');
  }

  all(key: Key): string[] {
    return this.#lines.flatMap((line) => (line.startsWith(`${key} `) ? [line.slice(key.length + 1)] : []));
  }

  get(key: Key): string | undefined {
    return this.all(key)[0];
  }

  /** The rest of the first value that starts with this word. */
  about(key: Key, word: string): string | undefined {
    return this.all(key)
      .find((value) => value.startsWith(`${word} `))
      ?.slice(word.length + 1);
  }
}
