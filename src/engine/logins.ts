import type { Manifest } from '../manifest/load.js';
import type { Stage, Strings } from '../manifest/model.js';
import { allLogins, type ResolveOptions } from '../manifest/resolve/index.js';
import type { Credentials } from '../ssh/options.js';
import { holdsKey, holdsSomeKey } from '../transfer/suspects.js';

/** The two places that a program's variables come from. */
type Variables = Readonly<Record<'environment' | 'taskEnv', Strings>>;

type WithLogins = Variables & { readonly logins: Logins };

/**
 * Keeps the SSH logins of all stages from every program. A variable that holds one is taken out of the context and out of
 * this process, so nothing that Slipway or a module starts can inherit it. Only expressions can still read it.
 */
export class Logins {
  /** The text of every key that was given, for any stage. */
  readonly keys = new Set<string>();
  readonly withheld: Record<keyof Variables, Record<string, string>> = { environment: {}, taskEnv: {} };
  readonly #done = new WeakSet<Manifest>();

  /** `environment` is the one that the SSH client has. A worktree's context holds a copy of it. */
  constructor(
    readonly credentials: Credentials,
    private readonly environment: Strings,
  ) {}

  /** Returns the names that it took from the variables that were meant for tasks. */
  withhold(context: Variables, manifest: Manifest, options: ResolveOptions): string[] {
    if (this.#done.has(manifest)) return [];
    this.#done.add(manifest);
    const { key, passphrase } = this.credentials;
    const logins = [{ key, passphrase, password: undefined }, ...allLogins(manifest, options)];
    for (const login of logins) if (login.key) this.keys.add(login.key);
    const secrets = new Set(
      logins.flatMap((login) => [login.key, login.passphrase, login.password].flatMap((text) => text?.trim() || [])),
    );
    const isLogin = (value: string) =>
      secrets.has(value.trim()) || (holdsSomeKey(value) && [...this.keys].some((one) => holdsKey(value, one)));

    const take = (origin: keyof Variables, copies: object[]) => {
      const found = Object.entries(context[origin]).filter(([, value]) => isLogin(value));
      for (const [name, value] of found) {
        this.withheld[origin][name] = value;
        for (const variables of [context[origin], ...copies]) Reflect.deleteProperty(variables, name);
      }
      return found.map(([name]) => name);
    };
    take('environment', [this.environment, process.env]);
    return take('taskEnv', []);
  }
}

/** For the git commands that read the checkout before any manifest says which variables hold a login. */
export function withoutLikelyLogins(variables: Strings): Strings {
  return Object.fromEntries(
    Object.entries(variables).filter(([name, value]) => !/PASS/i.test(name) && !holdsSomeKey(value)),
  );
}

/** What expressions read as `env`. */
export function readableEnv({ environment, taskEnv, logins: { withheld } }: WithLogins): Strings {
  return { ...environment, ...withheld.environment, ...taskEnv, ...withheld.taskEnv };
}

/** What a stage's tasks are given. They keep the stage's own password, which they may need for sudo. */
export function variablesFor(context: WithLogins, { targets }: Stage, origin: keyof Variables): Strings {
  const passwords = new Set(targets.map(({ node }) => node.ssh.password?.trim()));
  const own = Object.entries(context.logins.withheld[origin]).filter(([, value]) => passwords.has(value.trim()));
  return { ...context[origin], ...Object.fromEntries(own) };
}
