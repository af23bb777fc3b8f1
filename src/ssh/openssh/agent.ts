import { connect, createServer, type Server, type Socket } from 'node:net';
import type { ParsedKey } from 'ssh2';
import { encode, readStrings } from '../wire.js';

const [FAILURE, LIST, KEYS, SIGN, SIGNATURE] = [5, 11, 12, 13, 14];
const RSA_HASHES: Record<number, string> = { 2: '256', 4: '512' };

const message = (type: number, ...parts: Buffer[]) => Buffer.concat([Buffer.of(type), ...parts]);

/**
 * An agent for one login, so that ssh can sign with keys that never leave Slipway's memory.
 * What it cannot answer goes on to the user's own agent, if there is one.
 */
export function serveKeys(path: string, keys: readonly ParsedKey[], ownAgent: string | undefined): Server {
  const serve = async (socket: Socket) => {
    const own = ownAgent ? connect(ownAgent).on('error', () => {}) : undefined;
    const replies = own && messages(own);
    socket.on('close', () => own?.destroy());
    const passOn = async (request: Buffer): Promise<Buffer | undefined> => {
      own?.write(encode(request));
      return (await replies?.next().catch(() => undefined))?.value;
    };
    for await (const request of messages(socket)) {
      const reply = request[0] === LIST ? list(keys, await passOn(request)) : sign(keys, request);
      socket.write(encode(reply ?? (await passOn(request)) ?? message(FAILURE)));
    }
  };
  const server = createServer((socket) => serve(socket.on('error', () => {})).catch(() => socket.destroy()));
  return server.on('error', () => {}).listen(path);
}

async function* messages(socket: Socket): AsyncGenerator<Buffer, undefined> {
  let data = Buffer.alloc(0);
  for await (const chunk of socket) {
    data = Buffer.concat([data, chunk]);
    const { strings, end } = readStrings(data, Number.POSITIVE_INFINITY);
    data = data.subarray(end);
    yield* strings;
  }
}

function list(keys: readonly ParsedKey[], others: Buffer | undefined): Buffer {
  const more = others?.[0] === KEYS ? others : message(KEYS, encode(0));
  const entries = keys.map((key) => encode(key.getPublicSSH(), 'slipway'));
  return message(KEYS, encode(keys.length + more.readUInt32BE(1)), ...entries, more.subarray(5));
}

function sign(keys: readonly ParsedKey[], request: Buffer): Buffer | undefined {
  const { strings, end } = readStrings(request, 2, 1);
  const [publicKey, data] = strings;
  const key = request[0] === SIGN && keys.find((key) => publicKey?.equals(key.getPublicSSH()));
  if (!key || !data) return undefined;
  const bits = key.type === 'ssh-rsa' ? RSA_HASHES[request.readUInt32BE(end)] : undefined;
  const signed = key.sign(data, bits && `sha${bits}`);
  const signature = key.type.startsWith('ecdsa') ? encode(...derIntegers(signed)) : signed;
  return message(SIGNATURE, encode(encode(bits ? `rsa-sha2-${bits}` : key.type, signature)));
}

/** The two numbers of an ECDSA signature. Only the sequence around them can be long enough for a two-byte length. */
function derIntegers(der: Buffer): Buffer[] {
  const first = der.readUInt8(1) < 0x80 ? 4 : 5;
  const end = first + der.readUInt8(first - 1);
  return [der.subarray(first, end), der.subarray(end + 2)];
}
