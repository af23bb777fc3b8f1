import type { SshSettings } from '../manifest/model.js';
import type { Home } from './home.js';
import { HostTrust } from './host-trust.js';
import { type KnownHost, parseKnownHostsFile, parseKnownHostsSetting } from './known-hosts.js';
import type { Credentials } from './options.js';
import type { Hop } from './route.js';

/** Every place that host keys are known from. Files are read once, and never written. */
export class TrustStore {
  readonly #credentials: Credentials;
  readonly #home: Home;
  readonly #files = new Map<string, KnownHost[]>();

  constructor(credentials: Credentials, home: Home) {
    this.#credentials = credentials;
    this.#home = home;
  }

  for(hop: Hop, settings: SshSettings): HostTrust {
    return new HostTrust(hop, [
      ...parseKnownHostsSetting(settings.knownHosts?.join('\n') ?? '', 'ssh.known-hosts'),
      ...parseKnownHostsSetting(this.#credentials.knownHosts ?? '', 'known-hosts'),
      ...hop.knownHostsFiles.flatMap((file) => this.#file(file)),
    ]);
  }

  #file(name: string): KnownHost[] {
    const entries = this.#files.get(name) ?? parseKnownHostsFile(this.#home.read(name) ?? '', name);
    this.#files.set(name, entries);
    return entries;
  }
}
