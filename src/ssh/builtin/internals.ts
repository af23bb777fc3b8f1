import type { Client } from 'ssh2';

// The only file that reaches past ssh2's public interface, for two things that it does not offer. ssh2 is bundled at a
// locked version, and test/ssh/login.test.js fails if an update breaks either. Nothing here touches the host key check.

interface Protocol {
  readonly _handlers: {
    USERAUTH_FAILURE(protocol: Protocol, methods: string[], partialSuccess: boolean): void;
  };
  exec(channel: number, command: string, wantReply: boolean): void;
  openssh_agentForward(channel: number, wantReply: boolean): void;
}

function internals(client: Client) {
  return client as unknown as { _protocol: Protocol; _agentFwdEnabled: boolean };
}

/**
 * Tells the listener of the server's answer to each try that does not end the login. ssh2 keeps that answer to itself
 * when the key was an agent's, so a login that needs such a key and then a password would never get to the password.
 */
export function onLoginAnswer(client: Client, listener: (methods: string[], partialSuccess: boolean) => void): void {
  const handlers = internals(client)._protocol._handlers;
  const original = handlers.USERAUTH_FAILURE;
  handlers.USERAUTH_FAILURE = (protocol, methods, partialSuccess) => {
    listener(methods, partialSuccess);
    original(protocol, methods, partialSuccess);
  };
}

/** Offers the agent to every command, as `ssh -A` does. ssh2 offers it once, and Dropbear needs it each time. */
export function forwardAgent(client: Client): void {
  const protocol = internals(client)._protocol;
  const exec = protocol.exec.bind(protocol);
  internals(client)._agentFwdEnabled = true;
  protocol.exec = (channel, command, wantReply) => {
    protocol.openssh_agentForward(channel, false);
    exec(channel, command, wantReply);
  };
}
