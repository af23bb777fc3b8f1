import { existsSync, readdirSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { createProject, mustRunCli, startNode, tool, writeTree } from '../support/index.js';
import { installPhp, startPhpSite } from '../tasks/support/php.js';
import { laravelApp } from './apps/laravel.js';
import { installRuby, railsApp } from './apps/rails.js';
import { symfonyApp, symfonyKernel } from './apps/symfony.js';
import { copyWordpress, startDatabase } from './apps/wordpress.js';

// These two fetch Ruby and MariaDB. `npm run test:frameworks` takes them in.
const heavy = test.runIf(process.env.SLIPWAY_ALL_FRAMEWORKS);
const FETCHING = 600_000;

let node;

beforeAll(async () => {
  node = await startNode();
});

async function phpApp(preset, files, { root = 'current/public', extensions, shared }) {
  const libraries = extensions ? [] : [(await tool(preset)).file('usr/share/php')];
  const bin = await installPhp({ libraries, extensions });
  const project = createProject({ nodes: [node], files, manifest: { preset, 'path-prefix': bin } });
  writeTree(project.path(node, 'shared'), shared, node.owner);
  return { project, bin, ...(await startPhpSite(node, bin, project.path(node, root), '$realpath_root')) };
}

/** What a stock application writes while it serves is no drift, whose remedy would name this key. */
async function redeploy(project) {
  const result = await mustRunCli(project, ['deploy']);
  expect(result.output).not.toContain('disposable');
  return result;
}

test(
  'Laravel is migrated, cached and served, and rolled back',
  async () => {
    const shared = { '.env': `GREETING=hello\nDB_DATABASE=${node.file('shop.sqlite')}\n` };
    node.write({ 'shop.sqlite': '' });
    const { project, get } = await phpApp('laravel', laravelApp, { shared });
    await mustRunCli(project, ['deploy']);
    expect(await get()).toBe('one hello 1');
    expect(readdirSync(project.path(node, 'current/bootstrap/cache'))).toEqual(
      expect.arrayContaining(['config.php', 'routes-v7.php', 'events.php']),
    );
    expect(existsSync(project.path(node, 'current/public/storage'))).toBe(true);

    project.write({ 'resources/views/home.blade.php': 'two {{ $orders }}' });
    await redeploy(project);
    expect(readdirSync(project.path(node, 'previous/bootstrap/cache/views'))).not.toEqual([]);
    expect(await get()).toBe('two 1');
    await mustRunCli(project, ['rollback']);
    expect(await get()).toBe('one hello 1');
    expect((await mustRunCli(project, ['run', 'production', 'clear-cache'])).output).toContain('cache cleared');
  },
  FETCHING,
);

test(
  'Symfony is warmed and served, and rolled back',
  async () => {
    const { project, get } = await phpApp('symfony', symfonyApp, {
      shared: { '.env.local': 'APP_ENV=prod\nGREETING=hello\n' },
    });
    await mustRunCli(project, ['deploy']);
    expect(existsSync(project.path(node, 'current/var/cache/prod/App_KernelProdContainer.php'))).toBe(true);
    expect(await get()).toBe('one prod hello');
    project.write(symfonyKernel('two'));
    await redeploy(project);
    expect(await get()).toBe('two prod hello');
    await mustRunCli(project, ['rollback']);
    expect(await get()).toBe('one prod hello');
    expect((await mustRunCli(project, ['run', 'production', 'clear-cache'])).output).toContain('successfully cleared');
  },
  FETCHING,
);

heavy(
  'WordPress keeps its settings and uploads from one release to the next',
  async () => {
    const { file } = await tool('wordpress');
    const extensions = ['mysqlnd', 'mysqli'].map((name) => file(`usr/lib/php/*/${name}.so`));
    const shared = { 'wp-config.php': await startDatabase(node.owner) };
    const { project, bin } = await phpApp('wordpress', {}, { root: 'current', extensions, shared });
    await copyWordpress(project.dir);
    const wordpress = async (code) =>
      (await node.run(`cd ${project.path(node, 'current')} && ${bin}/php <<'END'\n<?php ${code}\nEND`)).output;

    await mustRunCli(project, ['deploy']);
    await wordpress(`define('WP_INSTALLING', true); function wp_mail() {}
    require './wp-load.php'; require './wp-admin/includes/upgrade.php';
    wp_install('Journal', 'admin', 'admin@example.com', false);
    update_option('photo', _wp_relative_upload_path(wp_upload_bits('photo.txt', null, 'kept')['file']));`);
    await redeploy(project);
    const read = `require './wp-load.php'; echo get_option('blogname'), ' ', file_get_contents(wp_upload_dir()['basedir'] . '/' . get_option('photo'));`;
    expect(await wordpress(read)).toMatch(/Journal kept$/);
    await mustRunCli(project, ['run', 'production', 'clear-cache']);
  },
  FETCHING,
);

heavy(
  'Rails gets its gems from Bundler, and is migrated once',
  async () => {
    const { bin, gems } = await installRuby();
    const project = createProject({
      nodes: [node],
      files: railsApp,
      manifest: { preset: 'rails', 'path-prefix': bin },
    });
    writeTree(project.path(node, 'shared/vendor/bundle'), gems, node.owner);
    expect((await mustRunCli(project, ['deploy'])).output).toContain('Orders: migrated');

    project.write({ 'Gemfile.lock': project.served(node, 'Gemfile.lock') });
    const { output } = await redeploy(project);
    expect(output).toContain('Bundle complete!');
    expect(output).not.toMatch(/Orders: migrated|no lock file/);
    expect(project.served(node, 'tmp/restart.txt')).toBe('');
    await mustRunCli(project, ['run', 'production', 'clear-cache']);
  },
  FETCHING,
);
