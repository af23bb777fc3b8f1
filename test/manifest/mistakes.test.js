import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { load, mistakesIn, STAGES, stageOf } from './load.js';

test('every mistake is reported at once, and none that only follows from another', async () => {
  const manifest = `keeep: 3
transfer: rsnyc
vars: { php: php }
tasks:
  broken: { rnu: make }
  greet: { run: 'echo \${{ vars.phpp }}', retries: many, roles: dbb }
hooks:
  verfy: [broken, gret]
stages:
  staging:
    nodes: [5.5.5.5:99999, [], { host: b, prot: 22, roles: db }]
    pth: /srv/a
  production:
    nodes: [c]
`;
  expect(await mistakesIn(manifest)).toEqual([
    'slipway.yml:1:1: keeep: Unknown key "keeep". Did you mean "keep"?',
    'slipway.yml:2:11: transfer: Expected one of auto, rsync, tar, git, svn, but found "rsnyc". Did you mean "rsync"?',
    expect.stringMatching(/^slipway.yml:5:3: tasks.broken: A task needs one of: .* Did you mean "run"\?$/),
    'slipway.yml:6:17: tasks.greet.run: Unknown name "vars.phpp". Did you mean "vars.php"?',
    'slipway.yml:6:51: tasks.greet.retries: Expected a whole number from 0 to 1000, but found "many".',
    'slipway.yml:6:64: tasks.greet.roles: Unknown role "dbb". Did you mean "db"?',
    'slipway.yml:8:3: hooks.verfy: Unknown event "verfy". Did you mean "verify"?',
    'slipway.yml:8:19: hooks.verfy[1]: Unknown task "gret". Did you mean "greet"?',
    'slipway.yml:11:13: stages.staging.nodes[0]: "99999" is not a port from 1 to 65535.',
    'slipway.yml:11:28: stages.staging.nodes[1]: Expected text, or a map, but found a list.',
    'slipway.yml:11:43: stages.staging.nodes[2].prot: Unknown key "prot". Did you mean "port"?',
    'slipway.yml:12:5: stages.staging.pth: Unknown key "pth". Did you mean "path"?',
    'slipway.yml:13:3: stages.production: No "path" is set for stage "production": the folder on the nodes to deploy to.',
  ]);
});

const task = (written) => ({ tasks: { t: { run: 'true', ...written } } });
const stage = (settings) => ({ stages: { production: { ...STAGES.production, ...settings } } });

