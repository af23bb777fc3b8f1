import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { createProject, mustRunCli, startNginx, startNode, waitFor } from '../support/index.js';

const SWITCHES = 50;

/** Its length and every line tell the version, so a cut or mixed reply cannot pass for a whole one. */
const page = (version) => `${version}\n`.repeat(20_000 + version);
const site = (version) => ({ 'index.html': page(version), 'assets/app.js': page(version) });

test('nginx gives no failed or incomplete reply through 50 deploys and rollbacks', { timeout: 600_000 }, async () => {
  const node = await startNode();
  const files = { ...site(0), 'uploads/photo.txt': 'photo', 'unchanged.txt': 'unchanged' };
  const project = createProject({ nodes: [node], files, manifest: { keep: 2, shared: { dirs: ['uploads'] } } });
  await mustRunCli(project, ['deploy']);
  const { url } = await startNginx(node, project.path(node, 'current'));

  const failures = [];
  let seen;
  let running = true;
  async function keepAsking(path, isWhole) {
    for (; running; await sleep(10)) {
      try {
        const reply = await fetch(url + path);
        const body = await reply.text();
        if (reply.status !== 200 || !isWhole(body)) failures.push(`${path}: ${reply.status}, ${body.length} bytes`);
      } catch (error) {
        failures.push(`${path}: ${error.cause ?? error}`);
      }
    }
  }
  const isPage = (body) => {
    seen = Number.parseInt(body, 10);
    return body === page(seen);
  };
  const visitors = [
    keepAsking('/', isPage),
    keepAsking('/assets/app.js', isPage),
    keepAsking('/uploads/photo.txt', (body) => body === 'photo'),
    keepAsking('/unchanged.txt', (body) => body === 'unchanged'),
  ];

  try {
    for (let turn = 1; turn <= SWITCHES; turn++) {
      const back = turn % 3 === 0;
      project.write(site(turn));
      await mustRunCli(project, [back ? 'rollback' : 'deploy']);
      await waitFor(() => seen === (back ? turn - 2 : turn), { what: `nginx to serve the result of turn ${turn}` });
    }
  } finally {
    running = false;
    await Promise.all(visitors);
  }
  expect(failures).toEqual([]);
});
