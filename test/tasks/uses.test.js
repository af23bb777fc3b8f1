import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { createProject, mustRunCli, runAction, runCli, startNodes } from '../support/index.js';

let nodes;

beforeAll(async () => {
  nodes = await startNodes(2);
});

const using = (source, task, more = {}) =>
  createProject({
    nodes,
    files: { 'index.html': 'one', 'task.mjs': `export default async (slipway) => { ${source} }` },
    manifest: { ...more, hooks: { finalize: [{ uses: './task.mjs', ...task }], ...more.hooks } },
  });

test('the bundled Action loads ES and CommonJS modules, by path and by package name', async () => {
  const body = (name) => `(slipway) => slipway.log('${name} on ' + slipway.node.name)`;
  const files = {
    'deploy/a b#.mjs': `export default ${body('esm')}`,
    'deploy/plain.cjs': `module.exports = ${body('cjs')}`,
    'deploy/compiled.cjs': `exports.__esModule = true; exports.default = ${body('compiled')}`,
    'node_modules/@team/task/package.json': JSON.stringify({ type: 'module', exports: { import: './main.js' } }),
    'node_modules/@team/task/main.js': `export default ${body('package')}`,
    'node_modules/old/index.js': `module.exports = ${body('old')}`,
    'node_modules/old/package.json': '{}',
  };
  const update = ['./deploy/a b#.mjs', './deploy/plain.cjs', './deploy/compiled.cjs', '@team/task', 'old'].map(
    (uses) => ({ uses }),
  );
  const { code, output } = await runAction(createProject({ nodes, files, manifest: { hooks: { update } } }));
  expect(code, output).toBe(0);
  for (const name of ['esm', 'cjs', 'compiled', 'package', 'old']) {
    expect(output.match(new RegExp(`${name} on web\\d`, 'g')).sort()).toEqual([`${name} on web1`, `${name} on web2`]);
  }
});

test('values stay text, bare and in either kind of quotes, on a node and locally', async () => {
  const value = `a 'b' "c" $(touch ran) \`touch ran\` \\ * \${{ git.sha }}`;
  const project = using(
    `const { value } = slipway.inputs;
     for (const run of [slipway.node.run, slipway.local]) {
       const { stdout } = await run\`printf '%s\\n' \${value} "<\${value}>" '<\${value}>' \${[1, 'x y']} "\\\${NONE:-shell}"\`;
       await slipway.node.upload({ text: stdout, to: run === slipway.local ? 'local' : 'remote' });
     }`,
    { with: { value: '${{ env.VALUE }}' } },
  );
  await mustRunCli(project, ['deploy'], { env: { VALUE: value } });
  const expected = [value, `<${value}>`, `<${value}>`, '1', 'x y', 'shell'].join('\n');
  expect([project.served(nodes[1], 'remote'), project.served(nodes[1], 'local')]).toEqual([expected, expected]);
  expect([project.path(nodes[1], 'current/ran'), join(project.dir, 'ran')].filter(existsSync)).toEqual([]);
});

test('on the runner it is called once, and can reach each node, call a task and fire an event', async () => {
  const project = using(
    `slipway.mask('sesame');
     slipway.warn('open sesame');
     const statuses = [];
     for (const node of slipway.nodes) {
       await node.upload({ from: 'index.html', to: node.name });
       statuses.push((await node.run({ allowFailure: true, input: 'web2' })\`test -f "$(cat)"\`).status);
     }
     const greeting = await slipway.task('greet', { who: slipway.context.stage.name });
     await slipway.fire('warmed');
     return { statuses, greeting };`,
    { on: 'runner', events: 'warmed', capture: 'result' },
    {
      tasks: { greet: { local: 'echo hello ${{ args.who }}', args: { who: {} }, capture: true } },
      hooks: { warmed: [{ local: 'echo warm >> log' }], test: [{ local: 'echo ${{ tasks.result }} >> log' }] },
    },
  );
  const { output } = await mustRunCli(project, ['deploy']);
  expect(readFileSync(join(project.dir, 'log'), 'utf8')).toBe(
    'warm\n{"statuses":[1,0],"greeting":"hello production"}\n',
  );
  expect(output).toContain('Warning: open ***');
});

test.each([
  ['halts', `slipway.halt('Not on a Friday.', 'Come back on Monday.')`, /Not on a Friday.\n.*Come back on Monday/],
  ['throws', 'slipway.nothing()', /task.mjs failed: .*not a function\n.*task.mjs:1/],
  ['forgets to await a failing command', 'slipway.node.run`exit 7`', /status 7/],
  ['passes a plain string', `await slipway.node.run('ls')`, /must be a tagged template/],
  ['passes an unset value', 'await slipway.node.run`ls ${slipway.inputs.typo}`', /value in a script is undefined/],
  ['never returns', 'await new Promise(() => {})', /0\.3s/, { timeout: '300ms' }],
  ['does not parse', '(', /Cannot load the module .\/task.mjs/],
  ['is absent', '', /module .\/other.mjs is not a file/, { uses: './other.mjs' }, 2],
  ['is named like a package', '', /write .\/task.mjs/, { uses: 'task.mjs' }, 2],
])('a module that %s stops the deploy', async (_, source, message, task, expected = 1) => {
  const project = using(source, { once: true, ...task });
  const { code, output } = await runCli(project, ['deploy']);
  expect(output).toMatch(message);
  expect([code, project.live(nodes[0])]).toEqual([expected, undefined]);
});

test('a dry run does not load the module', async () => {
  const project = using('(');
  expect((await mustRunCli(project, ['deploy', '--dry-run'])).output).toContain('call the module ./task.mjs');
});
