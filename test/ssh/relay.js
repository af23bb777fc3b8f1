import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { finished } from 'node:stream';
import { onCleanUp } from '../support/index.js';

/**
 * A node as seen through a link that a test controls.
 * `drop` is how many connections to hang up on first. While `frozen`, nothing passes and nothing is closed.
 */
export async function startRelay(node, { drop = 0, frozen = false } = {}) {
  const sockets = new Set();
  const relay = {
    ...node,
    connections: 0,
    open: 0,
    frozen,
    cut: () => sockets.forEach((socket) => void socket.destroy()),
  };
  const server = createServer({ noDelay: true, allowHalfOpen: true }, (near) => {
    if (++relay.connections <= drop) return near.destroy();
    relay.open++;
    // A client that hangs up with a reply unread resets the connection, and then no `end` comes.
    finished(near, { writable: false }, () => relay.open--);
    const far = connect({ host: node.host, port: node.port, noDelay: true });
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      from.on('data', (chunk) => relay.frozen || to.write(chunk));
      for (const event of ['end', 'error']) from.on(event, () => relay.frozen || to.end());
    }
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onCleanUp(() => {
    relay.cut();
    server.close();
  });
  const { port } = server.address();
  return Object.assign(relay, { port, knownHosts: node.knownHosts.replaceAll(`:${node.port} `, `:${port} `) });
}