test.each([
  ['no stage', { stages: {} }, 'There is no stage'],
  ['no node', stage({ nodes: [] }), 'There is no node'],
  ["another tool's key", { stages: { p: { hosts: ['a'], path: '/srv/a' } } }, 'Did you mean "nodes"'],
  ['an ssh key on the node', stage({ nodes: { host: 'a', jump: 'b' } }), 'It belongs under "ssh"'],
  ['a misspelt preset', { preset: 'laravl', skip: 'view-cache' }, 'Did you mean "laravel"'],
  ['a key without a value', stage({ branch: null }), 'has no value'],
  ['a lease under a second', { lock: { lease: '10ms' } }, 'at least 1s'],
  ['an empty batch', { batch: '0%' }, 'a share such as 50%'],
  ['a URL without a scheme', stage({ url: 'example.com' }), 'is not a URL'],
  ['a host that is an option', stage({ nodes: '-oProxyCommand=x' }), 'is not an address'],
  ['a path in an address', stage({ nodes: 'a@b:/srv/a' }), 'Give the folder as "path"'],
  ['two ports', stage({ nodes: { host: 'a:22', port: 23 } }), 'two ports: 22 and 23'],
  ['a name used twice', stage({ nodes: ['a', 'b'].map((host) => ({ host, name: 'web' })) }), 'are named "web"'],
  ['a name that is the host of another', stage({ nodes: [{ host: 'a', name: 'web' }, 'web'] }), 'are named "web"'],
  ['a key file given as the key', { ssh: { key: '~/.ssh/id' } }, 'ssh.key-file'],
  ['acl without a user', { writable: { paths: 'a', mode: 'acl' } }, 'needs writable.user'],
  ['svn without a URL', { transfer: 'svn' }, 'svn needs "repository"'],
  ['two kinds', task({ local: 'true' }), 'has run and local'],
  ["another kind's key", task({ verb: 'reload' }), 'Unknown key "verb"'],
  ['sudo: yes', task({ sudo: 'yes' }), 'true, false or a user name'],
  ['a role in concurrency', task({ concurrency: { www: 2 } }), 'Unknown role "www"'],
  ['a default of the wrong type', task({ args: { n: { type: 'number', default: 'x' } } }), 'not a number'],
  [
    'a hook that needs an argument',
    { ...task({ args: { n: { required: true } } }), hooks: { test: 't' } },
    'cannot give',
  ],
  ['capture without a name', { hooks: { test: { run: 'x', capture: true } } }, 'capture: <name>'],
  ['a command in place of a task', { hooks: { test: 'npm test' } }, 'write "run: npm test"'],
  ['an event the wrong way round', { hooks: { 'after:switch': [] } }, 'Did you mean "switch.after"'],
  ['an event of no task', { hooks: { 'backup.before': [] } }, 'Unknown event'],
  ['skipping no task', { skip: 'nothing' }, 'Unknown task "nothing"'],
  ['a task named like a built-in property', { hooks: { test: 'constructor' } }, 'Unknown task'],
  ['a cycle of steps', { tasks: { a: { steps: 'b' }, b: { steps: [{ steps: 'a' }] } } }, 'cycle: a → b → a'],
  [
    'a cycle of hooks',
    { tasks: { a: { run: 'x' }, b: { steps: 'a' } }, hooks: { 'a.after': 'b' } },
    'cycle: (a.after) → b → a',
  ],
  ['a cycle through a module', { hooks: { again: { uses: './m.js', events: 'again' } } }, 'cycle'],
  ['a cycle of variables', { vars: { a: '${{ vars.b }}', b: '${{ vars.a }}' } }, 'cycle: a → b → a'],
  ['an open expression', task({ run: 'echo ${{ git.sha' }), 'not closed'],
  ['a misspelt context', task({ cwd: '${{ relase.path }}' }), 'Did you mean "release"'],
  ['a misspelt name in env', { env: { A: '${{ release.pth }}' } }, 'Did you mean "release.path"'],
  ['a misspelt name in a setting', stage({ url: 'https://${{ stage.nam }}' }), 'Did you mean "stage.name"'],
  ["the workflow's secrets", task({ env: { A: '${{ secrets.A }}' } }), '${{ env.NAME }}'],
  [
    'an argument of another task',
    { tasks: { a: { run: 'x', args: { n: {} } }, b: { run: '${{ args.n }}' } } },
    '"args.n"',
  ],
  ['output that nothing captures', task({ if: "tasks.version == '1'" }), '"capture"'],
  ['a condition that is always true', task({ if: "${{ stage.name }} == 'a'" }), 'always be true'],
  ['an expression where a script cannot carry it', task({ run: "echo $'${{ git.sha }}'" }), 'cannot stand'],
  ['the changelog in a setting', { vars: { a: '${{ git.changelog }}' } }, 'not known yet'],
  ['the release in a setting', { vars: { a: '${{ release.id }}' } }, 'not known yet'],
  [
    'a variable that one stage lacks',
    {
      hooks: { test: { run: '${{ vars.a }}' } },
      stages: { ...STAGES, qa: { nodes: 'b', path: '/srv/a', vars: { a: 1 } } },
    },
    'vars.a is not set for example.com in stage "production"',
  ],
])('%s', async (_, manifest, expected) => {
  expect(await mistakesIn(manifest)).toEqual([expect.stringContaining(expected)]);
});

test('a stage must be named where there are several', async () => {
  const manifest = { stages: { staging: { nodes: 'a', path: '/srv/a' }, ...STAGES } };
  expect((await load(manifest)).stageNames).toEqual(['staging', 'production']);
  await expect(stageOf(manifest)).rejects.toMatchObject({ exitCode: 2, remedy: 'Name one of: staging, production.' });
  await expect(stageOf(manifest, { name: 'prod' })).rejects.toThrow('Did you mean "production"?');
});

test('however a manifest is damaged, it loads or its mistakes are named', async () => {
  const full = parse(readFileSync(new URL('full.yml', import.meta.url), 'utf8'));
  const paths = (value, path = []) =>
    typeof value === 'object'
      ? Object.keys(value).flatMap((key) => [[...path, key], ...paths(value[key], [...path, key])])
      : [];
  const junk = fc.constantFrom(
    undefined,
    null,
    '',
    0,
    true,
    [],
    {},
    [[]],
    [null],
    { a: null },
    '${{',
    '${{ vars }}',
    '${{ env.X }}',
    'toString',
  );
  const damage = fc.array(fc.tuple(fc.constantFrom(...paths(full)), junk), { minLength: 1, maxLength: 4 });
  const property = fc.asyncProperty(damage, async (changes) => {
    const manifest = structuredClone(full);
    for (const [path, value] of changes) {
      const parent = path.slice(0, -1).reduce((inner, key) => inner?.[key], manifest);
      if (typeof parent === 'object' && parent) parent[path.at(-1)] = structuredClone(value);
    }
    const error = await load(manifest).then(
      () => undefined,
      (thrown) => thrown,
    );
    if (error) expect(error.message).toMatch(/^The manifest has .*:(\nslipway.yml:\d+:\d+: (?!.*undefined).+)+$/);
  });
  await fc.assert(property, { seed: 6, numRuns: 80 });
});
