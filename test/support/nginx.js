import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { isRoot } from './account.js';
import { onCleanUp, tempDir } from './clean-up.js';
import { start } from './exec.js';
import { freePort } from './ports.js';
import { libraryPath, tool } from './tools.js';
import { writeTree } from './tree.js';
import { waitFor } from './wait-for.js';

/**
 * Real nginx on loopback, as the node's user, serving the folder `root`. `config` goes into its server block, apart from
 * an `upstream` block at its start.
 *
 * Every deploy on this machine looks for a web server's user by the names of processes. So for an nginx of another user
 * than the nodes', pass a `name` that is no web server's. Otherwise other tests are warned that it cannot write.
 */
export async function startNginx(node, root, config = '', name = 'nginx') {
  const [, upstreams = '', own = ''] = /^(upstream [^}]*\})?(.*)/s.exec(config);
  const [nginx, port] = await Promise.all([tool('nginx'), freePort()]);
  const dir = join(tempDir('nginx'), 'run');
  const temp = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path ${dir}/${kind};`);
  const text = `daemon off; master_process off; pid ${dir}/pid; events {}
    http { access_log off; ${temp.join(' ')} ${upstreams} server { listen 127.0.0.1:${port}; root "${root}"; ${own} } }`;
  writeTree(dir, { 'nginx.conf': text }, node.owner);

  symlinkSync(nginx.root === '/' ? nginx.path : nginx.file('usr/sbin/nginx'), join(dir, name));
  const options = { env: libraryPath(nginx.root), ...(isRoot && node.owner) };
  const server = start(join(dir, name), ['-e', 'stderr', '-p', dir, '-c', 'nginx.conf'], options);
  onCleanUp(() => server.kill('SIGKILL') && server.done);
  const url = `http://127.0.0.1:${port}`;
  await waitFor(() => fetch(url, { method: 'HEAD' }), { what: () => `nginx to listen:\n${server.output}` });
  return { url, port, log: () => server.stderr };
}
