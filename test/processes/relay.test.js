import { once } from 'node:events';
import { createServer } from 'node:http';
import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { SlipwayError } from '../../src/errors.ts';
import { LocalTransport } from '../../src/shell/local.ts';
import { dialFromNode } from '../../src/tasks/kinds/http/dial.ts';
import { exchange } from '../../src/tasks/kinds/http/exchange.ts';
import { SYSTEM_PATH, searchPath } from '../support/account.js';
import { onCleanUp, tempDir } from '../support/index.js';

const PROGRAMS = ['perl', 'python3', 'node'];

test.each([...PROGRAMS, 'nothing'])('where sshd does not connect to a socket, %s does', async (program) => {
  const socket = `${tempDir()}/it's.sock`;
  const body = 'x'.repeat(300_000);
  const server = createServer((_, reply) => reply.end(body)).listen(socket);
  onCleanUp(() => server.close());
  await once(server, 'listening');
  const path = [...SYSTEM_PATH, dirname(process.execPath)];
  const transport = new LocalTransport('/', {
    PATH: await searchPath({ path, without: PROGRAMS.filter((one) => one !== program) }),
  });
  transport.dial = () => Promise.reject(new SlipwayError('open failed'));
  const request = (host) => ({
    url: new URL('http://localhost/'),
    method: 'GET',
    headers: {},
    connectTo: { host, port: 0 },
  });
  const ask = (host) => exchange(request(host), dialFromNode(transport), new AbortController().signal);

  if (program === 'nothing') return expect(ask(socket)).rejects.toThrow('has none of perl, python3 and node');
  expect(await ask(socket)).toMatchObject({ status: 200, body });
  await expect(ask(`${socket}.not`)).rejects.toThrow('the node cannot connect to');
});
