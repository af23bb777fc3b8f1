import { explain, SlipwayError } from '../errors.js';
import { parseAddress } from '../manifest/resolve/address.js';
import type { SshOptions } from '../ssh/options.js';
import { type HostKey, scanHostKeys } from '../ssh/scan.js';

export interface NodeKey extends HostKey {
  readonly node: string;
}

/** Asks each server for its keys, and shows their fingerprints. One that does not answer is a warning. */
export async function fetchHostKeys(
  nodes: readonly string[],
  options: Omit<SshOptions, 'credentials'> & { readonly signal: AbortSignal },
): Promise<NodeKey[]> {
  const { reporter, signal } = options;
  const scan = async (node: string) => {
    try {
      return (await scanHostKeys(parseAddress(node), options)).map((key) => ({ ...key, node }));
    } catch (error) {
      signal.throwIfAborted();
      if (!(error instanceof SlipwayError)) throw error;
      reporter.warn(`Could not fetch the host keys of ${node}. ${explain(error)}`);
      return [];
    }
  };
  const keys = (await Promise.all(nodes.map(scan))).flat();
  for (const { node, type, fingerprint } of keys) reporter.info(`${node}  ${type}  ${fingerprint}`);
  if (keys.length > 0) {
    reporter.info(
      "Nothing vouches for these keys yet. On each server's console, this must print the same fingerprints:\n" +
        '  for key in /etc/ssh/ssh_host_*.pub; do ssh-keygen -lf "$key"; done',
    );
  }
  return keys;
}
