import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { onCleanUp } from './clean-up.js';

/**
 * A TCP proxy on loopback to `{ host, port }`. It adds `roundTrip` milliseconds, to the TCP handshake as well, and
 * carries at most `bitsPerSecond` each way.
 *
 * traffic()  `{ bytes, roundTrips }` since the last call
 * cut()      resets every open connection
 * refuse     set it to true to reset new ones too
 */
export async function startProxy({ host, port }, { roundTrip = 0, bitsPerSecond = Infinity } = {}) {
  const sockets = new Set();
  let bytes = 0;
  // The longest chain of "sent after the answer to the last one arrived" that each side has seen.
  let depth = { client: 0, server: 0 };
  const wires = { client: { freeAt: 0 }, server: { freeAt: 0 } };

  function relay(from, to, sender, notBefore) {
    const later = delayLine(roundTrip / 2, notBefore, bitsPerSecond, wires[sender]);
    from.on('data', (chunk) => {
      bytes += chunk.length;
      const [receiver, link] = sender === 'client' ? ['server', depth.client + 1] : ['client', depth.server];
      // What is still on its way when the count is taken must not add to the next.
      const counted = depth;
      later(() => {
        counted[receiver] = Math.max(counted[receiver], link);
        to.write(chunk);
      }, chunk.length);
    });
    from.on('end', () => later(() => to.end()));
    from.on('error', () => {}).on('close', () => later(() => to.destroySoon()));
    from.on('close', () => sockets.delete(from));
    sockets.add(from);
  }

  const options = { noDelay: true, allowHalfOpen: true };
  const server = createServer(options, (client) => {
    if (proxy.refuse) return client.resetAndDestroy();
    const upstream = connect({ host, port, ...options });
    const connected = performance.now() + roundTrip;
    depth.server = Math.max(depth.server, ++depth.client);
    relay(client, upstream, 'client', connected);
    relay(upstream, client, 'server', connected + roundTrip / 2);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const proxy = {
    port: server.address().port,
    refuse: false,
    cut() {
      for (const socket of sockets)
        socket.connecting || socket.writableEnded ? socket.destroy() : socket.resetAndDestroy();
    },
    traffic() {
      const counted = { bytes, roundTrips: depth.client };
      bytes = 0;
      depth = { client: 0, server: 0 };
      return counted;
    },
  };
  onCleanUp(() => {
    server.close();
    proxy.cut();
  });
  return proxy;
}

/**
 * Runs actions in order, each `delay` milliseconds after its bytes have passed the `wire`, which all connections share.
 * None sets out before `notBefore`.
 */
function delayLine(delay, notBefore, bitsPerSecond, wire) {
  if (delay === 0 && bitsPerSecond === Infinity) return (action) => action();
  const queue = [];
  function drain() {
    while (queue.length > 0 && queue[0].due <= performance.now()) queue.shift().action();
    if (queue.length > 0) setTimeout(drain, queue[0].due - performance.now());
  }
  return (action, bytes = 0) => {
    wire.freeAt = Math.max(performance.now(), wire.freeAt) + (bytes * 8000) / bitsPerSecond;
    if (queue.push({ action, due: Math.max(wire.freeAt, notBefore) + delay }) === 1) drain();
  };
}

/** The same node, reached through a proxy, which is its `proxy`. Its `run` and `sshOptions` still go directly. */
export async function behindProxy(node, options) {
  const proxy = await startProxy(node, options);
  const [host, port] = ['127.0.0.1', proxy.port];
  const knownHosts = node.hostKeys.map(({ publicKey }) => `[${host}]:${port} ${publicKey}\n`).join('');
  return { ...node, proxy, host, port, knownHosts, address: `${node.user}@${host}:${port}` };
}
