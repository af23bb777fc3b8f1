import type { Strings } from '../../strings.js';

/** What expressions can read. What is known to be absent is ''. */
export interface Contexts {
  readonly app: { readonly name: string; readonly source: string };
  readonly stage: { readonly name: string; readonly url: string };
  readonly node: {
    readonly name: string;
    readonly host: string;
    readonly roles: readonly string[];
    readonly vars: Strings;
  };
  readonly release: { readonly id: string; readonly path: string; readonly previous: string };
  readonly paths: {
    readonly root: string;
    readonly current: string;
    readonly previous: string;
    readonly shared: string;
    readonly workspace: string;
  };
  readonly git: {
    readonly sha: string;
    readonly branch: string;
    readonly message: string;
    readonly actor: string;
    readonly changelog: string;
  };
  readonly pr: { readonly number: number | string; readonly branch: string; readonly slug: string };
  readonly vars: Strings;
  readonly env: Strings;
  readonly args: Readonly<Record<string, string | number | boolean>>;
  /** Captured output, by the name under `capture`. */
  readonly tasks: Strings;
}

/** The part of them that is known at some point. */
export type SomeContexts = { readonly [Name in keyof Contexts]?: Partial<Contexts[Name]> };

/** Every fixed name, with nothing known. */
export const BLANK_CONTEXTS: Contexts = {
  app: { name: '', source: '' },
  stage: { name: '', url: '' },
  node: { name: '', host: '', roles: [], vars: {} },
  release: { id: '', path: '', previous: '' },
  paths: { root: '', current: '', previous: '', shared: '', workspace: '' },
  git: { sha: '', branch: '', message: '', actor: '', changelog: '' },
  pr: { number: '', branch: '', slug: '' },
  vars: {},
  env: {},
  args: {},
  tasks: {},
};
