import { randomInt } from 'node:crypto';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { createServer } from 'node:net';

/** Below the ports that systems hand to outgoing connections and to `listen(0)`: on Linux, those begin at 32768. */
const RANGE = [20_000, 32_768];

/**
 * A loopback port that stays free until the caller uses it, and between two uses. Every test process first binds the
 * UDP port of the same number, which only one can do, and keeps that until it ends.
 */
export async function freePort(host = '127.0.0.1') {
  for (;;) {
    const port = randomInt(...RANGE);
    const claim = createSocket('udp4').unref();
    try {
      await once(claim.bind(port, '127.0.0.1'), 'listening');
      // A program outside the tests may listen there.
      const server = createServer().listen(port, host);
      await once(server, 'listening');
      await once(server.close(), 'close');
      return port;
    } catch (error) {
      claim.close();
      if (error.code !== 'EADDRINUSE') throw error;
    }
  }
}
