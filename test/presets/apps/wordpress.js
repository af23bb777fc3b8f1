import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { onCleanUp, start, tempDir, tool, writeTree } from '../../support/index.js';

/** Debian's WordPress, without Debian's own configuration. */
export async function copyWordpress(dir) {
  const source = (await tool('wordpress')).file('usr/share/wordpress');
  cpSync(source, dir, { recursive: true, verbatimSymlinks: true, filter: (path) => !path.endsWith('.htaccess') });
  writeTree(dir, { 'wp-config.php': '<?php exit("development settings");' });
}

/** Starts an empty MariaDB on a socket of its own. Resolves to a wp-config.php for it. */
export async function startDatabase(owner) {
  const mariadb = await tool('wordpress');
  const dir = join(tempDir('mariadb'), 'run');
  writeTree(dir, { 'data/blog/': '' }, owner);
  const settings = { datadir: `${dir}/data`, socket: `${dir}/sock`, tmpdir: dir, 'innodb-log-file-size': '4M' };
  const flags = Object.entries(settings).map(([name, value]) => `--${name}=${value}`);
  const server = start(mariadb.path, ['--no-defaults', '--skip-networking', '--skip-grant-tables', ...flags], {
    ...owner,
    cwd: dir,
  });
  onCleanUp(() => server.kill('SIGKILL') && server.done);
  await server.waitForOutput('ready for connections');

  const constants = {
    DB_NAME: 'blog',
    DB_USER: 'blog',
    DB_PASSWORD: '',
    DB_HOST: `localhost:${dir}/sock`,
    WP_HTTP_BLOCK_EXTERNAL: '1',
    DISABLE_WP_CRON: '1',
    WP_SITEURL: 'http://127.0.0.1:1',
  };
  const defines = Object.entries(constants).map(([name, value]) => `define('${name}', '${value}');`);
  return `<?php ${defines.join(' ')} $table_prefix = 'wp_'; require_once ABSPATH . 'wp-settings.php';`;
}
