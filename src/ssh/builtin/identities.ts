import { openSshHeader } from '../key.js';
import type { Key, Keys } from '../keyring.js';
import type { Hop } from '../route.js';
import { Agent } from './agent.js';

const USUAL_FILES = ['~/.ssh/id_ed25519', '~/.ssh/id_ecdsa', '~/.ssh/id_rsa'];

/** One way to log in. A key that was merely found is decrypted, and an agent asked, only when its turn comes. */
export type Identity =
  | { readonly type: 'publickey'; readonly key: Key }
  | { readonly type: 'agent'; readonly agent: Agent }
  | { readonly type: 'agent-keys'; list(): Promise<Identity[]> }
  | { readonly type: 'password' | 'keyboard-interactive'; readonly password: string }
  | { readonly type: 'none' };

const NONE = { type: 'none' } as const;
const withKey = (key: Key): Identity => ({ type: 'publickey', key });

/** The ways to log in, in the order to try them. Throws if a key that was given cannot be used. */
export function identities(hop: Hop, keys: Keys): Identity[] {
  for (const key of keys.given) key.load();
  const { password } = keys;
  const given = keys.given.map(withKey);
  const passwords = password ? (['password', 'keyboard-interactive'] as const).map((type) => ({ type, password })) : [];
  const found = keys.search ? foundKeys(hop, keys) : [];
  // Some servers need no credentials, and the others answer `none` with what they accept, without counting it as a
  // try. An agent's keys may need every try that there is.
  if (given.length === 0 && !password) return [...found, NONE];
  if (hop.isJump) return [...given, ...found, ...passwords];
  return [...(keys.search && hop.agent ? [NONE] : given), ...passwords, ...found];
}

/** What `ssh` would use: the files that ~/.ssh/config names, the agent, and else the usual files. */
function foundKeys(hop: Hop, keys: Keys): Identity[] {
  const { agent: socket, identityFiles } = hop;
  const files = identityFiles.length > 0 ? identityFiles : USUAL_FILES;
  const inFiles = files.flatMap((file) => (file.endsWith('.pub') ? [] : (keys.file(file) ?? []))).map(withKey);
  if (!socket) return inFiles;

  // Servers allow few tries, so the keys that ~/.ssh/config names go first, or alone.
  const list = async (): Promise<Identity[]> => {
    const held = await new Agent(socket).keys();
    const wanted = files.flatMap((file) => publicKey(file, keys) ?? []);
    const named = held.filter((key) => wanted.some((blob) => blob.equals(key.getPublicSSH())));
    const offered = hop.identitiesOnly ? named : [...new Set([...named, ...held])];
    return offered.map((key) => ({ type: 'agent', agent: new Agent(socket, key) }));
  };
  const agent = { type: 'agent-keys', list } as const;
  return identityFiles.length > 0 ? [...inFiles, agent] : [agent, ...inFiles];
}

function publicKey(file: string, keys: Keys): Buffer | undefined {
  const encoded = keys.file(file.replace(/(\.pub)?$/, '.pub'))?.text.split(/\s+/)[1];
  if (encoded) return Buffer.from(encoded, 'base64');
  return openSshHeader(Buffer.from(keys.file(file)?.text.replace(/-----.*-----/g, '') ?? '', 'base64'))?.publicKey;
}
