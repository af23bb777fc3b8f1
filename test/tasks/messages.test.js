import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { canSudo, createProject, mustRunCli, runAction, runCli, startNode } from '../support/index.js';
import { standIn, takeCalls } from './support/stand-in.js';

let node;

beforeAll(async () => {
  node = await startNode(canSudo ? { sudo: 'password' } : {});
});

test('the hint after a failure names its cause', async () => {
  node.write({ '.nvm/versions/node/v22.1.0/bin/only-nvm': { content: '#!/bin/sh\n', mode: 0o755 } });
  const scripts = ['./build.sh', 'only-nvm', 'nowhere', 'nohup sleep 0 &', ...(canSudo ? ['sudo true'] : [])];
  const update = scripts.map((run) => ({ run, 'continue-on-error': true }));
  const project = createProject({
    nodes: [node],
    files: { 'build.sh': '#!/bin/sh\n' },
    manifest: { hooks: { update } },
  });
  const { output } = await mustRunCli(project, ['deploy']);
  expect(output).toContain('./build.sh lacks its execute bit');
  const folder = node.file('.nvm/versions/node/v22.1.0/bin');
  expect(output).toContain(`only-nvm is in ${folder}, which nvm puts on the PATH only when you log in.`);
  expect(output).toMatch(/nowhere: .*not found\nA command was not found/);
  expect(output).toContain('Warning: This task starts a program with &');
  expect(output.includes('sudo wants a password'), output).toBe(canSudo);

  project.configure({ 'path-prefix': folder, hooks: { update: [{ run: 'only-nvm' }] } });
  await mustRunCli(project, ['deploy']);
});

test('a task that makes current a real folder is named as the cause', async () => {
  const manifest = { hooks: { update: [{ run: 'mkdir -p ${{ paths.current }}/logs' }] } };
  const { code, output } = await runCli(createProject({ nodes: [node], manifest }), ['deploy']);
  expect(code).toBe(1);
  expect(output).toMatch(/current has become a real folder during this run.*\nLook for a task/);
});

test('a log has no empty heading and no raw expression; --verbose adds the commands, and --quiet leaves problems', async () => {
  const update = [
    { run: 'echo ${{ vars.word }} ${{ node.name }}\n: the second line' },
    { run: ': ${{ env.TOKEN }} ${{ vars.token }}' },
    { run: `: ${'x'.repeat(50)} \${{ stage.name }}` },
    { run: 'exit 9', 'continue-on-error': true },
  ];
  const manifest = { vars: { word: 'hello', token: '${{ env.TOKEN }}' }, hooks: { update } };
  const project = createProject({ nodes: [node], manifest });
  const env = { TOKEN: 'hush-hush' };
  const { output } = await mustRunCli(project, ['deploy'], { env });
  expect(output).toContain(
    '==> update\n--> echo hello web1 … (web1)\n[web1] hello web1\n--> : <env.TOKEN> <vars.token> (',
  );
  expect(output).not.toMatch(/\$\{\{|hush|second line|(==>|<==) (package|migrate|test)/);

  const verbose = (await mustRunCli(project, ['deploy', '--verbose', '--secret', 'TOKEN'], { env })).output;
  expect(verbose).toContain('[web1] $ : the second line\n');
  expect(verbose).toMatch(/^\[web1\] \$ .*releases\//m);
  expect(verbose).not.toContain('hush');
  expect((await mustRunCli(project, ['log', 'last'], { env })).output).not.toContain('second line');
  expect((await runAction(project, { env, inputs: { verbose: true } })).output).toContain('$ : the second line');

  const quiet = (await mustRunCli(project, ['deploy', '--quiet'], { env })).output;
  expect(quiet).toMatch(/^Warning: "exit 9" failed on web1: Exit status 9.\nDeployed \S+ to production .*\n$/);
  expect((await runCli(project, ['deploy', '--quiet', '--verbose'])).code).toBe(2);
});

test('a dry run shows the commands of dependencies and service, and runs none', async () => {
  node.write({ 'bin/systemctl': standIn('echo LoadState=loaded') });
  const files = { 'app/package.json': '{}', 'app/package-lock.json': '{}', 'app/composer.json': '{}' };
  const hooks = {
    update: [{ dependencies: 'auto', flags: ['a b'] }],
    'switch.after': [{ service: 'nginx', sudo: 'root' }],
  };
  const manifest = { source: 'app', 'path-prefix': node.file('bin'), hooks };
  const { output } = await mustRunCli(createProject({ nodes: [node], files, manifest }), ['deploy', '--dry-run']);
  expect(output).toContain("[web1] npm ci --omit=dev --no-audit --no-fund 'a b'\n");
  expect(output).toContain('[web1] composer install --no-interaction');
  expect(output).toContain(`[web1] sudo -n -u root -- ${node.file('bin/systemctl')} reload nginx\n`);
  expect(await takeCalls(node)).toEqual(['systemctl show --property=LoadState -- nginx']);
});

test("a part on the runner takes the cwd of its steps only where that is a folder of the project's", async () => {
  const module = 'export default ({ local, inputs }) => local`touch ${inputs.name}`';
  const part = (name) => ({ uses: './touch.mjs', on: 'runner', with: { name } });
  const update = [
    { cwd: '${{ paths.shared }}', steps: [part('absolute')] },
    { cwd: 'made-there', steps: [part('absent')] },
    { cwd: 'web', steps: [part('relative')] },
  ];
  const files = { 'touch.mjs': module, 'web/index.html': '' };
  const project = createProject({ nodes: [node], files, manifest: { hooks: { update } } });
  await mustRunCli(project, ['deploy']);
  expect(['absolute', 'absent', 'web/relative'].filter((name) => !existsSync(join(project.dir, name)))).toEqual([]);
});
