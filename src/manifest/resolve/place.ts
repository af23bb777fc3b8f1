import type { TargetSettings } from '../model.js';

/** One address behind two gateways is two machines, and each user has a home folder of their own. */
export function machine({ node: { local, host, ssh }, path }: TargetSettings): string {
  if (local) return 'local';
  return JSON.stringify([
    host.toLowerCase(),
    ssh.port ?? 22,
    ssh.jump ?? [],
    ssh.proxyCommand,
    path.startsWith('~') && ssh.user,
  ]);
}

export const placeOf = (target: TargetSettings): string => machine(target) + target.path;
