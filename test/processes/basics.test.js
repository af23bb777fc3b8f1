import { expect, test } from 'vitest';
import { createProject, freePort, mustRunCli } from '../support/index.js';
import { get, runningIn, startPm2Node } from './rig.js';

const server = (version) => ({
  'server.js': `require('http').createServer((_, reply) => reply.end('${version}')).listen(process.env.PORT, '127.0.0.1');`,
});

test('a process under pm2 follows a deploy and a rollback, and only the live one runs', async () => {
  const [node, port] = await Promise.all([startPm2Node(), freePort()]);
  const processes = { web: { run: 'node server.js', listen: port } };
  const project = createProject({ nodes: [node], files: server('one'), manifest: { processes } });
  async function expectLive(version) {
    expect(await get(`http://127.0.0.1:${port}`)).toBe(version);
    expect(runningIn(project, node)).toEqual([`${project.live(node)} server.js`]);
  }

  await mustRunCli(project, ['deploy']);
  await expectLive('one');
  project.write(server('two'));
  await mustRunCli(project, ['deploy']);
  await expectLive('two');
  await mustRunCli(project, ['rollback']);
  await expectLive('one');
});
