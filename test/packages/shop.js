import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { createProject, exec, ROOT } from '../support/index.js';

export const example = (name) => parse(readFileSync(join(ROOT, 'examples/packages', name), 'utf8'));

/** A package in a git repository of its own, released as 1.0.0. Its one file says which commit it is. */
export function createPackage(name, require = {}) {
  const files = { 'composer.json': JSON.stringify({ name, require }), says: 'released' };
  const repository = createProject({ manifest: false, files, git: true });
  repository.git('tag', '1.0.0');
  return Object.assign(repository, {
    /** Commits to a branch, which is made if need be. */
    push(branch, more) {
      repository.git('checkout', '--quiet', ...(repository.git('branch', '--list', branch) ? [] : ['-b']), branch);
      const commit = repository.commit(more);
      repository.git('checkout', '--quiet', 'main');
      return commit;
    },
  });
}

/** A project that has locked these packages with real Composer. `php` is from `installPhp`. */
export async function createShop(php, packages, require, nodes = []) {
  const repositories = [...packages.map(({ dir }) => ({ type: 'git', url: dir })), { 'packagist.org': false }];
  const files = { 'composer.json': JSON.stringify({ require, repositories }), '.gitignore': 'vendor\n' };
  const shop = createProject({ nodes, files, manifest: false, git: true });
  const identity = '[user]\nname = tester\nemail = tester@example.com\n';
  shop.write({ '../home/.gitconfig': identity });
  const env = { PATH: `${php}:${process.env.PATH}`, COMPOSER_ALLOW_SUPERUSER: '1' };
  const composer = (...args) => exec(join(php, 'composer'), args, { cwd: shop.dir, env: { ...env, HOME: shop.home } });
  await composer('update', '--no-install');
  shop.commit();
  return Object.assign(shop, { env, composer });
}
