import { fileURLToPath } from 'node:url';
import { multiplexedSsh } from './openssh.js';

export async function script(arena) {
  const { hosts, env, disconnect } = await multiplexedSsh(arena);
  const command = (verb) => ['sh', fileURLToPath(new URL('script.sh', import.meta.url)), verb, ...hosts];
  return {
    name: 'script',
    env: { ...env, KEEP: String(arena.keep), SHARED: arena.shared.join(' ') },
    deploy: command('deploy'),
    rollback: command('rollback'),
    disconnect,
  };
}
