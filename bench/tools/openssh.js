import { join } from 'node:path';
import { credentials, quote, start, tempDir, tool, writeTree } from '../../test/support/index.js';

/** Puts an `ssh` on the PATH that knows the nodes as web1, web2… and keeps one multiplexed connection to each. */
export async function multiplexedSsh({ nodes, env }) {
  const dir = tempDir('ssh');
  const hosts = nodes.map((_, index) => `web${index + 1}`);
  const config = [
    ...nodes.map(({ port }, index) => `Host ${hosts[index]}\nPort ${port}`),
    'Host *',
    `HostName ${nodes[0].host}`,
    `User ${nodes[0].user}`,
    `IdentityFile ${nodes[0].key.file}`,
    `UserKnownHostsFile ${dir}/known_hosts`,
    'IdentitiesOnly yes',
    'BatchMode yes',
    'ControlMaster auto',
    `ControlPath ${dir}/%n`,
    'ControlPersist 60',
  ];
  writeTree(dir, {
    config: `${config.join('\n')}\n`,
    known_hosts: credentials(nodes).knownHosts,
    'bin/ssh': { content: `#!/bin/sh\nexec ${quote((await tool('ssh')).path)} -F ${dir}/config "$@"\n`, mode: 0o755 },
  });
  return {
    hosts,
    env: { PATH: `${dir}/bin:${env.PATH}` },
    disconnect: () => Promise.all(hosts.map((host) => start(join(dir, 'bin/ssh'), ['-O', 'exit', host]).done)),
  };
}
