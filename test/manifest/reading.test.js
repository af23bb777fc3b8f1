import { describe, expect, test } from 'vitest';
import { loadManifest } from '../../src/manifest/load.ts';
import { tempDir, writeTree } from '../support/index.js';
import { mistakesIn, stageOf } from './load.js';

const STAGE = 'stages:\n  production:\n    nodes: [deploy@example.com]\n    path: /var/www/café\n';
const CLEAN = `${STAGE}hooks:\n  update:\n    - run: |\n        one\n        two\n`;

describe('finding the file', () => {
  const loadFrom = (files, file) => {
    const workspace = tempDir('manifest');
    writeTree(workspace, files);
    return loadManifest({ workspace, file });
  };

  test.each(['slipway.yml', 'slipway.yaml', '.github/slipway.yml', '.github/slipway.yaml'])('%s', async (name) => {
    expect((await loadFrom({ [name]: STAGE })).file).toBe(name);
  });

  test('none, two, or a named one that is missing', async () => {
    await expect(loadFrom({})).rejects.toMatchObject({ exitCode: 2, remedy: expect.stringContaining('slipway init') });
    await expect(loadFrom({ 'slipway.yml': STAGE, 'slipway.yaml': STAGE })).rejects.toThrow('Both');
    await expect(loadFrom({ 'slipway.yml': STAGE }, 'other.yml')).rejects.toThrow('other.yml: there is no such file');
  });
});

