import type { Readable } from 'node:stream';
import type { Offer } from '../algorithms.js';
import { readStrings } from '../wire.js';

const MOST_KEPT = 16 * 1024;
const KEXINIT = 20;
/** Packet length, padding length, message type and cookie. */
const BEFORE_LISTS = 4 + 1 + 1 + 16;

/** The first bytes from a server. They are not encrypted, and hold the offer that ssh2 does not pass on. */
export class Greeting {
  #data = Buffer.alloc(0);

  constructor(socket: Readable) {
    const keep = (chunk: Buffer) => {
      this.#data = Buffer.concat([this.#data, chunk]);
      if (this.#data.length > MOST_KEPT) socket.off('data', keep);
    };
    socket.on('data', keep);
  }

  /** What was said by something that did not introduce itself as an SSH server. */
  get strangeText(): string | undefined {
    if (this.#data.length === 0 || this.#version()) return undefined;
    return this.#data.toString('latin1', 0, 80).split(/[^ -~]/)[0];
  }

  get offer(): Offer | undefined {
    const version = this.#version();
    const packet = version ? this.#data.subarray(version.index + version[0].length) : undefined;
    if (packet?.[5] !== KEXINIT) return undefined;
    const lists = readStrings(packet, 5, BEFORE_LISTS).strings.map((list) => list.toString('latin1').split(','));
    const [kex, serverHostKey, cipher, , hmac] = lists;
    return kex && serverHostKey && cipher && hmac ? { kex, serverHostKey, cipher, hmac } : undefined;
  }

  #version(): RegExpExecArray | null {
    return /^SSH-[^\n]*\n/m.exec(this.#data.toString('latin1'));
  }
}
