import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import type * as z from 'zod';
import { SlipwayError } from '../errors.js';

/** A file of the project that is there, and is not what its name says. */
export class Unreadable extends SlipwayError {}

/** A folder that may hold the files of package managers. */
export class Project {
  readonly folder: string;
  readonly #workspace: string;

  constructor(folder: string, workspace: string) {
    this.folder = folder;
    this.#workspace = workspace;
  }

  /** The file's path from the workspace, for messages. */
  shown(name: string): string {
    return relative(this.#workspace, join(this.folder, name));
  }

  text(name: string): string | undefined {
    try {
      return readFileSync(join(this.folder, name), 'utf8').replace(/^\uFEFF/, '');
    } catch {
      return undefined;
    }
  }

  data<T>(name: string, shape: z.ZodType<T>, parse: (text: string) => unknown = JSON.parse): T | undefined {
    const text = this.text(name);
    try {
      return text === undefined ? undefined : shape.parse(parse(text));
    } catch {
      throw new Unreadable(
        `${this.shown(name)} cannot be understood.`,
        'Look for a syntax error or a merge conflict in it.',
      );
    }
  }
}
