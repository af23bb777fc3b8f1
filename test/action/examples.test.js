import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { ROOT } from '../support/cli.js';
import { tempDir } from '../support/index.js';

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
const folders = ['push', 'rollback', 'previews', 'rollout', 'fleet'];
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
      job.steps.filter((step) => step.uses === 'OWNER/slipway@v1').map((step) => [job, step.with]),
    );
    expect(uses).not.toEqual([]);
    for (const [job, inputs] of uses) {
      expect(Object.keys(action.inputs)).toEqual(expect.arrayContaining(Object.keys(inputs)));
      expect(job.permissions ?? workflow.permissions).toEqual({
        contents: 'read',
        deployments: inputs.command === 'prepare' ? undefined : 'write',
        'pull-requests': path.includes('previews') ? 'write' : undefined,
      });
    }
  });

  test('no run that matters is cancelled by a later one', () => {
    const queue = path.endsWith('sweep.yml') ? undefined : 'max';
    expect(workflow.concurrency).toEqual({ group: expect.any(String), queue });
  });
});
