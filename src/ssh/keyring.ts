import { readFileSync } from 'node:fs';
import type { ParsedKey } from 'ssh2';
import { InputError, messageOf } from '../errors.js';
import type { SshSettings } from '../manifest/model.js';
import type { Home } from './home.js';
import { parsePrivateKey } from './key.js';
import { armour, certificateIn, unwrapKey } from './key-text.js';
import { fingerprint } from './known-hosts.js';
import type { SshOptions } from './options.js';
import type { Hop } from './route.js';

export interface Key {
  /** Where the key came from, in words that can start a sentence. */
  readonly name: string;
  readonly text: string;
  readonly certificate: string | undefined;
  /** Decrypts it, or throws why it cannot be used. */
  load(): ParsedKey;
}

export function describeKey(name: string, key: ParsedKey): string {
  return `${name.replace('The', 'the')} (${key.type} ${fingerprint(key.getPublicSSH())})`;
}

/** What there is to log in to one server with. */
export interface Keys {
  /** The keys from the inputs and the manifest. */
  readonly given: readonly Key[];
  /** Whether to go on to what `ssh` would use: the agent and the key files. */
  readonly search: boolean;
  readonly password: string | undefined;
  readonly passphrase: string | undefined;
  /** A key file that need not exist. */
  file(name: string): Key | undefined;
}

/** The keys and passwords of a run. Each key is decrypted once, however many nodes use it. */
export class Keyring {
  readonly #options: SshOptions;
  readonly #home: Home;
  readonly #parsed = new Map<string, ParsedKey | InputError>();

  constructor(options: SshOptions, home: Home) {
    this.#options = options;
    this.#home = home;
  }

  for(hop: Hop, settings: SshSettings): Keys {
    const { credentials } = this.#options;
    const passphrase = settings.passphrase || credentials.passphrase;
    const own = this.#ownKey(settings, passphrase);
    const common = credentials.key
      ? [this.#key(credentials.key, credentials.passphrase || settings.passphrase, 'The SSH key')]
      : [];
    // A jump host serves many nodes, so it is likelier to know the common key than one node's.
    const given = hop.isJump ? [...common, ...own] : [...own, ...common].slice(0, 1);
    const file = (name: string) => {
      const text = this.#home.read(name);
      return text ? this.#key(text, passphrase, `The key file ${name}`) : undefined;
    };
    const password = (settings.password || credentials.password)?.replace(/[\r\n]+$/, '');
    return { given, search: given.length === 0 || hop.isJump, password, passphrase, file };
  }

  #ownKey({ key, keyFile }: SshSettings, passphrase: string | undefined): Key[] {
    if (key) return [this.#key(key, passphrase, 'The key in ssh.key')];
    if (!keyFile) return [];
    const path = this.#home.path(keyFile, this.#options.workspace) ?? keyFile;
    let text: string;
    try {
      text = readFileSync(path, 'utf8');
    } catch (error) {
      throw new InputError(`The key file ${keyFile} cannot be read: ${messageOf(error)}`, 'Check ssh.key-file.');
    }
    return [this.#key(text, passphrase, `The key file ${keyFile}`, this.#home.read(`${path}-cert.pub`))];
  }

  #key(text: string, passphrase: string | undefined, name: string, beside = ''): Key {
    const id = JSON.stringify([text, passphrase]);
    const load = () => {
      const key = this.#parsed.get(id) ?? this.#parse(text, passphrase, name);
      this.#parsed.set(id, key);
      if (key instanceof InputError) throw key;
      return key;
    };
    return { name, text, certificate: certificateIn(text) ?? certificateIn(beside), load };
  }

  #parse(pasted: string, passphrase: string | undefined, name: string): ParsedKey | InputError {
    try {
      const text = unwrapKey(pasted, name);
      // The repaired key has other lines than the pasted one.
      for (const key of [pasted, armour(text)]) this.#options.reporter.redactor.add(key);
      return parsePrivateKey(text, passphrase, name);
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  }
}
