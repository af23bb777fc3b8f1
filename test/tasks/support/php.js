import { readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { freePort, onCleanUp, start, tempDir, tool, waitFor, writeTree } from '../../support/index.js';

const EXTENSIONS = 'ctype fileinfo iconv intl mbstring pdo pdo_sqlite phar posix tokenizer xml dom simplexml'.split(
  ' ',
);

/**
 * Real PHP, PHP-FPM and Composer with settings of their own, in `bin`. Composer stays off the network.
 * `libraries` go on the include path, and `extensions` are more files to load.
 * Offline, Composer will not even clone a folder. `clones` allows that, for a project that has turned Packagist off.
 */
export async function installPhp({ libraries = [], extensions = [], clones = false } = {}) {
  const php = await tool('php');
  const bin = tempDir('php');
  const extension = (name) => php.file(`usr/lib/php/*/${name}.so`);
  const offline = clones ? 'GIT_ALLOW_PROTOCOL=file' : 'COMPOSER_DISABLE_NETWORK=1';
  const launcher = (program) => ({
    content: `#!/bin/sh\n${offline} exec ${join(php.bin, program)} -n -c ${bin}/php.ini "$@"\n`,
    mode: 0o755,
  });
  const shared = dirname(realpathSync(php.file('usr/share/php/Composer')));
  writeTree(bin, {
    'php.ini': [
      ...[...EXTENSIONS.map(extension), ...extensions].map((file) => `extension=${file}`),
      `zend_extension=${extension('opcache')}`,
      `include_path=${['.', ...libraries, shared].join(':')}`,
      // As in production, where it is what keeps old code alive.
      'opcache.validate_timestamps=0',
      'opcache.file_update_protection=0',
    ].join('\n'),
    php: launcher('php'),
    'php-fpm': launcher('php-fpm'),
    composer: {
      content: `#!/usr/bin/env php\n<?php require '${shared}/Composer/autoload.php'; (new Composer\\Console\\Application)->run();\n`,
      mode: 0o755,
    },
  });
  return bin;
}

/** nginx before PHP-FPM, as the node's user, serving `root`. `service` is an init script that reloads PHP-FPM. */
export async function startPhpSite(node, bin, root, scriptRoot = '$document_root') {
  const dir = tempDir('site');
  const port = await freePort();
  const temporary = ['client_body', 'fastcgi', 'proxy', 'scgi', 'uwsgi'].map((kind) => `${kind}_temp_path ${dir}/run;`);
  const parameters = ['REQUEST_URI', 'REQUEST_METHOD', 'QUERY_STRING', 'SERVER_PORT'].map(
    (name) => `fastcgi_param ${name} $${name.toLowerCase()};`,
  );
  writeTree(
    dir,
    {
      'run/': '',
      'fpm.conf': `[global]\npid=${dir}/run/fpm.pid\nerror_log=${dir}/run/fpm.log\n[www]\nlisten=${dir}/run/fpm.sock\npm=static\npm.max_children=1\n`,
      'nginx.conf': `daemon off; master_process off; pid ${dir}/run/nginx.pid; events {}
        http { access_log off; ${temporary.join(' ')}
          server { listen 127.0.0.1:${port}; root ${root};
            location / { ${parameters.join(' ')}
              fastcgi_param SCRIPT_NAME /index.php;
              fastcgi_param SCRIPT_FILENAME ${scriptRoot}/index.php;
              fastcgi_pass unix:${dir}/run/fpm.sock; } } }`,
      'php-fpm': {
        content: `#!/bin/sh
[ "$1" = reload ] || exit 3
starts() { grep -c 'ready to handle' ${dir}/run/fpm.log; }
before=$(starts)
kill -USR2 "$(cat ${dir}/run/fpm.pid)"
while [ "$(starts)" = "$before" ]; do sleep 0.05; done
`,
        mode: 0o755,
      },
    },
    node.owner,
  );
  const asUser = { ...node.owner, cwd: dir, env: { PATH: '/usr/bin:/bin' } };
  const fpm = start(join(bin, 'php-fpm'), ['--nodaemonize', '--fpm-config', join(dir, 'fpm.conf')], asUser);
  start((await tool('nginx')).path, ['-e', 'stderr', '-p', dir, '-c', join(dir, 'nginx.conf')], asUser);

  const url = `http://127.0.0.1:${port}`;
  await waitFor(() => readFileSync(join(dir, 'run/fpm.log'), 'utf8').includes('ready to handle'), {
    what: () => `PHP-FPM: ${fpm.output}`,
  });
  await waitFor(() => fetch(url));
  // Its workers would outlive a master that is killed outright.
  onCleanUp(() => fpm.kill('SIGTERM') && fpm.done);
  return { url, service: join(dir, 'php-fpm'), get: async (path = '/') => (await fetch(url + path)).text() };
}
