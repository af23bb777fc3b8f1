import { spawnSync } from 'node:child_process';
import { InputError } from '../../errors.js';
import type { SshSettings } from '../../manifest/model.js';
import { HostConfig } from '../config.js';
import { Home } from '../home.js';
import { childEnvironment, type SshOptions } from '../options.js';
import type { Address } from '../route.js';

const NEEDED = 'ssh.client: openssh needs OpenSSH 8.7 or later as "ssh" on the PATH, and does not run on Windows.';

/** ssh takes `~` from the list of accounts. Where $HOME is another folder, as in a container job, that one counts. */
export function configArguments(home: Home): string[] {
  const file = home.path('~/.ssh/config');
  return file && home.isMoved && home.read(file) !== undefined ? ['-F', file] : [];
}

/** What ssh itself makes of its configuration for one host. */
export function opensshConfig({ host, port, user }: Address, settings: SshSettings, options: SshOptions): HostConfig {
  const home = new Home(options.environment);
  const address = [...(port ? ['-p', String(port)] : []), ...(user ? ['-l', user] : []), '--', host];
  const { error, status, stdout, stderr } = spawnSync('ssh', ['-G', '-T', ...configArguments(home), ...address], {
    cwd: options.workspace,
    env: childEnvironment(options, settings),
    encoding: 'utf8',
    timeout: settings.connectTimeout,
  });
  if (status !== 0 && !(error && 'code' in error && error.code === 'ENOENT')) {
    const cause = error ? 'it took longer than ssh.connect-timeout' : stderr.trim();
    throw new InputError(`ssh cannot read its configuration: ${cause}`, `Check it with "ssh -G ${host}".`);
  }
  // ForkAfterAuthentication is the newest option that Slipway sets, so an ssh without it is too old.
  if (process.platform === 'win32' || !/^forkafterauthentication /m.test(stdout ?? '')) {
    throw new InputError(NEEDED, 'Install it (the package is openssh-client), or set ssh.client: builtin.');
  }

  const lines = stdout.split('\n').flatMap((line) => {
    const [, keyword = '', text = ''] = /^(\w+) (.*)/.exec(line) ?? [];
    if (/^(identityfile|certificatefile|identityagent)$/.test(keyword)) return { keyword, text: `"${text}"` };
    if (keyword === 'userknownhostsfile' && home.isMoved)
      return { keyword, text: `${text} ${text.replaceAll(`${home.accountFolder}/`, '~/')}` };
    // ssh names a user even where nothing sets one, and then a jump host is to get the node's.
    if (keyword === 'user' && text === home.user && !new HostConfig(host, user, home).first('user')) return [];
    return { keyword, text };
  });
  return new HostConfig(host, user, home, lines);
}
