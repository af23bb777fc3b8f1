import type { Socket } from 'node:net';
import { promisify } from 'node:util';
import ssh2, { type GetStreamCallback, type IdentityCallback, type ParsedKey } from 'ssh2';

/** A running ssh-agent. With `only`, it shows that one key: ssh2 would offer all, even after the server took one. */
export class Agent extends ssh2.OpenSSHAgent {
  constructor(
    socket: string,
    private readonly only?: ParsedKey,
  ) {
    super(socket);
  }

  async keys(): Promise<ParsedKey[]> {
    const keys = ((await promisify(this.getIdentities).call(this)) ?? []) as ParsedKey[];
    return keys.filter(({ type }) => !type.includes('-cert-'));
  }

  override getIdentities(callback: IdentityCallback<ParsedKey>): void {
    if (this.only) callback(undefined, [this.only]);
    else super.getIdentities(callback);
  }

  override getStream(callback: GetStreamCallback): void {
    super.getStream((error, stream) => {
      // An agent that waits for a confirmation must not keep a cancelled run alive.
      (stream as Socket | undefined)?.unref();
      callback(error, stream);
    });
  }
}
