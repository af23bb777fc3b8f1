import type { Duplex } from 'node:stream';
import { abortable } from '../abortable.js';
import { ConnectionError, messageOf } from '../errors.js';
import type { SshSettings } from '../manifest/model.js';
import { duration } from '../report/plain.js';
import { Agent, agentSocket } from './agent.js';
import { offerFor, typeFor } from './algorithms.js';
import { type Handshake, handshake, KeyDeclined } from './handshake.js';
import { HandshakeLimit } from './handshake-limit.js';
import type { Home } from './home.js';
import { Jumps } from './jumps.js';
import { Keyring } from './keyring.js';
import { fingerprint } from './known-hosts.js';
import { ForwardingRefused, type Link } from './link.js';
import { Login } from './login.js';
import type { SshOptions } from './options.js';
import { describe, type Hop } from './route.js';
import { proxySocket, tcpSocket, Unreachable } from './socket.js';
import { TrustStore } from './trust-store.js';
import { keyType } from './wire.js';

/** Makes connections, and holds what the nodes of a run share: keys, known hosts and jump hosts. */
export class Dialer {
  readonly #options: SshOptions;
  readonly #home: Home;
  readonly #keyring: Keyring;
  readonly #trust: TrustStore;
  readonly #jumps = new Jumps();
  readonly #handshakeLimits = new Map<string, HandshakeLimit>();
  readonly #warned = new Set<string>();

  constructor(options: SshOptions, home: Home) {
    this.#options = options;
    this.#home = home;
    this.#keyring = new Keyring(options, this.#home);
    this.#trust = new TrustStore(options.credentials, this.#home);
  }

  /** One try at a verified connection that is logged in. It starts on `socket`, if one is open to the hop. */
  async connect(hop: Hop, settings: SshSettings, signal: AbortSignal, socket?: Duplex): Promise<Link> {
    if (hop.undecided)
      this.#warn('A "Match" block of ~/.ssh/config is left out: Slipway does not evaluate "exec" and the like.');
    const trust = this.#trust.for(hop, settings);
    const identities = this.#keyring.identities(hop, settings);
    const offer = offerFor(hop, settings);
    const agent = this.#agentToForward(hop, settings);
    const accepts = (key: Buffer) => {
      if (trust.accepts(key)) return true;
      if (settings.hostKeyCheck === 'strict' || trust.revocation(key)) return false;
      this.#warn(
        `The host key of ${describe(hop)} is not checked, so anyone on the way can pose as it. To pin it: ${fingerprint(key)}`,
      );
      return true;
    };
    const known = offer.serverHostKey.filter((name) => trust.types.includes(typeFor(name)));
    let serverHostKey = [...new Set([...known, ...offer.serverHostKey])];
    const seen: Buffer[] = [];
    for (let open = socket; ; open = undefined) {
      const plan = { hop, offer: { ...offer, serverHostKey }, login: new Login(hop, identities), agent, accepts };
      try {
        return await this.shakeHands({ ...plan, keepAlive: settings.keepAlive }, settings, signal, open);
      } catch (error) {
        if (!(error instanceof KeyDeclined)) throw error;
        const [first = error.key, ...others] = [...seen, error.key];
        seen.push(error.key);
        const left = serverHostKey.filter(
          (name) => error.algorithms.includes(name) && typeFor(name) !== keyType(error.key),
        );
        const hopeless = !trust.hasFingerprints || trust.revocation(error.key) || left.length === 0;
        if (hopeless || left.length === serverHostKey.length) throw trust.refusal([first, ...others]);
        serverHostKey = left;
      }
    }
  }

  /** One handshake, by whatever way leads to the hop, within the time allowed. */
  async shakeHands(plan: Handshake, settings: SshSettings, signal: AbortSignal, socket?: Duplex): Promise<Link> {
    const { hop } = plan;
    const { via } = hop;
    // Nodes share a jump host when they would log in to it alike.
    const id = JSON.stringify([via, { ...settings, user: undefined, port: undefined }]);
    const jump = via && (await this.#jumps.use(id, (stop) => this.connect(via, settings, stop), signal));
    const handshakeLimit = this.#handshakeLimits.get(describe(hop)) ?? new HandshakeLimit();
    this.#handshakeLimits.set(describe(hop), handshakeLimit);
    try {
      const link = await handshakeLimit.pass(signal, () =>
        within(settings.connectTimeout, hop, signal, async (limit) =>
          handshake(socket ?? (await this.#socket(hop, jump?.link, limit)), plan, limit),
        ),
      );
      link.onEnd(() => jump?.release());
      return link;
    } catch (error) {
      jump?.release();
      throw error;
    }
  }

  async #socket(hop: Hop, jump: Link | undefined, signal: AbortSignal): Promise<Duplex> {
    signal.throwIfAborted();
    if (!jump) return hop.proxyCommand ? proxySocket(hop.proxyCommand, this.#options) : tcpSocket(hop);
    const tunnel = jump.dial(hop.host, hop.port).catch((error) => {
      throw error instanceof ForwardingRefused
        ? new ConnectionError(error.message, error.remedy)
        : new Unreachable(hop, messageOf(error));
    });
    return abortable(tunnel, signal, (late) => late.destroy());
  }

  #agentToForward(hop: Hop, settings: SshSettings): Agent | undefined {
    if (!settings.forwardAgent || hop.isJump) return undefined;
    const socket = agentSocket(hop, this.#options.environment, this.#home);
    if (!socket) this.#warn('ssh.forward-agent is on, but there is no agent to forward: SSH_AUTH_SOCK is not set.');
    return socket ? new Agent(socket) : undefined;
  }

  #warn(text: string): void {
    if (!this.#warned.has(text)) this.#options.reporter.warn(text);
    this.#warned.add(text);
  }
}

async function within<T>(
  time: number,
  hop: Hop,
  signal: AbortSignal,
  body: (limit: AbortSignal) => Promise<T>,
): Promise<T> {
  const late = new AbortController();
  const timer = setTimeout(() => late.abort(new Unreachable(hop, `no login within ${duration(time)}`)), time);
  try {
    return await body(AbortSignal.any([signal, late.signal]));
  } finally {
    clearTimeout(timer);
  }
}
