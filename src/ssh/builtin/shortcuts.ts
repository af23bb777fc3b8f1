import type { Client } from 'ssh2';
import type { Login } from './login.js';

// The only file that reaches past ssh2's public interface. ssh2 is bundled at a locked version, and
// test/ssh/login.test.js fails if an update changes any of this. Nothing here touches the host key check.

interface Protocol {
  readonly _handlers: {
    EXT_INFO(protocol: Protocol, extensions: unknown): void;
    SERVICE_ACCEPT(protocol: Protocol, service: string): void;
    USERAUTH_PK_OK(protocol: Protocol): void;
    USERAUTH_FAILURE(protocol: Protocol, methods: string[], partialSuccess: boolean): void;
  };
  authPK(user: string, key: unknown, algorithm: unknown, sign?: unknown): void;
  exec(channel: number, command: string, wantReply: boolean): void;
  openssh_agentForward(channel: number, wantReply: boolean): void;
}

function internals(client: Client) {
  return client as unknown as { _protocol: Protocol; _agentFwdEnabled: boolean };
}

/** Makes a login with a key one round trip instead of three. */
export function shortenLogin(client: Client, login: Login): void {
  const protocol = internals(client)._protocol;
  const handlers = protocol._handlers;
  const original = { ...handlers };

  // The login may follow the service request at once (RFC 4253, section 10). It only needs the server's list of
  // signature algorithms, which comes with the end of the key exchange.
  let exchanged = false;
  let begun = false;
  client.once('handshake', () => {
    exchanged = true;
  });
  handlers.SERVICE_ACCEPT = () => {
    if (begun || !exchanged) return;
    begun = true;
    original.SERVICE_ACCEPT(protocol, 'ssh-userauth');
  };
  handlers.EXT_INFO = (_, extensions) => {
    original.EXT_INFO(protocol, extensions);
    handlers.SERVICE_ACCEPT(protocol, 'ssh-userauth');
  };

  // Asking whether a key would do before signing is optional (RFC 4252, section 7). An agent is still asked
  // only for a key that will do, as it may want a confirmation.
  const authPK = protocol.authPK.bind(protocol);
  protocol.authPK = (user, key, algorithm, sign) => {
    if (sign || login.usesAgent) authPK(user, key, algorithm, sign);
    else original.USERAUTH_PK_OK(protocol);
  };

  // ssh2 keeps this answer to itself when the key was an agent's.
  handlers.USERAUTH_FAILURE = (_, methods, partialSuccess) => {
    login.answered(methods, partialSuccess);
    original.USERAUTH_FAILURE(protocol, methods, partialSuccess);
  };
}

/** Offers the agent to every command, as `ssh -A` does. ssh2 offers it to the first only, and Dropbear minds. */
export function forwardAgent(client: Client): void {
  const protocol = internals(client)._protocol;
  const exec = protocol.exec.bind(protocol);
  internals(client)._agentFwdEnabled = true;
  protocol.exec = (channel, command, wantReply) => {
    protocol.openssh_agentForward(channel, false);
    exec(channel, command, wantReply);
  };
}