test.each([
  ['a byte-order mark', `\uFEFF${CLEAN}`],
  ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['CR', CLEAN.replaceAll('\n', '\r')],
  ['UTF-16LE', Buffer.from(`\uFEFF${CLEAN}`, 'utf16le')],
  ['UTF-16LE without a mark', Buffer.from(CLEAN, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\uFEFF${CLEAN}`, 'utf16le').swap16()],
  ['document markers', `---\n${CLEAN}...\n`],
])('a file with %s reads as a clean one', async (_, written) => {
  const stage = await stageOf(written);
  expect(stage.targets[0].path).toBe('/var/www/café');
  expect(stage.hooks.get('update')[0].task.script).toBe('one\ntwo\n');
});

test('values keep their spelling, and numbers may be quoted', async () => {
  const vars =
    'vars: { php: 8.10, zip: 01234, sha: 1e10, country: no, on: True, big: 12345678901234567890, 8.10: key }';
  const [target] = (await stageOf(`${STAGE}${vars}\nssh: { port: "22" }\nkeep: "3"\nwritable: { chmod: 0775 }`))
    .targets;
  expect(target.vars).toEqual({
    ...{ php: '8.10', zip: '01234', sha: '1e10', country: 'no', on: 'True' },
    ...{ big: '12345678901234567890', '8.10': 'key' },
  });
  expect([target.node.ssh.port, target.keep, target.writable.chmod]).toEqual([22, 3, '0775']);
});

test('anchors, merge keys and x- keys', async () => {
  const stage = await stageOf(`
x-a: &a { keep: 2, reuse: hardlink }
x-b: &b { keep: 3, transfer: tar, path: /srv/b }
stages:
  production: { path: /srv/own, <<: [*a, *b], nodes: web, x-note: 1, vars: { x-kept: yes } }`);
  expect(stage.targets[0]).toMatchObject({ path: '/srv/own', keep: 2, transfer: 'tar' });
  expect(stage.targets[0].vars).toEqual({ 'x-kept': 'yes' });
});

test.each([
  ['stages:\n\tproduction: {}', /^slipway.yml:2:1: .*tab/],
  ['stages:\n\u00a0 production: {}', /^slipway.yml:2:1: .*special space/],
  [`app:\u00a0shop\n${STAGE}`, /^slipway.yml:1:1: .*special space/],
  [Buffer.from(STAGE, 'latin1'), /^slipway.yml:4:23: .*UTF-8/],
  ['', /:1:1: The file is empty/],
  ['# nothing yet\n', /The file is empty/],
  ['- a', /Expected a map, but found a list/],
  [`${STAGE}keep: 1\nkeep: 2`, /:6:1: The key "keep" is given twice/],
  [`${STAGE}---\nkeep: 2`, /:6:1: A second YAML document/],
  [`${STAGE}exclude: [*.map]`, /:5:11: .*in quotes/],
  [`${STAGE}exclude:\n  - !keep.txt`, /:6:5: .*in quotes/],
  [`${STAGE}tasks: { a: { run: echo \${{ git.sha }} } }`, /:5:\d+: .*in quotes/],
  [`${STAGE}vars: { __proto__: x }`, /:5:9: This cannot be a key/],
  [`${STAGE}record: no`, /:5:9: record: Expected true or false, but found "no"/],
  [`${STAGE}x-a: &a { kep: 1 }\n<<: *a`, /:5:11: kep: Unknown key "kep". Did you mean "keep"/],
])('%j is refused with its place and cause', async (written, expected) => {
  expect(await mistakesIn(written)).toEqual([expect.stringMatching(expected)]);
});

const doubling = (count, first, next) =>
  Array.from({ length: count }, (_, index) => (index === 0 ? first : next(index, index - 1))).join('\n');

test.each([
  ['size', `${STAGE}#${'x'.repeat(1024 * 1024)}`, 'larger than 1 MiB'],
  ['nesting in brackets', `x-a: ${'['.repeat(500_000)}`, 'nested more than 40 deep'],
  ['nesting in blocks', `x-a:\n  ${'- '.repeat(200_000)}a`, 'nested more than 40 deep'],
  ['an alias in its own anchor', 'x-a: &a [*a]', 'nested more than 40 deep'],
  ['aliases', doubling(30, 'x-0: &a0 a', (n, last) => `x-${n}: &a${n} [*a${last}, *a${last}]`), '100000 values'],
  ['aliases of long text', `x-a: &a ${'x'.repeat(100_000)}\nx-b: [${'*a,'.repeat(50)}]`, '4194304 characters'],
  [
    'variables',
    `${STAGE}vars:\n${doubling(35, '  v0: ab', (n, last) => `  v${n}: \${{ vars.v${last} }}\${{ vars.v${last} }}`)}`,
    'grows past',
  ],
  [
    'nodes',
    { stages: { big: { path: '/srv/a', nodes: Array.from({ length: 1001 }, (_, n) => `web${n}`) } } },
    'at most 1000 nodes',
  ],
])('the limit on %s', async (_, written, expected) => {
  expect((await mistakesIn(written))[0]).toContain(expected);
});

test('a stage may have 1000 nodes', async () => {
  const nodes = Array.from({ length: 1000 }, (_, n) => `web${n}`);
  expect((await stageOf({ preset: 'laravel', stages: { big: { path: '/srv/a', nodes } } })).targets).toHaveLength(1000);
});

const numbered = (count, entry) => Object.fromEntries(Array.from({ length: count }, (_, n) => entry(n)));

test('the limits on targets, extended files and chains of tasks', async () => {
  const nodes = Array.from({ length: 1000 }, (_, n) => `web${n}`);
  expect(await mistakesIn({ nodes, stages: numbered(21, (n) => [`s${n}`, {}]) })).toEqual([
    expect.stringContaining('more than 20000'),
  ]);
  const files = numbered(60, (n) => [`${n}.yml`, `extends: ${n + 1}.yml`]);
  expect(await mistakesIn({ extends: '0.yml' }, files)).toEqual([expect.stringContaining('At most 50 files')]);
  const tasks = { ...numbered(150, (n) => [`t${n}`, { steps: [`t${n + 1}`, `t${n + 1}`] }]), t150: { run: 'x' } };
  expect((await mistakesIn({ tasks, hooks: { test: 't0' } }))[0]).toContain('more than 100 deep');
});
