import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { Readable } from 'node:stream';
import { buffer, text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { beforeAll, describe, expect, test } from 'vitest';
import { Cancelled, ConnectionError } from '../../src/errors.js';
import { freePort, onCleanUp, startNode, waitFor } from '../support/index.js';
import { byClient, clientFor, isOpenssh, logins, run } from './client.js';
import { startDropbear } from './dropbear.js';
import { startRelay } from './relay.js';

let node;
beforeAll(async () => {
  node = await startNode({ config: 'RekeyLimit 4M' });
});

async function listen(onConnection) {
  const server = createServer((socket) => onConnection(socket.on('error', () => {}))).listen(0, '127.0.0.1');
  onCleanUp(() => server.close());
  await once(server, 'listening');
  return server.address().port;
}

describe.each([
  ['OpenSSH', async () => clientFor(node).connect(node)],
  ['OpenSSH behind a jump host', async () => clientFor(node).connect(node, { jump: [node.address] })],
  ['Dropbear', async () => startDropbear().then((server) => clientFor(server).connect(server))],
])('on %s', (server, connect) => {
  let transport;
  beforeAll(async () => {
    transport = await connect();
  });

  test('status, signals, and output that is read only after the exit', async () => {
    const process = await transport.exec('echo out; echo err >&2; exit 7');
    expect(await process.exit).toBe(7);
    expect([await text(process.stdout), await text(process.stderr)]).toEqual(['out\n', 'err\n']);
    expect(await (await transport.exec('exit 255')).exit).toBe(255);
    const { exit } = await transport.exec('kill -9 $$');
    // ssh does not pass on which signal it was.
    if (isOpenssh && server !== 'Dropbear') await expect(exit).rejects.toThrow('without an exit status');
    else expect(await exit).toBe(137);
  });

  test('more than a window of bytes passes both ways unchanged', async () => {
    const data = randomBytes(10_000_000);
    const cat = await transport.exec('cat');
    const [back] = await Promise.all([buffer(cat.stdout), pipeline(Readable.from([data]), cat.stdin)]);
    const digest = (bytes) => createHash('sha1').update(bytes).digest('hex');
    expect(digest(back)).toBe(digest(data));
  });

  test('a writer is not left hanging by a process that stops reading', async () => {
    const process = await transport.exec('exit 3');
    await pipeline(Readable.from(Array(10).fill(Buffer.alloc(1_000_000))), process.stdin);
    expect(await process.exit).toBe(3);
  });

  test('dial reaches a port, and a closed one does not harm the link', async () => {
    await expect(transport.dial('127.0.0.1', await freePort())).rejects.toThrow('cannot be reached from');
    const socket = await transport.dial(
      '127.0.0.1',
      await listen((peer) => peer.once('data', (data) => peer.end(`got ${data}`))),
    );
    socket.write('this');
    expect(await text(socket)).toBe('got this');
  });
});

test('a side that does not read holds the other back', async () => {
  const transport = await clientFor(node).connect(node);
  const flood = await transport.exec('head -c 50000000 /dev/zero; touch flooded');
  const deaf = await transport.exec('sleep 600');
  let offered = 0;
  Readable.from(
    (function* () {
      for (; offered < 500; offered++) yield Buffer.alloc(100_000);
    })(),
  ).pipe(deaf.stdin);
  // Time enough for either to finish, measured in what the same link carries meanwhile.
  await run(transport, 'head -c 60000000 /dev/zero');
  expect(offered).toBeLessThan(100);
  expect(await run(transport, 'ls')).not.toContain('flooded');
  expect((await buffer(flood.stdout)).length).toBe(50_000_000);
});

describe('limits of the server', () => {
  test.each([1, 2])('with MaxSessions %i, five commands run at once, each one time', async (limit) => {
    const narrow = await startNode({ config: `MaxSessions ${limit}` });
    const transport = await clientFor(narrow).connect(narrow);
    for (const _ of [1, 2]) {
      const all = await Promise.all([1, 2, 3, 4, 5].map((number) => transport.exec(`echo ${number} >> started; cat`)));
      for (const process of all) process.stdin.end('done');
      expect(await Promise.all(all.map((process) => text(process.stdout)))).toEqual(Array(5).fill('done'));
      // A session is in use until its command has exited, which is later than the end of its output.
      await Promise.all(all.map((process) => process.exit));
    }
    expect(narrow.read('started').split('\n').sort().join('')).toBe('1122334455');
    expect(logins(narrow)).toBeLessThan(10);
    transport.close();
    await waitFor(() => narrow.processes().length === 0);
  });

  test('with MaxSessions 0, it gives up', async () => {
    const shut = await startNode({ config: 'MaxSessions 0' });
    await expect(clientFor(shut).ask(shut)).rejects.toThrow('A session was refused');
  });
});

describe('connecting', () => {
  test('is tried again as often as allowed, and no more', async () => {
    const flaky = await startRelay(node, { drop: 4 });
    expect(await clientFor(flaky).refusal(flaky, { retries: 1 })).toContain('Cannot connect to');
    expect(flaky.connections).toBe(2);
    expect(await clientFor(flaky).ask(flaky, { retries: 2 })).toBe('in');
  });

  test('names a closed port, a silent one, and one that is not SSH', async () => {
    const refusal = async (port, settings) => clientFor(node).refusal({ ...node, port: await port }, settings);
    expect(await refusal(freePort())).toContain(byClient('the connection was refused', ': Connection refused.'));
    expect(
      await refusal(
        listen(() => {}),
        { connectTimeout: 200 },
      ),
    ).toContain('no login within 0.2s');
    expect(await refusal(listen((peer) => peer.end('220 mail ready\r\n')))).toContain(
      byClient('it answered "220 mail ready"', 'Connection closed'),
    );
  });

  test.each([
    ['the handshake', { frozen: true }, () => ({})],
    ["a jump host's handshake", { frozen: true }, (relay) => ({ jump: [`127.0.0.1:${relay.port}`] })],
    ['the handshake behind a jump host', { frozen: true }, () => ({ jump: [node.address] })],
    ['the tries', { drop: 100 }, () => ({ retries: 99 })],
  ])('is cancelled during %s, and leaves nothing open', async (_, options, settings) => {
    const relay = await startRelay(node, options);
    const stop = new AbortController();
    const connecting = clientFor([relay, node]).connect(relay, settings(relay), stop.signal);
    await waitFor(() => relay.connections > 0);
    stop.abort(new Cancelled());
    await expect(connecting).rejects.toBeInstanceOf(Cancelled);
    await waitFor(() => relay.open === 0);
  });

  test('once done, outlives the signal', async () => {
    const stop = new AbortController();
    const transport = await clientFor(node).connect(node, { jump: [node.address] }, stop.signal);
    stop.abort(new Cancelled());
    expect(await run(transport, 'echo in')).toBe('in');
  });
});

describe('a quiet link', () => {
  test('carries keep-alives while a command is silent', async () => {
    const verbose = await startNode({ config: 'LogLevel DEBUG1' });
    const cat = await (await clientFor(verbose).connect(verbose, { keepAlive: 2000 })).exec('cat');
    await waitFor(() => verbose.log().split('keepalive@openssh.com').length > 6);
    cat.stdin.end();
    expect(await cat.exit).toBe(0);
  });

  test('is given up when it dies silently: streams end, and the command is not sent again', async () => {
    const relay = await startRelay(node);
    const transport = await clientFor(relay).connect(relay, { keepAlive: 2000, retries: 3 });
    const process = await transport.exec('echo up; cat');
    await once(process.stdout, 'readable');
    relay.frozen = true;
    const unanswered = transport.exec('true').catch((error) => error);
    await pipeline(Readable.from([Buffer.alloc(5_000_000)]), process.stdin);
    await expect(process.exit).rejects.toThrow('no answer to keep-alives for 6.0s');
    expect([await text(process.stdout), await text(process.stderr)]).toEqual(['up\n', '']);
    expect(await unanswered).toBeInstanceOf(ConnectionError);
    await expect(transport.exec('true')).rejects.toThrow('was lost');
    expect(relay.connections).toBe(1);
  });
});
