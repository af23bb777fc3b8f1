import { join } from 'node:path';
import { isRoot } from './account.js';
import { onCleanUp, tempDir } from './clean-up.js';
import { start } from './exec.js';
import { freePort } from './ports.js';
import { tool } from './tools.js';
import { writeTree } from './tree.js';
import { waitFor } from './wait-for.js';

/** Real nginx on loopback, as the node's user, serving the folder `root`. `config` goes into its server block. */
export async function startNginx(node, root, config = '') {
  const [nginx, port] = await Promise.all([tool('nginx'), freePort()]);
  const dir = join(tempDir('nginx'), 'run');
  const temp = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((name) => `${name}_temp_path ${dir}/${name};`);
  const text = `daemon off; master_process off; pid ${dir}/pid; events {}
    http { access_log off; ${temp.join(' ')} server { listen 127.0.0.1:${port}; root "${root}"; ${config} } }`;
  writeTree(dir, { 'nginx.conf': text }, node.owner);

  const server = start(nginx.path, ['-e', 'stderr', '-p', dir, '-c', 'nginx.conf'], isRoot ? node.owner : {});
  onCleanUp(() => server.kill('SIGKILL') && server.done);
  const url = `http://127.0.0.1:${port}`;
  await waitFor(() => fetch(url, { method: 'HEAD' }), { what: () => `nginx to listen:\n${server.output}` });
  return { url, port, log: () => server.stderr };
}
