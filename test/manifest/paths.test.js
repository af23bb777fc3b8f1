import { describe, expect, test } from 'vitest';
import { resolvePreview } from '../../src/manifest/resolve/index.ts';
import { load, mistakes, mistakesIn, stageOf } from './load.js';

const at = (path, more) => ({ stages: { production: { nodes: 'web', path, ...more } } });
const one = (text) => [expect.stringContaining(text)];

describe('deploy paths', () => {
  test.each([
    ['/var/www//site/./', '/var/www/site'],
    ["~/my 'sité'/", "~/my 'sité'"],
    ['/var/www', '/var/www'],
    ['/var/lib/site', '/var/lib/site'],
  ])('%s is %s', async (path, expected) => {
    expect((await stageOf(at(path))).targets[0].path).toBe(expected);
  });

  test.each(
    [
      '/',
      '//.',
      '',
      ' ',
      null,
      '~',
      '~/',
      '~/.',
      '~root/a',
      '.',
      'site',
      '$HOME/site',
      '/srv/a/..',
      '/srv/../etc',
      '/srv/a\n',
    ].concat(['/etc', '/usr/', '/var', '/home', '/root', '/tmp', '/usr/bin', '/proc/1', '~/.ssh']),
  )('%j is refused', async (path) => {
    expect(await mistakesIn(at(path))).toEqual(one('stages.production.path: '));
  });

  test.each([
    ['/var/www/${{ env.X }}', { X: '' }, 'is empty'],
    ['/var/www/site${{ env.X }}', { X: '' }, 'is empty'],
    ['/var/www/${{ env.X }}', { X: '.' }, 'would move the path'],
    ['/var/www/${{ env.X }}', { X: '../../etc' }, 'holds ".."'],
    ['/var/www/${{ env.X }}', {}, 'env.X is not set'],
    ['${{ env.X }}', { X: '/etc' }, 'system folder'],
    ['${{ vars.root }}/site', { X: '' }, 'is empty'],
    ['/srv/${{ git.branch }}', {}, 'holds a slash'],
    ['/srv/${{ vars.branch }}', {}, 'holds a slash'],
    ['/srv/${{ pr.number }}', {}, 'is empty'],
    ['/srv/${{ app.name }}', {}, 'Set "app"'],
  ])('%s is refused with %j', async (path, env, expected) => {
    const vars = { root: "/srv/${{ env.X || '' }}", branch: '${{ git.branch }}' };
    expect(await mistakes(stageOf(at(path, { vars }), { env, git: { branch: 'site/shared' } }))).toEqual(one(expected));
  });

  test('expressions that leave it in place work', async () => {
    const vars = { name: "${{ env.NAME || '' }}" };
    const manifest = at("${{ env.ROOT }}/${{ vars.name || 'site' }}-${{ git.branch }}", { vars });
    const stage = await stageOf(manifest, { env: { ROOT: '/srv/www' }, git: { branch: 'main' } });
    expect(stage.targets[0].path).toBe('/srv/www/site-main');
  });
});

describe('paths on one machine', () => {
  const pair = (a, b) => at('/srv/a', { nodes: [a, b].map((node) => ({ host: 'web', ...node })) });

  test.each([
    [{}, { host: 'WEB:22', user: 'other' }, 'one path'],
    [{ path: '/srv/a/b' }, {}, 'nested paths'],
    [{}, { path: '${{ env.X }}' }, 'nested paths'],
  ])('%j and %j are refused', async (a, b, expected) => {
    expect(await mistakes(stageOf(pair(a, b), { env: { X: '/srv/a/shared' } }))).toEqual(one(expected));
  });

  test.each([
    [{}, { port: 2222 }, ['web:22', 'web:2222']],
    [{}, { path: '/srv/ab' }, ['web:/srv/a', 'web:/srv/ab']],
    [{ user: 'a', path: '~/site' }, { user: 'b', path: '~/site' }, ['a@web', 'b@web']],
    [{ name: 'eu', ssh: { jump: 'eu' } }, { ssh: { jump: 'us' } }, ['eu', 'web']],
  ])('%j and %j get names of their own', async (a, b, names) => {
    expect((await stageOf(pair(a, b))).targets.map(({ label }) => label)).toEqual(names);
  });

  test('between stages, a nested path is refused and an equal one is a warning', async () => {
    const stages = (path) => ({ stages: { ...at('/srv/a').stages, staging: { nodes: 'web', path } } });
    expect(await mistakesIn(stages('/srv/a/staging'))).toEqual(one('lies inside that of stage "production"'));
    expect((await load(stages('/srv/a'))).warnings).toMatchObject([{ path: 'stages.staging.path' }]);
  });
});

