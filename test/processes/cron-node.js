import { expect } from 'vitest';
import { startNode } from '../support/index.js';

/** A node with Debian's cron, whose folders only that node sees. The daemon is given none of this machine's jobs. */
export async function startCronNode({ tools = [], ...options } = {}) {
  return withCron(await startNode({ ...options, sudo: true, tools: ['cron', ...tools] }));
}

/** The same for a node that was started with sudo and the tool `cron`. */
export async function withCron(node) {
  const { code, output } = await node.run(`sudo sh -ec '
    mount -t tmpfs none /var/spool; mkdir -p -m 777 /var/spool/cron/crontabs
    [ ! -d /etc/cron.d ] || mount -t tmpfs none /etc/cron.d
    [ ! -f /etc/crontab ] || mount --bind /dev/null /etc/crontab'`);
  expect(code, output).toBe(0);
  return Object.assign(node, { crontab: async () => (await node.run('crontab -l')).stdout });
}
