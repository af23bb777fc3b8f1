import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import type { Server } from 'node:net';
import type { ParsedKey } from 'ssh2';
import { abortable } from '../../abortable.js';
import { ConnectionError } from '../../errors.js';
import { shellFile } from '../../shell/quote.js';
import { type Handshake, KeyDeclined } from '../handshake.js';
import { Home } from '../home.js';
import { NeedsOpenssh } from '../key.js';
import { armour, unwrapKey } from '../key-text.js';
import { describeKey, type Keys } from '../keyring.js';
import type { Link } from '../link.js';
import { childEnvironment, type SshOptions } from '../options.js';
import { describe } from '../route.js';
import { Unreachable, unknownHost, viaJump } from '../socket.js';
import { serveKeys } from './agent.js';
import { masterArguments } from './arguments.js';
import askpassScript from './askpass.sh';
import { Folder } from './folder.js';
import { complaints, OpensshLink } from './link.js';
import masterScript from './master.sh';

/** Starts an ssh that holds the connection, and resolves once it has logged in. The signal counts only until then. */
export async function opensshHandshake(plan: Handshake, options: SshOptions, signal: AbortSignal): Promise<Link> {
  const folder = new Folder();
  const env = childEnvironment(options, plan.settings);
  const marker = randomUUID();
  let agent: Server | undefined;
  let link: OpensshLink | undefined;
  try {
    const { held, args, notes } = givenKeys(plan.keys, folder);
    if (held.length > 0) agent = serveKeys(folder.file('agent'), held, plan.hop.agent);
    args.push(...masterArguments(plan, folder, new Home(options.environment)));
    const askpass = { SSH_ASKPASS: folder.write('askpass.sh', askpassScript, 0o700), SSH_ASKPASS_REQUIRE: 'force' };
    // The master gets a process group of its own, so that Ctrl-C leaves the connection up for putting nodes back.
    const master = spawn('/bin/sh', ['-c', shellFile(masterScript).text, 'sh', folder.path, ...args], {
      cwd: options.workspace,
      env: { ...env, ...askpass, SLIPWAY_SSH_MARKER: marker },
      detached: true,
      stdio: ['pipe', 'pipe', 'pipe', 'pipe'],
    });
    const loggedIn = new Promise((resolve, reject) => {
      master.stdout.once('data', resolve);
      master.on('error', reject).on('exit', () => reject(failure(plan, folder, notes)));
    });
    link = new OpensshLink(master, folder, plan, env);

    const answer = answerer(plan.keys);
    let said = '';
    master.stdin.on('error', () => {});
    master.stderr.setEncoding('utf8').on('data', (chunk) => {
      said += chunk;
      const [before = '', question, after] = said.split(marker);
      if (before) plan.onBanner?.(before);
      said = after ?? (question === undefined ? '' : marker + question);
      if (question !== undefined && after !== undefined) master.stdin.write(`${answer(question) ?? ''}\n`);
    });
    await abortable(loggedIn, signal);
    master.stderr.removeAllListeners('data');
    const key = shownKey(folder);
    if (key) plan.onHostKey?.(key);
    return link;
  } catch (error) {
    if (link) link.close();
    else folder.remove();
    throw error;
  } finally {
    agent?.close();
  }
}

/** The folder gets the public halves of the given keys. The private ones are `held` for an agent. */
function givenKeys({ given, search, password }: Keys, folder: Folder) {
  const held: ParsedKey[] = [];
  const notes = password ? ['given: the password'] : [];
  const args = given.flatMap(({ name, text, certificate, load }, index) => {
    let file: string;
    try {
      const key = load();
      held.push(key);
      notes.push(`given: ${describeKey(name, key)}${certificate ? ', with a certificate' : ''}`);
      file = `${key.type} ${key.getPublicSSH().toString('base64')}\n`;
    } catch (error) {
      if (!(error instanceof NeedsOpenssh)) throw error;
      // A key that only ssh can read is written to the folder: it is useless without its device or its passphrase.
      file = armour(unwrapKey(text, name));
    }
    const certified = certificate ? [`-oCertificateFile=${folder.write(`key${index}-cert.pub`, certificate)}`] : [];
    return [`-oIdentityFile=${folder.write(`key${index}`, file)}`, ...certified];
  });
  if (held.length > 0) args.push(`-oIdentityAgent=${folder.file('agent')}`);
  if (!search) args.push('-oIdentitiesOnly=yes');
  return { held, args, notes };
}

/** ssh starts each question of the server's with `(user@host)`, so a server cannot ask for the passphrase. */
function answerer({ password, passphrase }: Keys): (question: string) => string | undefined {
  const unused = [password];
  return (question) => {
    if (question.startsWith('Enter passphrase for key')) return passphrase?.replace(/[\r\n]+$/, '');
    if (question.startsWith('(')) return unused.pop();
    return /^\S+@\S+'s password: $/.test(question) ? password : undefined;
  };
}

function shownKey(folder: Folder): Buffer | undefined {
  const encoded = folder.read('host-key');
  return encoded ? Buffer.from(encoded, 'base64') : undefined;
}

/** Why ssh ended before it had logged in. Only what the network may have caused is worth another try. */
function failure({ hop, jump }: Handshake, folder: Folder, notes: string[]): Error {
  const log = folder.read('log');
  const lines = complaints(log);
  const told = (heading: string, remedy: string) => new ConnectionError([heading, ...lines].join('\n  '), remedy);
  const key = shownKey(folder);
  if (log.includes('Host key verification failed')) {
    const offer = [...log.matchAll(/host key algorithms: (.*)/g)].at(-1)?.[1] ?? '';
    if (key) return new KeyDeclined(key, offer.split(','));
    return told(`The host key of ${describe(hop)} was refused.`, 'Check KnownHostsCommand in ~/.ssh/config.');
  }
  if (/Permission denied \(|Too many authentication failures/.test(log)) {
    lines.push(...notes);
    return told(
      `The login as ${hop.user} was refused by ${describe(hop)}.`,
      "Check the user name, and the key, certificate or password. A secret that does not exist arrives as empty text. The server's log has the reason.",
    );
  }
  if (log.includes('Unable to negotiate')) {
    return told(`No algorithm in common with ${describe(hop)}.`, 'Update the older side, or set ssh.algorithms.');
  }
  if (/Could not resolve hostname(?!.*Temporary)/.test(log)) return unknownHost(hop);
  const refusal = jump instanceof OpensshLink && !key && jump.tunnelRefusal(hop.host, hop.port);
  return refusal
    ? viaJump(hop, refusal)
    : new Unreachable(hop, lines.join('; ').replace(/^ssh: .*: /, '') || 'ssh ended without a word');
}
