import { once } from 'node:events';
import { connect } from 'node:net';
import type { Duplex } from 'node:stream';
import { abortable } from '../../../abortable.js';
import { ConnectionError, SlipwayError } from '../../../errors.js';
import { lines, sh, shellFile } from '../../../shell/quote.js';
import type { Transport } from '../../../shell/transport.js';
import { ForwardingRefused } from '../../../ssh/link.js';
import { asSocket } from '../../../ssh/socket.js';
import relayText from './relay.sh';

/** A `host` that starts with a slash is the path of a unix socket, and then the port means nothing. */
export type Dial = (host: string, port: number, signal: AbortSignal) => Promise<Duplex>;

export const dialHere: Dial = async (host, port, signal) => {
  const socket = connect(host.startsWith('/') ? { path: host, signal } : { host, port, signal });
  await once(socket, 'connect');
  return socket;
};

const READY = 'slipway-relay-ready\n';

export function dialFromNode(transport: Transport): Dial {
  return async (host, port, signal) => {
    const dialling = transport.dial(host, port).catch((error) => {
      // Of a socket, sshd does not say whether it may not connect or cannot.
      const mayBeRefused = host.startsWith('/') && error instanceof SlipwayError && !(error instanceof ConnectionError);
      if (!(error instanceof ForwardingRefused || mayBeRefused)) throw error;
      return relay(transport, host, port);
    });
    return abortable(dialling, signal, (late) => late.destroy());
  };
}

/** A key marked `restrict` may run commands but not forward ports. Then a command carries the bytes. */
async function relay(transport: Transport, host: string, port: number): Promise<Duplex> {
  const process = await transport.exec('sh');
  process.stderr.resume();
  process.stdin.write(`${lines(shellFile(relayText), sh`relay ${host} ${port} ${READY}`).text}\n`);

  // A login shell may print something first. Nothing follows the mark until a request is sent.
  let tail = '';
  for await (const chunk of process.stdout.iterator({ destroyOnReturn: false })) {
    tail = (tail + chunk).slice(-READY.length);
    if (tail === READY) break;
  }
  if (tail === READY) {
    const socket = asSocket(process.stdout, process.stdin, () => process.close());
    process.stdout.once('end', () => socket.push(null));
    return socket;
  }

  const status = await process.exit.finally(() => process.close());
  const isSocket = host.startsWith('/');
  if (status !== 127) throw new SlipwayError(`the node cannot connect to ${isSocket ? host : `${host} port ${port}`}`);
  if (isSocket) {
    throw new SlipwayError(
      `sshd did not connect to ${host}, and the node has none of perl, python3 and node to try it with`,
      'If something listens there, allow it with `AllowStreamLocalForwarding local`, and `port-forwarding` on a restricted key.',
    );
  }
  throw new SlipwayError(
    "the node's sshd forbids port forwarding, and it has neither bash nor nc to make the connection",
    `Allow it with \`AllowTcpForwarding local\`, and \`port-forwarding,permitopen="${host}:${port}"\` on a restricted key. Or use \`from: runner\`.`,
  );
}
