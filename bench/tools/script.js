import { fileURLToPath } from 'node:url';
import { multiplexedSsh } from './openssh.js';

export async function script(arena) {
  const { hosts, env, disconnect } = await multiplexedSsh(arena);
  const places = hosts.map((host, index) => `${host}:${arena.nodes[index].file('script')}`);
  const command = (verb) => ['sh', fileURLToPath(new URL('script.sh', import.meta.url)), verb, ...places];
  return {
    name: 'script',
    env: {
      ...env,
      KEEP: String(arena.keep),
      SHARED: arena.shared.join(' '),
      INSTALL: arena.application ? 'npm ci' : '',
    },
    deploy: command('deploy'),
    rollback: command('rollback'),
    disconnect,
  };
}
