import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { cleanEnvironment } from '../support/cli.js';
import { createProject, makeKey, mustRunCli, runAction, startNode, writeTree } from '../support/index.js';

let node;
let logins;
beforeAll(async () => {
  node = await startNode();
  const [production, previews] = await Promise.all([makeKey(), makeKey()]);
  logins = {
    staging_KEY: node.key.privateKey,
    PRODUCTION_KEY: production.privateKey,
    PRODUCTION_PASSPHRASE: 'hush passphrase',
    OLD_PASSWORD: 'hush password',
    KEYS: JSON.stringify({ previews: previews.privateKey }),
  };
});

const MODULE = `import { execSync } from 'node:child_process';
export default async ({ context, local }) => {
  execSync('env > "$HOME/seen/child"');
  execSync('env > "$HOME/seen/child-with-context"', { env: context.env });
  await local\`env > "$HOME/seen/module"\`;
};`;

/** A project in which every kind of program writes down its environment, git and rsync too. */
async function watched(more = {}) {
  const files = { 'index.html': 'one', 'task.mjs': MODULE };
  const project = createProject({ nodes: [node], files, manifest: false, git: true });
  const stage = (name, ssh) => ({ ssh, nodes: [project.entry(node, { path: project.path(node, name) })] });
  project.configure({
    transfer: 'rsync',
    vars: { key: '${{ env.PRODUCTION_KEY }}' },
    hooks: {
      package: { local: 'env > "$HOME/seen/build"' },
      update: [{ run: 'env > env' }, { uses: './task.mjs' }, ...(more.update ?? [])],
    },
    stages: {
      staging: stage('staging', { key: "${{ env[format('{0}_KEY', stage.name)] }}" }),
      production: stage('production', { key: '${{ vars.key }}', passphrase: '${{ env.PRODUCTION_PASSPHRASE }}' }),
      old: stage('old', { password: '${{ env.OLD_PASSWORD }}' }),
    },
    previews: stage('pr-${{ pr.number }}', { key: '${{ fromJSON(env.KEYS).previews }}' }),
  });
  const { PATH } = await cleanEnvironment(project, {});
  const seen = join(project.home, 'seen');
  const spy = (name) => ({
    content: `#!/bin/sh\nenv >> ${seen}/${name}\nPATH=${PATH} exec ${name} "$@"\n`,
    mode: 0o755,
  });
  writeTree(project.home, { 'seen/': '', 'bin/git': spy('git'), 'bin/rsync': spy('rsync') });
  const onNode = (name) => readFileSync(project.path(node, 'staging/current', name), 'utf8');
  const environments = () => ({
    ...Object.fromEntries(readdirSync(seen).map((name) => [name, readFileSync(join(seen, name), 'utf8')])),
    node: onNode('env'),
  });
  return { project, onNode, environments, PATH: `${project.home}/bin:${PATH}` };
}

const leaking = (environments) =>
  Object.keys(environments).filter((name) => /PRIVATE KEY|hush/.test(environments[name]));

const PROGRAMS = ['build', 'child', 'child-with-context', 'git', 'module', 'node', 'rsync'];

test('the CLI gives no program the login of any stage, and each other variable as before', async () => {
  const { project, environments, PATH } = await watched();
  const env = { ...logins, PATH, TOKEN: 'plain' };
  const flags = [...Object.keys(logins), 'TOKEN'].flatMap((name) => ['--env', name]);
  const { output } = await mustRunCli(project, ['deploy', 'staging', ...flags], { env });
  const exec = (await mustRunCli(project, ['exec', 'staging', ...flags, '--', 'env | cut -d= -f1'], { env })).stdout;
  const seen = environments();
  expect([Object.keys(seen).sort(), leaking(seen)]).toEqual([PROGRAMS, []]);
  for (const name of ['build', 'child', 'child-with-context', 'node']) expect(seen[name]).toContain('TOKEN=plain');
  expect(
    exec
      .split('\n')
      .filter((name) => name in env)
      .sort(),
  ).toEqual(['PATH', 'TOKEN']);
  expect(output).toContain(`SSH logins are not passed on to tasks: ${Object.keys(logins).join(', ')}.`);
});

test('nor does the Action, from its secrets or from the environment of its step', async () => {
  const { project, environments, PATH } = await watched();
  const secrets = Object.entries(logins).map(([name, value]) => `${name}<<END\n${value}\nEND\n`);
  const inputs = { stage: 'staging', secrets: secrets.join('') };
  const env = { ...logins, PATH, SLIPWAY_SSH_KEY: logins.PRODUCTION_KEY };
  const { code, output } = await runAction(project, { inputs, env });
  expect(code, output).toBe(0);
  expect([Object.keys(environments()).sort(), leaking(environments())]).toEqual([PROGRAMS, []]);
});

test('a task that asks for a login by name gets it', async () => {
  const update = [{ run: 'printf %s "$ASKED" > asked', env: { ASKED: '${{ env.PRODUCTION_KEY }}' } }];
  const { project, onNode } = await watched({ update });
  await mustRunCli(project, ['deploy', 'staging'], { env: logins });
  expect(onNode('asked')).toBe(logins.PRODUCTION_KEY);
});

test("a stage's tasks keep its own password, which sudo may need", async () => {
  const hooks = { update: { run: 'printf %s "$PASSWORD" > password' } };
  const project = createProject({ nodes: [node], manifest: { ssh: { password: '${{ env.PASSWORD }}' }, hooks } });
  await mustRunCli(project, ['deploy', '--secret', 'PASSWORD'], { env: { PASSWORD: 'hush' } });
  expect(project.served(node, 'password')).toBe('hush');
});
