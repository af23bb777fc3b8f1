import { InputError } from '../errors.js';

export interface Problem {
  /** Relative to the workspace, with forward slashes. */
  readonly file: string;
  /** From 1. */
  readonly line: number;
  /** From 1. */
  readonly column: number;
  /** Such as `stages.production.nodes[1].port`. Empty for the file as a whole. */
  readonly path: string;
  readonly message: string;
}

export type Position = Omit<Problem, 'message'>;

/** Anything that can say where it was written. */
export interface Place {
  position(): Position;
}

const SHOWN = 100;

const stageOf = ({ path }: Position) => /^(stages\.[^.]+|previews)/.exec(path)?.[0] ?? '';

export function formatProblem({ file, line, column, path, message }: Problem): string {
  return `${file}:${line}:${column}: ${path ? `${path}: ` : ''}${message}`;
}

export class ManifestError extends InputError {
  constructor(readonly problems: readonly Problem[]) {
    const count = problems.length === 1 ? 'a mistake' : `${problems.length} mistakes`;
    const shown = problems.slice(0, SHOWN).map(formatProblem);
    if (problems.length > SHOWN) shown.push(`… and ${problems.length - SHOWN} more.`);
    super([`The manifest has ${count}:`, ...shown].join('\n'));
  }
}

/** Collects mistakes, so that all are reported at once and each only once. */
export class Problems {
  readonly #found = new Map<string, Problem>();
  readonly #places = new Set<string>();
  readonly #discarded = new Map<string, Set<string>>();
  #incomplete = false;

  add(place: Place | Position, message: string): void {
    const position = 'position' in place ? place.position() : place;
    const where = [position.file, position.line, position.column].join('\n');
    const key = `${where}\n${message}`;
    this.#places.add(where);
    if (!this.#found.has(key)) this.#found.set(key, { ...position, message });
  }

  /** Runs a step, and turns bad input that it throws into a mistake at that place. */
  attempt<T>(place: Place, step: () => T): T | undefined {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.add(place, error.remedy ? `${error.message} ${error.remedy}` : error.message);
      return undefined;
    }
  }

  /** Notes a word in a part of the manifest that was set aside for a mistake already reported. */
  discard(word: string, from: Position): void {
    this.#discarded.set(word, (this.#discarded.get(word) ?? new Set<string>()).add(stageOf(from)));
  }

  /** Notes that a whole preset or file could not be read, so that any name may be missing. */
  discardFile(): void {
    this.#incomplete = true;
  }

  has(place: Place): boolean {
    const { file, line, column } = place.position();
    return this.#places.has([file, line, column].join('\n'));
  }

  /** A mistake that comes of a name's absence. Left out where an earlier mistake explains the absence. */
  addMissing(place: Place, names: readonly string[], message: string): void {
    const stage = stageOf(place.position());
    const explained = names.some((name) => {
      const stages = this.#discarded.get(name);
      return stages && (stage === '' || stages.has('') || stages.has(stage));
    });
    if (!explained && !this.#incomplete) this.add(place, message);
  }

  get all(): Problem[] {
    return [...this.#found.values()].sort(
      (a, b) => Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line || a.column - b.column,
    );
  }

  throwIfAny(): void {
    if (this.#found.size > 0) throw new ManifestError(this.all);
  }
}