describe('previews', () => {
  const previews = (path, more) => ({ ...at('/srv/site7'), previews: { nodes: 'web', path, ...more } });
  const resolve = async (manifest, number, branch = 'Fix/Ünïcode') =>
    resolvePreview(await load(manifest), { number, branch }, { env: { ROOT: '/srv/p' }, git: {} });

  test.each([
    '/srv/preview',
    '/srv/${{ pr.slug }}',
    '/srv/${{ git.sha }}',
    '/srv/${{ pr.number }}${{ pr.slug }}',
    '/srv/${{ pr.slug }}-${{ pr.number }}-${{ pr.slug }}',
    '/srv/${{ pr.number > 0 }}',
    '${{ env.ROOT }}',
  ])('%s can be the same for two', async (path) => {
    expect(await mistakesIn(previews(path))).toEqual(one('the same for two pull requests'));
  });

  test.each([
    ['/srv/${{ stage.name }}', '/srv/pr-12'],
    ['/srv/${{ pr.slug }}-${{ pr.number }}', '/srv/fix-unicode-12'],
    ["${{ format('{0}/{1}', env.ROOT, pr.number) }}", '/srv/p/12'],
  ])('%s is %s', async (path, expected) => {
    expect((await resolve(previews(path), 12)).targets[0].path).toBe(expected);
  });

  test("one cannot land on a stage's folder", async () => {
    expect(await mistakes(resolve(previews('/srv/site${{ pr.number }}'), 7))).toEqual(one('is also that of stage'));
  });

  test("one takes neither the stages' path, address nor branch", async () => {
    expect(await mistakesIn({ path: '/srv/b', ...previews() })).toEqual(one('need a "path" of their own'));
    const manifest = {
      url: 'https://example.com',
      branch: 'main',
      ...previews('/srv/${{ pr.number }}', { label: 'show' }),
    };
    expect(await resolve(manifest, 3, 'x')).toMatchObject({
      ...{ name: 'pr-3', environment: 'pr-3', production: false, url: undefined, branches: [] },
      preview: { number: 3, branch: 'x', label: 'show' },
    });
  });
});

describe('shared paths', () => {
  test('are normalised, and one inside a shared folder is dropped', async () => {
    const shared = {
      dirs: ['./var/log/', 'var', { path: 'public/files/', at: 'Data/files' }],
      files: ['var/a', '.env', '.env'],
    };
    expect((await stageOf({ shared })).targets[0].shared).toEqual([
      { kind: 'dir', path: 'var' },
      { kind: 'dir', path: 'public/files', at: 'Data/files' },
      { kind: 'file', path: '.env' },
    ]);
  });

  test.each([
    [{ dirs: '../a' }, 'could leave the release'],
    [{ dirs: 'a/../../b' }, 'could leave the release'],
    [{ dirs: { path: 'a', at: '../releases' } }, 'could leave shared/'],
    [{ dirs: '/storage' }, 'is absolute'],
    [{ dirs: './' }, 'the whole of the release'],
    [{ dirs: 'sites/*/files' }, '"sites/*/files" has a wildcard'],
    [{ files: ['pages/[slug]', 'config/{a,b}.yml'] }, '"config/{a,b}.yml" has a wildcard'],
    [{ files: 'db[0-9].sqlite' }, 'has a wildcard'],
    [{ dirs: 'a', files: 'a' }, '"a" is shared both'],
    [{ files: ['a', 'a/b'] }, '"a/b" lies inside the shared file "a"'],
    [{ dirs: ['a', { path: 'a/b', at: 'c' }] }, '"a/b" lies inside the shared folder "a"'],
    [{ dirs: { path: 'a', at: 'b' }, files: 'b' }, 'a file and a folder at one place'],
  ])('%j is refused', async (shared, expected) => {
    expect(await mistakesIn({ shared })).toEqual(one(expected));
  });
});
