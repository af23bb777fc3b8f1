import { existsSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { createProject, mustRunCli, runCli, startNode } from '../support/index.js';

let node;
beforeAll(async () => {
  node = await startNode();
});

test.each([
  ['env.TOKEN', { env: { TOKEN: '${{ env.TOKEN }}' }, hooks: { 'switch.after': { run: 'true' } } }, ['validate']],
  ['./nope.mjs', { hooks: { verify: { uses: './nope.mjs' } } }, []],
])('a missing %s is found before connecting', async (name, manifest, more) => {
  const project = createProject({ nodes: [node], manifest });
  for (const command of ['deploy', 'rollback', 'activate', ...more]) {
    const { code, output } = await runCli(project, [command, 'production']);
    expect([command, code, output]).toEqual([command, 2, expect.stringContaining(name)]);
  }
  expect(existsSync(project.path(node))).toBe(false);
});

test('a module may come from the build, and is looked for before anything is sent', async () => {
  const hooks = { package: { local: 'echo "export default () => {}" > built.mjs' }, verify: { uses: './bulit.mjs' } };
  const project = createProject({ nodes: [node], manifest: { hooks } });
  expect((await runCli(project, ['doctor'])).output).toMatch(/warning +The module .\/bulit.mjs/);
  const { code, output } = await runCli(project, ['deploy']);
  expect([code, output, project.releases(node)]).toEqual([2, expect.stringContaining('./bulit.mjs'), []]);

  project.configure({ hooks: { package: { local: 'mv built.mjs late.mjs' }, verify: { uses: './late.mjs' } } });
  await mustRunCli(project, ['deploy']);
});

test('deploy and doctor warn of a .env file that the manifest does not speak of', async () => {
  const names = ['.env', '.env.example', '.env.shared', '.env.excluded', '.env.wanted', 'deep/.env.deep'];
  const project = createProject({
    nodes: [node],
    files: Object.fromEntries(names.map((name) => [name, 'A=1'])),
    manifest: { shared: { files: '.env.shared' }, exclude: ['/.env.excluded', '!/.env.wanted'] },
  });
  for (const command of ['doctor', 'deploy'])
    expect((await runCli(project, [command])).output).toContain('The release gets .env from the source');
});

test('a preview can be checked, read and unlocked by its name', async () => {
  const project = createProject({
    nodes: [node],
    manifest: ({ entry, path }) => ({
      tasks: { where: { run: 'pwd' } },
      previews: { nodes: [entry(node, { path: undefined })], path: `${path(node)}-previews/pr-\${{ pr.number }}` },
    }),
  });
  const say = async (...args) => (await mustRunCli(project, args)).output;
  await say('validate', 'previews');
  expect(await say('doctor', 'previews')).toContain(`${node.user}@${node.host}:${node.port}`);
  await say('preview', '7');
  expect(await say('status', 'pr-7')).toMatch(/^pr-7: .* is live/);
  expect(await say('run', 'pr-7', 'where')).toContain('/pr-7/');
  expect(await say('log', 'pr-7')).toContain('run where');
  await say('unlock', 'pr-7');
  expect(await runCli(project, ['deploy', 'pr-7'])).toMatchObject({
    code: 2,
    output: expect.stringContaining('"preview"'),
  });
});

test.each([
  [['deploy', '--stage', 'production'], 'slipway deploy [stage]'],
  [['rollback', 'production', 'abc123'], '--to'],
  [['run', 'production', 'reindex', '--index', 'x'], 'NAME=value'],
  [['run', 'reindex'], 'slipway run STAGE reindex'],
])('%j shows the right form', async (args, form) => {
  const stages = {
    staging: { nodes: 'a.invalid', path: '/srv/a' },
    production: { nodes: 'b.invalid', path: '/srv/a' },
  };
  const { code, output } = await runCli(createProject({ manifest: { stages } }), args);
  expect([code, output]).toEqual([2, expect.stringContaining(form)]);
});
