import { readdirSync, readFileSync } from 'node:fs';
import { get } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { REPOSITORY } from '../../scripts/repository.js';
import { loadManifest } from '../../src/manifest/load.js';
import { ROOT } from '../support/cli.js';
import { startNode, tempDir } from '../support/index.js';
import { startNginx } from '../support/nginx.js';

// GitHub's parser imports JSON in a way that Node refuses, so it is bundled first.
const outfile = join(tempDir('parser'), 'parser.cjs');
const contents = `export * from '@actions/workflow-parser';
  export { parseAction } from '@actions/workflow-parser/actions/action-parser';`;
buildSync({ stdin: { contents, resolveDir: ROOT }, bundle: true, platform: 'node', outfile });
const { parseWorkflow, parseAction, NoOperationTraceWriter } = createRequire(import.meta.url)(outfile);

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const errorsOf = (parser, content) =>
  parser({ name: 'file.yml', content }, new NoOperationTraceWriter())
    .context.errors.getErrors()
    .map(({ message }) => message);

const action = parse(read('action.yml'));
const folders = ['push', 'rollback', 'previews', 'rollout', 'fleet', 'packages', 'merge', 'tags', 'comments', 'stages'];
const workflows = folders.flatMap((folder) =>
  readdirSync(join(ROOT, 'examples', folder))
    .filter((name) => name.endsWith('.yml') && name !== 'slipway.yml')
    .map((name) => `examples/${folder}/${name}`),
);

test("GitHub's parser accepts action.yml, and can refuse", () => {
  expect(errorsOf(parseAction, read('action.yml'))).toEqual([]);
  expect(errorsOf(parseWorkflow, read(workflows[0]).replace('runs-on', 'runs-at'))).not.toEqual([]);
});

describe.each(workflows)('%s', (path) => {
  const workflow = parse(read(path));

  test("GitHub's parser accepts it", () => {
    expect(errorsOf(parseWorkflow, read(path))).toEqual([]);
  });

  test('its inputs exist, and its permissions are the least that will do', () => {
    const uses = Object.values(workflow.jobs).flatMap((job) =>
      job.steps.filter((step) => step.uses === `${REPOSITORY}@v1`).map((step) => [job, step.with]),
    );
    expect(uses).not.toEqual([]);
    for (const [job, inputs] of uses) {
      expect(Object.keys(action.inputs)).toEqual(expect.arrayContaining(Object.keys(inputs)));
      expect(job.permissions ?? workflow.permissions).toEqual({
        contents: 'read',
        deployments: inputs.command === 'prepare' ? undefined : 'write',
        'pull-requests': /previews|merge|comments/.test(path) ? 'write' : undefined,
      });
    }
  });

  test('no run that matters is cancelled by a later one', () => {
    const queue = path.endsWith('sweep.yml') ? undefined : 'max';
    expect(workflow.concurrency ?? Object.values(workflow.jobs)[0].concurrency).toEqual({
      group: expect.any(String),
      queue,
    });
  });
});

test.each(folders)('the manifest in %s is valid', async (folder) => {
  expect((await loadManifest({ workspace: join(ROOT, 'examples', folder) })).warnings).toEqual([]);
});

test('the manual has every input and output', () => {
  const rows = read('docs/action.md')
    .match(/^\| `.*?\|/gm)
    .join('');
  const names = Object.keys({ ...action.inputs, ...action.outputs });
  expect(names.filter((name) => !rows.includes(`\`${name}\``))).toEqual([]);
});

test('nginx serves each preview by its host name, and nothing else', async () => {
  const node = await startNode();
  await node.run(
    'mkdir -p pr-7/current pr-x/current; for f in pr-7/current/.env pr-7/current/index.html pr-x/current/index.html; do echo $f > $f; done',
  );
  // The test's server has its own port, and no certificate.
  const server = /server \{(.*)\}/s.exec(read('examples/previews/nginx.conf'))[1];
  const root = /root (.*);/.exec(server)[1].replace('/var/www/previews', node.home);
  const { url } = await startNginx(node, root, server.replace(/^ *(listen|ssl_\w+|root) .*$/gm, ''));
  const ask = (name, path = '/') =>
    new Promise((resolve, reject) => {
      const headers = { host: `${name}.preview.example.com` };
      get(url + path, { headers }, (reply) =>
        resolve(reply.statusCode === 200 ? text(reply) : reply.resume().statusCode),
      ).on('error', reject);
    });
  expect(await Promise.all([ask('pr-7'), ask('pr-7', '/.env'), ask('pr-8'), ask('pr-x')])).toEqual([
    'pr-7/current/index.html\n',
    404,
    404,
    404,
  ]);
});
