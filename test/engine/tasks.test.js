import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { note, notes, ship } from '../deploy/trace.js';
import { createProject, mustRunCli, runCli, startNodes, waitFor } from '../support/index.js';

let nodes;
let project;
beforeAll(async () => {
  nodes = await startNodes(2);
  project = createProject({ nodes, git: true });
  await ship(project, 'one', ['--release', 'r1']);
});

/** Runs the task `main` of this manifest in the live release. `lines` is what the tasks printed. */
async function run(manifest, args = [], options = {}) {
  project.configure(manifest, {
    nodes: nodes.map((node, index) => project.entry(node, { roles: index ? ['web', 'db'] : ['web'] })),
  });
  const result = await runCli(project, ['run', 'production', 'main', ...args], options);
  return { ...result, lines: result.stdout.match(/^\[.*/gm) ?? [] };
}

const say = (text, options) => ({ run: `echo ${text}`, roles: ['db'], ...options });

test('a script stops at its first failing line, and may use if and here-documents', async () => {
  const script = 'if true; then\n  cat <<EOF\nin $SLIPWAY_NODE\nEOF\nfi\nread x || echo no input\nfalse\necho too far';
  const { code, lines } = await run({ tasks: { main: { run: script, roles: ['db'] } } });
  expect([code, lines]).toEqual([1, ['[web2] in web2', '[web2] no input']]);
});

test('a script sees where it is, and the most specific env wins', async () => {
  const script =
    'echo $SLIPWAY_STAGE $SLIPWAY_RELEASE $SLIPWAY_SHA $A $B $C; echo $SLIPWAY_RELEASE_PATH $SLIPWAY_SHARED_PATH $PWD';
  const manifest = {
    env: { A: 'top', B: 'top', C: 'top' },
    tasks: { main: { run: script, roles: ['db'], cwd: '..', env: { C: '${{ env.A }}-task' } } },
  };
  const { lines } = await run(manifest, ['--env', 'B=flag', '-e', 'C=flag']);
  expect(lines).toEqual([
    `[web2] production r1 ${project.git('rev-parse', 'HEAD')} top flag top-task`,
    `[web2] ${['releases/r1', 'shared', 'releases'].map((path) => project.path(nodes[1], path)).join(' ')}`,
  ]);
});

test('a local task gets the environment, but not the SSH key', async () => {
  const { lines } = await run({ tasks: { main: { local: 'echo "$HERE|$SLIPWAY_SSH_KEY|$PWD"' } } }, [], {
    env: { HERE: 'yes' },
  });
  expect(lines).toEqual([`[local] yes||${project.dir}`]);
});

test("a node's own key reaches no task, here or on a node", async () => {
  const steps = [{ local: 'echo "key: $NODE_KEY"' }, { run: 'echo "key: $NODE_KEY"' }];
  const manifest = { ssh: { key: '${{ env.NODE_KEY }}' }, tasks: { main: { steps, roles: ['db'] } } };
  const { lines } = await run(manifest, ['--secret', 'NODE_KEY'], { env: { NODE_KEY: nodes[0].key.privateKey } });
  expect(lines).toEqual(['[local] key: ', '[web2] key: ']);
});

test('hooks surround a task, in order of priority', async () => {
  const tasks = { main: say('main'), low: say('low', { priority: -1 }), high: say('high', { priority: 5 }) };
  const hooks = {
    'main.before': ['low', say('plain'), 'high'],
    'high.after': say('after high'),
    'main.after': say('after'),
    'main.failed': say('failed'),
  };
  expect((await run({ tasks, hooks })).lines.map((line) => line.slice(7))).toEqual([
    'high',
    'after high',
    'plain',
    'low',
    'main',
    'after',
  ]);
});

test('continue-on-error makes a failure a warning, after its .failed hooks', async () => {
  const tasks = {
    main: { steps: ['shaky', say('went on')] },
    shaky: { run: 'exit 3', roles: ['db'], 'continue-on-error': true },
  };
  const { code, lines, stdout } = await run({
    tasks,
    hooks: { 'shaky.failed': say('failed'), 'shaky.after': say('after') },
  });
  expect([code, lines]).toEqual([0, ['[web2] failed', '[web2] went on']]);
  expect(stdout).toContain('Warning: "shaky" failed on web2: Exit status 3');
});

test('once picks the first node that the roles and the condition allow', async () => {
  const steps = [
    say('a', { roles: [], once: true }),
    say('b', { roles: [], once: true, if: "node.name != 'web1'" }),
    say('c', { if: 'false' }),
  ];
  expect((await run({ tasks: { main: { steps, concurrency: 1 } } })).lines).toEqual(['[web1] a', '[web2] b']);
});

test('steps go through one node before the next, local ones too, and a failure stops later waves', async () => {
  const steps = [
    { local: 'echo leave ${{ node.name }}' },
    { run: 'echo restart $MODE' },
    { local: 'echo rejoin ${{ node.name }}' },
  ];
  const unit = (more = []) => ({
    tasks: { main: { steps: [...steps, ...more], concurrency: 1, env: { MODE: 'soft' } } },
  });
  const pass = (name) => [`[local] leave ${name}`, `[${name}] restart soft`, `[local] rejoin ${name}`];
  expect((await run(unit())).lines).toEqual([...pass('web1'), ...pass('web2')]);
  expect(await run(unit([{ run: 'false' }]))).toMatchObject({ code: 1, lines: pass('web1') });
});

test("captured output is text to later tasks: a node's own, or else the first", async () => {
  const tasks = {
    own: { run: "printf '%s\\n' \"$SLIPWAY_NODE \\$(touch x) it's\"", capture: true },
    single: { run: 'echo from $SLIPWAY_NODE', roles: ['db'], capture: 'db' },
    main: { run: 'echo "got ${{ tasks.own }} / ${{ tasks.db }}"', concurrency: 1 },
  };
  const { stdout, stderr } = await run({ tasks, hooks: { 'main.before': ['own', 'single'] } }, ['--json']);
  expect(stderr.match(/(?<=got ).*/g).slice(-2)).toEqual([
    "web1 $(touch x) it's / from web2",
    "web2 $(touch x) it's / from web2",
  ]);
  expect(JSON.parse(stdout).captured).toEqual({ own: "web1 $(touch x) it's", db: 'from web2' });
});

test('retries run again only where it failed', async () => {
  const script = `${note('try').run}; [ $SLIPWAY_NODE = web1 ] || [ $(grep -c try \${{ paths.root }}/trace) = 3 ]`;
  const { code } = await run({ tasks: { main: { run: script, retries: 5, 'retry-delay': '10ms' } } });
  expect([code, ...nodes.map((node) => notes(project, node).length)]).toEqual([0, 1, 3]);
});

test('a timeout ends the task and all that it started', async () => {
  const { code, stderr } = await run({ tasks: { main: { run: 'sleep 888 & sleep 888', timeout: '1s' } } });
  expect([code, nodes.flatMap((node) => node.processes()).filter(({ command }) => /sleep.888/.test(command))]).toEqual([
    1,
    [],
  ]);
  expect(stderr).toContain('Timed out after 1.0s');
});

test('a daemon that keeps the output open neither holds the run up nor is stopped', async () => {
  const { code } = await run({ tasks: { main: { run: 'sleep 999 &', roles: ['db'] } } });
  const daemons = () => nodes[1].processes().filter(({ command }) => /^sleep.999/.test(command)).length;
  expect([code, await waitFor(daemons)]).toEqual([0, 1]);
});

test('a missing command or shell comes with a hint, and path-prefix finds a command', async () => {
  nodes[1].write({ 'tools/mine': { content: '#!/bin/sh\necho found', mode: 0o755 } });
  const tasks = { main: { run: 'mine', roles: ['db'] } };
  expect((await run({ tasks })).stderr).toContain('add its folder to path-prefix');
  expect((await run({ tasks, 'path-prefix': ['~/tools'] })).lines).toEqual(['[web2] found']);
  expect((await run({ tasks, shell: 'nosuchsh' })).stderr).toContain('Could not start "nosuchsh"');
});

describe('arguments', () => {
  const args = {
    name: { required: true, help: 'whom to greet' },
    times: { type: 'number', default: 1 },
    loud: { type: 'boolean', default: 'True' },
  };
  const tasks = { main: say("${{ args.name }} ${{ args.times }} ${{ args.loud && 'loud' || 'quiet' }}", { args }) };

  test('arrive as text, with their defaults', async () => {
    expect((await run({ tasks }, ['name=a=$(id)', 'loud=false'])).lines).toEqual(['[web2] a=$(id) 1 quiet']);
    const { stdout } = await mustRunCli(project, ['run', '--task', 'main', 'name=b']);
    expect(stdout).toContain('[web2] b 1 loud');
  });

  test.each([
    [[], 'needs a value for name (whom to greet)'],
    [['name=a', 'times=many'], 'times must be a number'],
    [['nmae=a'], /did you mean "name"/i],
  ])('%j is bad input', async (given, message) => {
    const { code, stderr } = await run({ tasks }, given);
    expect(code).toBe(2);
    expect(stderr).toMatch(message);
  });
});

test('a secret arrives unchanged, and shows in no output, log or process list', async () => {
  const secret = 'pa$$ "wo\'rd" \\n `id`\nsecond-line ü';
  const script =
    'printf %s "$TOKEN" > ../../got; echo "$TOKEN"; printf %s "$TOKEN" | base64 -w0; ps axww > ../../ps; echo "$TOKEN" >&2; false';
  const { output } = await run({ tasks: { main: { run: script, roles: ['db'] } } }, ['--secret', 'TOKEN'], {
    env: { TOKEN: secret },
  });
  const log = (await mustRunCli(project, ['log', 'last'])).stdout;
  expect(readFileSync(project.path(nodes[1], 'got'), 'utf8')).toBe(secret);
  expect(log).toContain('[web2] ***');
  for (const text of [output, log, readFileSync(project.path(nodes[1], 'ps'), 'utf8')]) {
    expect(text).not.toMatch(/pa\$\$|second-line|cGEkJCAi/);
  }
});

test('what a node prints cannot act as a workflow command or a terminal escape', async () => {
  const { stdout } = await run({
    tasks: { main: { run: String.raw`printf 'a\r::error::b\n##[error]c\n\033[2Jd'`, roles: ['db'] } },
  });
  expect(stdout.split('\n').slice(1)).toEqual(['[web2] a', '[web2] ::error::b', '[web2] ## [error]c', '[web2] d', '']);
});
