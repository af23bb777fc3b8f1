import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { hold, note, notes, release, served, ship } from '../deploy/trace.js';
import { cleanEnvironment } from '../support/cli.js';
import {
  createProject,
  credentials,
  mustRunCli,
  quote,
  ROOT,
  runCli,
  start,
  startCli,
  startNode,
  tool,
} from '../support/index.js';

let node;
beforeAll(async () => {
  node = await startNode();
});

test('--version is that of the package', async () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  expect((await mustRunCli(createProject(), ['--version'])).stdout).toBe(`${version}\n`);
});

test('docs/cli.md names every command and flag that --help shows', async () => {
  const project = createProject();
  const docs = readFileSync(join(ROOT, 'docs/cli.md'), 'utf8');
  const help = async (...words) => (await mustRunCli(project, [...words, '--help'])).stdout;
  const commandsIn = (text) =>
    text
      .split('Commands:')[1]
      ?.split('\n\n')[0]
      .match(/(?<=^ {2})(?!help)[a-z]+/gm);
  const commands = commandsIn(await help());
  expect(commands).toEqual(expect.arrayContaining(['deploy', 'rollback', 'status', 'validate']));
  for (const command of commands) {
    const text = await help(...command.split(' '));
    const below = commandsIn(text);
    if (below) {
      commands.push(...below.map((name) => `${command} ${name}`));
      continue;
    }
    const flags = text.match(/(?<=^ {2}(-\w, )?)--(?!help)[a-z-]+/gm);
    for (const word of [`\`${command}`, ...flags]) expect(docs, `${command} ${word}`).toContain(word);
  }
});

test.each([
  [['deplyo'], 'Did you mean deploy?'],
  [['deploy', '--dryrun'], '--dry-run'],
  [['deploy', 'prod'], 'production'],
  [['deploy', '-e', 'UNSET'], 'UNSET is not set'],
])('%j is bad input', async (args, hint) => {
  const { code, stderr } = await runCli(createProject({ nodes: [node] }), args);
  expect(code).toBe(2);
  expect(stderr).toContain(hint);
});

test('log lists earlier runs, failed ones too, and shows one in full', async () => {
  const project = createProject({
    nodes: [node],
    manifest: { hooks: { test: { run: 'cat index.html; grep -q one index.html' } } },
  });
  const first = await ship(project, 'one');
  project.write({ 'index.html': 'two' });
  await runCli(project, ['deploy']);

  const { runs } = JSON.parse((await mustRunCli(project, ['log', '--json'])).stdout);
  expect(runs.map(({ result }) => result)).toEqual(['failed', 'deployed']);
  expect((await mustRunCli(project, ['log', 'production', runs[0].id])).stdout).toMatch(
    /\[web1\] two\n.*Error: .* failed on web1/s,
  );
  expect((await mustRunCli(project, ['log', first])).stdout).toContain('[web1] one');
  expect((await runCli(project, ['log', 'nothing'])).code).toBe(1);
});

test('status reports a node that does not answer among those that do', async () => {
  const other = await startNode();
  const project = createProject({ nodes: [node, other], manifest: { ssh: { retries: 0 } } });
  const id = await ship(project, 'one');
  await other.stop();
  const { code, stdout } = await runCli(project, ['status', '--json']);
  expect(code).toBe(1);
  expect(JSON.parse(stdout).nodes).toMatchObject([
    { current: id, releases: [{ id, state: 'good' }] },
    { error: expect.any(String) },
  ]);
});

test('a reader that goes away does not stop a deploy', async () => {
  const project = createProject({
    nodes: [node],
    manifest: { hooks: { update: hold(), verify: { run: 'seq 100000' } } },
  });
  const run = await startCli(project, ['deploy']);
  await run.waitForOutput('[web1] waiting');
  run.child.stdout.destroy();
  release(project);
  expect([(await run.done).code, served(project)]).toEqual([0, ['one\n']]);
});

describe('in a terminal', () => {
  async function inTerminal(project, args, more = {}) {
    const { key, knownHosts } = credentials(project.nodes);
    const env = {
      ...(await cleanEnvironment(project, {})),
      SLIPWAY_SSH_KEY: key,
      SLIPWAY_KNOWN_HOSTS: knownHosts,
      TERM: 'xterm',
      ...more,
    };
    const command = [process.execPath, join(ROOT, 'dist/slipway.js'), ...args].map(quote).join(' ');
    const run = start((await tool('script')).path, ['-qec', command, '/dev/null'], {
      cwd: project.dir,
      env,
      stdio: 'pipe',
    });
    const answer = async (question, text) => {
      await run.waitForOutput(question);
      run.child.stdin.write(`${text}\r`);
    };
    return Object.assign(run, { answer });
  }

  function twoStages() {
    const project = createProject({ nodes: [node] });
    const tasks = { greet: note('hello ${{ args.name }}', { args: { name: { required: true, help: 'whom' } } }) };
    const staging = { nodes: [project.entry(node, { path: `${project.path(node)}-staging` })] };
    project.configure({ tasks, stages: { staging, production: { confirm: true, nodes: [project.entry(node)] } } });
    return project;
  }

  test('a missing stage and argument are asked for, and a stage can demand its name', async () => {
    const project = twoStages();
    const refused = await inTerminal(project, ['deploy', 'production']);
    await refused.answer('Type "production"', 'yes');
    expect([(await refused.done).code, served(project)]).toEqual([1, [undefined]]);

    await ship(project, 'one', ['production']);
    const run = await inTerminal(project, ['run', 'greet']);
    await run.answer('Stage: ', '2');
    await run.answer('name (whom): ', 'world');
    await run.answer('Type "production"', 'production');
    expect([(await run.done).code, notes(project, node)]).toEqual([0, ['hello world']]);
  });

  test('nothing is asked in CI', async () => {
    const project = twoStages();
    const codeOf = async (args) => (await (await inTerminal(project, args, { CI: 'true' })).done).code;
    expect([
      await codeOf(['deploy']),
      await codeOf(['deploy', 'production']),
      await codeOf(['run', 'production', 'greet']),
    ]).toEqual([2, 0, 2]);
  });

  test('each node has a live line, with its bytes; a pipe gets plain text', async () => {
    const slow = await startNode({ without: ['tar'] });
    slow.write({
      '.bashrc': 'PATH=$HOME/bin:$PATH',
      'bin/tar': { content: '#!/bin/sh\nuntil [ -e ~/go ]; do sleep 0.05; done; exec /bin/tar "$@"', mode: 0o755 },
    });
    const project = createProject({ nodes: [slow] });
    const run = await inTerminal(project, ['deploy']);
    await run.waitForOutput(/web1 +\d+\.\ds +\[[#.]{20}\] \d+ B of about/);
    slow.write({ go: '' });
    expect((await run.done).code).toBe(0);
    expect((await mustRunCli(project, ['deploy'])).output).not.toContain('\x1b');
  });
});
