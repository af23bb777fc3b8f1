import { posix } from 'node:path';
import { InputError } from '../errors.js';
import { expressionsIn, mayRead } from '../manifest/expressions/reads.js';
import { type Contexts, render, textOf } from '../manifest/expressions/render.js';
import { bindScript } from '../manifest/expressions/script.js';
import type { Strings, TargetSettings } from '../manifest/model.js';
import type { Redactor } from '../report/redactor.js';
import { prefixPath } from '../shell/prefix-path.js';
import { lines, sh } from '../shell/quote.js';
import { runFolder } from './plan.js';

/** Writes the scripts of one release's processes and cron entries. They stay on the node, so none gets a secret. */
export class Commands {
  /** The names in the manifest's `env` that they do not get. */
  readonly withheld: string[];
  readonly #common: Strings;

  constructor(
    private readonly settings: TargetSettings,
    private readonly contexts: Contexts,
    private readonly redactor: Redactor,
  ) {
    const { stage, node, release, paths, git } = contexts;
    // The manifest's `env` is meant for tasks first, and often hands them what the run was given.
    const lasting = Object.entries(settings.env).filter(([, template]) => {
      const expressions = expressionsIn(template);
      return !mayRead(expressions, 'env') && !mayRead(expressions, 'tasks') && !this.#secretIn(template, contexts);
    });
    this.withheld = Object.keys(settings.env).filter((name) => !lasting.some(([kept]) => kept === name));
    this.#common = {
      SLIPWAY_STAGE: stage.name,
      SLIPWAY_NODE: node.name,
      SLIPWAY_RELEASE: release.id,
      SLIPWAY_RELEASE_PATH: release.path,
      SLIPWAY_SHARED_PATH: paths.shared,
      SLIPWAY_SHA: git.sha,
      ...Object.fromEntries(lasting.map(([name, template]) => [name, render(template, contexts)])),
    };
  }

  /**
   * Two files for the release's run folder: `file` starts the manifest's shell, which reads the variables and the
   * command from the second. A command line would show them to every user. `what` names the command in an error.
   * `given` are variables that it is started with, and that no `env` replaces.
   */
  files(file: string, what: string, run: string, own: Strings = {}, given: readonly string[] = []): Strings {
    const { settings, contexts } = this;
    const seeing = (env: Strings) => ({ ...contexts, env: { ...contexts.env, ...env } });
    const checked = (template: string, within: Contexts) => {
      const secret = this.#secretIn(template, within);
      if (!secret) return template;
      throw new InputError(
        `${what} uses \${{ ${secret} }}, which is a secret. Its command and its env are stored on the node.`,
        'List it under "secrets", and the program gets it as a variable. In the command, write it as "$NAME".',
      );
    };
    const outer = seeing(this.#common);
    const rendered = Object.entries(own).map(([name, template]) => [name, render(checked(template, outer), outer)]);
    const env: Strings = { ...this.#common, ...Object.fromEntries(rendered) };
    const inner = lines(
      ...Object.entries(env).map(([name, value]) => !given.includes(name) && sh`export ${`${name}=${value}`}`),
      prefixPath(settings.pathPrefix),
      sh`set -e`,
      bindScript(checked(run, seeing(env)), seeing(env)),
    );
    const folder = posix.join(contexts.paths.root, runFolder(contexts.release.id));
    const start = sh`read -r PATH < ${`${folder}/path`}
      export PATH
      cd ${contexts.release.path} || exit
      exec ${settings.shell} -c ${sh`. ${`${folder}/${file}.sh`}`.text}`;
    return { [file]: start.text, [`${file}.sh`]: inner.text };
  }

  /** Only what the user fills in counts: a path may well hold the user's name, which many keep as a secret. */
  #secretIn(template: string, contexts: Contexts): string | undefined {
    return expressionsIn(template).find((expression) => {
      const isFilledIn = ['env', 'vars', 'tasks'].some((context) => mayRead([expression], context));
      if (!isFilledIn && !mayRead([expression], 'node', 'vars')) return false;
      const value = textOf(expression, contexts);
      return this.redactor.redact(value) !== value;
    })?.source;
  }
}
