import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject, freePort, mustRunCli, runCli, startNode } from '../support/index.js';
import { installPhp } from '../tasks/support/php.js';
import { createPackage, createShop, example } from './shop.js';

test("a feature's way through the example's packages, with no server to be reached", async () => {
  const [cart, mail, other] = ['acme/cart', 'acme/mail', 'other/log'].map((name) => createPackage(name));
  const shop = await createShop(await installPhp({ clones: true }), [cart, mail, other], {
    'acme/cart': '^1.0',
    'acme/mail': '^1.0',
    'other/log': '^1.0',
  });
  const manifest = example('slipway.yml');
  const staging = { ...manifest.stages.staging, nodes: [`127.0.0.1:${await freePort()}`] };
  shop.configure({ ...manifest, preset: ['symfony', ...manifest.preset], stages: { staging } });
  await shop.composer('install', '--prefer-source');
  const args = (task, ...more) => ['run', 'staging', `packages-${task}`, ...more];
  const must = (...words) => mustRunCli(shop, args(...words), { env: shop.env });
  const refusal = async (...words) => {
    const { code, output } = await runCli(shop, args(...words), { env: shop.env });
    expect(code, output).toBe(1);
    return output;
  };
  const git = (name, ...words) => shop.git('-C', `vendor/${name}`, ...words);
  const branches = () => ['acme/cart', 'acme/mail', 'other/log'].map((name) => git(name, 'branch', '--show-current'));
  const says = (name) => readFileSync(join(shop.dir, 'vendor', name, 'says'), 'utf8');

  cart.push('search', { says: 'search' });
  shop.write({ 'vendor/acme/mail/draft': 'unsaved' });
  for (const words of [
    ['checkout', 'branch=search'],
    ['merge', 'branch=search'],
    ['update'],
    ['run', 'command=rm says'],
  ]) {
    expect(await refusal(...words)).toContain('Uncommitted work: acme/mail.');
  }
  expect([branches(), says('acme/cart')]).toEqual([['', '', ''], 'released']);
  expect((await must('run', "command=git status --short; echo 'in' $(basename $PWD)", 'dirty=true')).output).toMatch(
    /in cart\n.*\?\? draft\n.*in mail\n(?!.*log)/s,
  );
  rmSync(join(shop.dir, 'vendor/acme/mail/draft'));

  expect(await refusal('merge', 'branch=search')).toContain('On no branch: acme/cart.');
  expect(await refusal('checkout', 'branch=serach')).toContain('No package has a branch serach');
  await must('checkout', 'branch=search', 'create=true');
  expect([branches(), says('acme/cart')]).toEqual([['search', 'search', ''], 'search']);

  cart.push('clash', { says: 'clash' });
  mail.push('clash', { says: 'merged' });
  expect(await refusal('merge', 'branch=clash')).toContain('Failed in: acme/cart');
  expect([says('acme/cart'), git('acme/cart', 'status', '--porcelain'), says('acme/mail')]).toEqual([
    'search',
    '',
    'merged',
  ]);

  cart.push('search', { says: 'pulled' });
  other.commit({ says: 'newer' });
  other.git('tag', '1.1.0');
  cart.commit({ says: 'newer' });
  cart.git('tag', '1.1.0');
  git('acme/mail', 'commit', '--allow-empty', '--message', 'Keep this');
  expect(await refusal('update')).toContain('Commits that are not pushed: acme/mail.');
  await must('update', 'match=acme/cart other/*');
  expect([says('acme/cart'), says('other/log')]).toEqual(['pulled', 'newer']);
});

test('a local task connects only for what the nodes alone know, and --help shows its arguments', async () => {
  const node = await startNode();
  const tasks = {
    greet: {
      description: 'Say hello',
      local: 'echo "hello ${{ args.name }}"',
      args: { name: { required: true, help: 'whom' } },
    },
    both: { steps: [{ local: 'echo first' }, { local: 'echo second' }] },
    live: { local: 'echo "live: $LIVE"' },
    root: { local: 'echo "root: ${{ paths.root }}"' },
  };
  const project = createProject({ nodes: [node], manifest: { tasks, env: { LIVE: '${{ release.id }}' } } });
  const said = async (...words) => (await mustRunCli(project, ['run', 'production', ...words])).output;
  expect(await said('greet', 'name=you')).toContain('hello you');
  expect(await said('both')).toMatch(/first\n.*second\n/s);
  const help = await said('greet', '--help');
  expect(help).toMatch(/slipway run production greet name=….*Say hello.*name=<string> +whom \(required\)/s);
  expect(await said('--help')).toContain('--task <name>');
  expect(await runCli(project, ['run', 'production', 'gret', '-h'])).toMatchObject({
    code: 2,
    output: expect.stringContaining('"greet"'),
  });
  expect(node.log()).not.toContain('Connection');
  expect(node.log()).not.toContain('Accepted');

  expect(await said('root')).toContain(`root: ${project.path(node)}`);
  expect((await runCli(project, ['run', 'production', 'live'])).output).toContain('no live release');
  await mustRunCli(project, ['deploy']);
  expect(await said('live')).toContain(`live: ${project.live(node)}`);
});
