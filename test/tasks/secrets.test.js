import { randomBytes } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { createProject, mustRunCli, runAction, runCli, startNode } from '../support/index.js';

let node;

beforeAll(async () => {
  node = await startNode();
});

const withModule = (source, more = []) =>
  createProject({
    nodes: [node],
    files: { 'index.html': 'one', 'task.mjs': `export default async ({ context: { env }, signal }) => { ${source} }` },
    manifest: { hooks: { update: [...more, { uses: './task.mjs' }] } },
  });

test('the Action deploys with a hundred secrets, one of 48 kB, and shows none by any way out', async () => {
  const big = `hush${randomBytes(36_000).toString('base64')}hush`;
  const many = Array.from({ length: 98 }, (_, index) => `S${index}=hush/${index}(é'\n`).join('');
  const secrets = `${many}BIG=${big}\nJSON<<END\n{\n  "key": [{\n    "is": "hush"\n  }]},\n}\nEND\n`;
  const project = withModule(
    `console.log('logged', env.S1);
     console.error({ nested: env.S2 });
     process.stdout.write('halves ' + env.S3.slice(0, 4));
     await new Promise((resolve) => setTimeout(resolve, 20));
     process.stdout.write(env.S3.slice(4) + '\\n::notice::from a module ' + env.S4 + '\\nunfinished');
     process.emitWarning(env.S5);
     return env.BIG;`,
    [{ run: 'printf %s "$BIG" > big; set -x; echo "$BIG $S7 $JSON"', capture: 'said' }],
  );
  const result = await runAction(project, { inputs: { secrets } });
  const log = result.output.replace(/^::add-mask::.*\n/gm, '');
  expect(result.code, log).toBe(0);
  expect(project.served(node, 'big')).toBe(big);
  for (const line of ['logged ***', '{ nested: "***" }', 'halves ***', '::notice::from a module ***', 'unfinished']) {
    expect(log).toContain(`\n${line}\n`);
  }
  expect(log).toContain('Warning: ***');
  const [run] = (await mustRunCli(project, ['log'])).output.match(/^\d{14}-\w+/m);
  const stored = (await mustRunCli(project, ['log', 'production', run])).output;
  expect(stored).toContain('logged ***');
  const everything = JSON.stringify([log, stored, result.outputs, result.summary, result.state, result.post.output]);
  expect(everything).not.toMatch(/hush|PRIVATE KEY/);
  expect(everything).not.toContain(big.slice(20_000, 20_020));

  // The runner masks each line of what it is given, and drops an output that holds one.
  const masks = [...result.output.matchAll(/^::add-mask::(.*)$/gm)].flatMap(([, text]) => text.split('%0A'));
  expect(masks).toEqual(expect.arrayContaining([big, '"is": "hush"']));
  const outputs = Object.values(result.outputs);
  expect(masks.filter((mask) => outputs.some((output) => output.includes(mask.trim())))).toEqual([]);
  expect(JSON.parse(result.outputs.nodes)).toHaveLength(1);
});

const wait = 'await new Promise((resolve) => signal.addEventListener("abort", resolve))';

test.each([
  ['an uncaught error', `setTimeout(() => { throw new Error(env.TOKEN) }); ${wait}`, 'not caught: Error: ***'],
  ['a stray rejection', `Promise.reject(Object.assign(Object.create(null), { a: env.TOKEN })); ${wait}`, "a: '***'"],
  ['process.exit', 'process.exit(0)', 'called process.exit(0)'],
])('%s fails the run, shows no secret and frees the lock', async (_, source, message) => {
  const project = withModule(source);
  const { code, output } = await runCli(project, ['deploy', '--secret', 'TOKEN'], { env: { TOKEN: 'hush-hush' } });
  expect(output).toContain(message);
  expect(output).not.toMatch(/hush|PRIVATE KEY/);
  expect([code, project.live(node), readdirSync(project.path(node, '.slipway/lock'))]).toEqual([1, undefined, []]);
});

test("what a module's child prints to inherited streams is masked, however it is started", async () => {
  const project = withModule(
    `const { execFileSync, execSync, fork, spawn, spawnSync } = await import('node:child_process');
     const ended = (child) => new Promise((resolve) => child.on('close', resolve));
     const say = (name) => ['-c', 'echo ' + name + ' $TOKEN; printf "%s" "' + name + ' error $TOKEN" >&2'];
     await ended(spawn('sh', say('spawn'), { stdio: 'inherit' }));
     await ended(spawn('sh', say('streams'), { stdio: ['ignore', process.stdout, 2] }));
     await ended(fork('child.mjs'));
     spawnSync('sh', say('spawnSync'), { stdio: 'inherit' });
     execFileSync('sh', say('execFileSync'), { stdio: [0, 1, 2] });
     try { execSync(say('execSync')[1] + '; exit 3', { stdio: 'inherit' }) } catch ({ status }) { console.log('status', status) }
     console.log('kept', execSync('echo $TOKEN', { stdio: ['ignore', 'pipe', 'inherit'] }).length);`,
  );
  project.write({
    'child.mjs': 'console.log("fork", process.env.TOKEN); console.error("fork error", process.env.TOKEN)',
  });
  const { output } = await mustRunCli(project, ['deploy', '--secret', 'TOKEN'], { env: { TOKEN: 'hush-hush' } });
  expect(output).not.toContain('hush');
  for (const name of ['spawn', 'streams', 'fork', 'spawnSync', 'execFileSync', 'execSync']) {
    expect(output).toContain(`${name} ***\n`);
    expect(output).toContain(`${name} error ***\n`);
  }
  expect(output).toMatch(/status 3\n.*kept 10\n/);
});
