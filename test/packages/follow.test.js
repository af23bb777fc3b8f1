import { readdirSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { requirement } from '../../src/engine/packages/lock-file.js';
import { hasBranch } from '../../src/engine/packages/resolve.js';
import { startGitHub } from '../support/github.js';
import { mustRunCli, runAction, runCli, start, startNode } from '../support/index.js';
import { installPhp } from '../tasks/support/php.js';
import { createPackage, createShop, example } from './shop.js';

const packages = { match: 'acme/*' };
let api;
let node;
let shop;
let cart;
let commits;
beforeAll(async () => {
  const php = await installPhp({ clones: true });
  [node, api] = await Promise.all([startNode({ path: [php, '/usr/bin', '/bin'] }), startGitHub()]);
  // The repositories belong to whoever runs the tests.
  node.write({ '.gitconfig': '[safe]\ndirectory = *\n' });
  const [core, mail, other] = ['acme/core', 'acme/mail', 'other/log'].map((name) => createPackage(name));
  cart = createPackage('acme/cart', { 'acme/core': '^1.0' });
  shop = await createShop(
    php,
    [cart, core, mail, other],
    { 'acme/cart': '^1.0', 'acme/mail': '^1.0', 'other/log': '^1.0' },
    [node],
  );

  const push = (repository) => repository.push('feature/search', { says: 'search' });
  commits = { 'acme/cart': push(cart), 'acme/core': push(core) };
  push(other);
  mail.commit({ says: 'newer' });
  mail.git('tag', '1.1.0');
  shop.git('checkout', '--quiet', '-b', 'feature/search');
});
afterAll(() => api.close());

const at = (name, settings) => ({ nodes: [shop.entry(node, { path: shop.path(node, name) })], ...settings });
const installed = (name) =>
  ['acme/cart', 'acme/core', 'acme/mail', 'other/log'].map((each) =>
    node.read(shop.path(node, name, 'current/vendor', each, 'says')),
  );
const FOLLOWING = ['search', 'search', 'released', 'released'];

test('the example installs what has the branch from it, records the commits, and leaves the checkout alone', async () => {
  const manifest = example('slipway.yml');
  shop.configure({ ...manifest, stages: { staging: { ...manifest.stages.staging, ...at('staging') } } });
  shop.commit();
  const { stage, secrets } = example('staging.yml').jobs.deploy.steps.at(-1).with;
  const inputs = { stage, secrets: secrets.replace(/\$\{\{.*\}\}/, '{"bearer":{"packages.example":"hunter-two"}}') };
  const env = { ...api.env, ...shop.env, GITHUB_REF: 'refs/heads/feature/search' };
  const { code, output, outputs } = await runAction(shop, {
    inputs,
    env,
    token: api.token,
    eventName: 'workflow_dispatch',
  });
  expect(code, output).toBe(0);
  expect(output).toContain(`acme/core follows feature/search, at ${commits['acme/core'].slice(0, 7)}`);
  expect(installed('staging')).toEqual(FOLLOWING);

  const record = (id) => JSON.parse(node.read(shop.path(node, 'staging/.slipway/records', `${id}.json`)));
  expect(record(outputs.release).packages).toEqual(commits);
  expect(api.active('staging')[0].payload.packages).toEqual(commits);
  expect(shop.git('status', '--porcelain', '--ignored')).toBe('');
  expect(readdirSync(shop.tmp).filter((name) => name.startsWith('slipway-packages'))).toEqual([]);

  // The same commit with a newer package is another version, so a rollback has somewhere to go.
  cart.push('feature/search', { says: 'search again' });
  await mustRunCli(shop, ['deploy'], { env: shop.env });
  expect(installed('staging')[0]).toBe('search again');
  await mustRunCli(shop, ['rollback']);
  expect(installed('staging')).toEqual(FOLLOWING);
  cart.push('feature/search', { says: 'search' });
});

test('a preview built on the runner follows too, and no other stage is given that build', async () => {
  const hooks = { package: [{ local: 'composer install --no-interaction' }] };
  const stages = { staging: at('first', { packages }), production: at('second') };
  shop.configure({ hooks, stages, previews: at('pr-${{ pr.number }}', { packages }) });
  shop.commit();
  await mustRunCli(shop, ['preview', '7', '--branch', 'feature/search'], { env: shop.env });
  expect(installed('pr-7')).toEqual(FOLLOWING);
  expect(shop.git('status', '--porcelain')).toBe('');

  const { code, output } = await runCli(shop, ['rollout'], { env: shop.env });
  expect([code, output]).toEqual([1, expect.stringContaining('does not have acme/cart, acme/core at the commit')]);
  expect(installed('first')).toEqual(FOLLOWING);
  expect(readdirSync(shop.path(node, 'second'))).not.toContain('current');
});

test('a branch that no package has changes nothing; one that cannot be installed stops the deploy', async () => {
  shop.configure({
    exclude: ['/vendor'],
    hooks: example('slipway.yml').hooks,
    stages: { staging: at('staging', { packages }) },
  });
  shop.git('checkout', '--quiet', '-b', 'search');
  // Without PHP on the PATH, and over a release whose lock file was replaced.
  expect((await mustRunCli(shop, ['deploy'])).output).toContain('none has a branch search');
  expect(installed('staging')).toEqual(Array(4).fill('released'));

  cart.push('search', { 'composer.json': JSON.stringify({ name: 'acme/cart', require: { 'acme/mail': '^1.1' } }) });
  expect((await runCli(shop, ['deploy'], { without: ['composer'] })).output).toContain('needs Composer 2');
  const { code, output } = await runCli(shop, ['deploy'], { env: shop.env });
  expect([code, output]).toEqual([1, expect.stringContaining('acme/cart cannot follow search')]);
  expect(installed('staging')).toEqual(Array(4).fill('released'));
});

test('Composer is asked where git cannot read the repository', async () => {
  const local = async ({ text }) => {
    const { code, stdout } = await start('sh', ['-c', text], { cwd: shop.dir, env: { ...shop.env, HOME: shop.home } })
      .done;
    return { status: code, stdout };
  };
  const has = (name) => hasBranch(local, { name, repository: `${shop.dir}/missing` }, 'feature/search');
  expect([await has('acme/core'), await has('acme/mail')]).toEqual([true, false]);
  await expect(has('acme/gone')).rejects.toThrow('Could not find out whether acme/gone');
});

test.each([
  ['fix#1', '1.2.0', 'dev-fix+1 as 1.2.0'],
  ['2.x', 'v1.2.0', '2.x-dev as v1.2.0'],
  ['v2.1', '2.1.3', 'v2.1.x-dev as 2.1.3'],
  ['main', 'dev-main', 'dev-main'],
])('the branch %s of a package locked at %s', (branch, version, expected) => {
  expect(requirement({ version }, branch)).toBe(expected);
});
