import type { SshSettings, Strings } from '../manifest/model.js';
import type { Reporter } from '../report/reporter.js';

/** From the Action's inputs or the `SLIPWAY_*` variables. They serve every node that has none of its own. */
export interface Credentials {
  readonly key?: string | undefined;
  readonly passphrase?: string | undefined;
  readonly password?: string | undefined;
  readonly knownHosts?: string | undefined;
}

export interface SshOptions {
  readonly credentials: Credentials;
  readonly environment: Strings;
  readonly workspace: string;
  readonly reporter: Reporter;
}

export function hideCredentials({ redactor }: Reporter, secrets: Omit<Credentials, 'knownHosts'>): void {
  const { key, passphrase, password } = secrets;
  for (const secret of [key, passphrase, password]) if (secret) redactor.add(secret);
}

/** For ssh and proxy commands: without the inputs, and without the variables that a node's credentials came in. */
export function childEnvironment({ environment }: SshOptions, { key, passphrase, password }: SshSettings): Strings {
  const secrets = [key, passphrase, password].flatMap((secret) => secret?.trim() || []);
  const isSecret = (name: string, value: string) =>
    /^(INPUT_|SLIPWAY_SSH_)/.test(name) || secrets.includes(value.trim());
  return Object.fromEntries(Object.entries(environment).filter(([name, value]) => !isSecret(name, value)));
}
