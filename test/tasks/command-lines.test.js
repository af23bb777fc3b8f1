import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { canSudo, createProject, mustRunCli, startNode } from '../support/index.js';

const VALUES = { TOKEN: `hidden-secret-${process.pid}`, PLAIN: `hidden-variable-${process.pid}` };
const HIDDEN = new RegExp(`hidden-\\w+-${process.pid}`);

/** Prints the command line of every process on the machine. The script's own ancestors are sure to be among them. */
const LIST = "cat /proc/[0-9]*/cmdline 2>/dev/null | tr '\\000' ' '";

/** Reads every command line over and over while the work runs, to catch short-lived programs as well. */
async function watching(work) {
  const seen = new Set();
  let over = false;
  const done = work().finally(() => (over = true));
  done.catch(() => {});
  for (; !over; await sleep(1)) {
    for (const pid of readdirSync('/proc').filter(Number)) {
      try {
        seen.add(readFileSync(`/proc/${pid}/cmdline`, 'utf8').replaceAll('\0', ' '));
      } catch {
        // It has ended.
      }
    }
  }
  await done;
  return [...seen];
}

test.skipIf(process.platform !== 'linux')('no task, transfer or exec has a variable in a command line', async () => {
  const node = await startNode({ sudo: canSudo });
  const module = `export default ({ node, context }) => node.run\`: \${context.env.TOKEN}; printf %s "$TOKEN" > module\``;
  const project = createProject({ nodes: [node], files: { 'index.html': 'one', 'task.mjs': module }, git: true });
  const url = join(node.home, 'site.bundle');
  project.git('bundle', 'create', '--quiet', url, 'main');
  const script = `test "$TOKEN $OWN $SET" = "\${{ env.TOKEN }} \${{ env.PLAIN }} \${{ env.PLAIN }}"; ${LIST}`;
  const listing = (kind, capture, more) => ({ [kind]: script, capture, env: { OWN: '${{ env.PLAIN }}' }, ...more });
  const update = [
    listing('run', 'node'),
    listing('local', 'runner'),
    ...(canSudo ? [listing('run', 'sudo', { sudo: 'root' })] : []),
    { upload: { text: 'A=${{ env.TOKEN }}', to: '.env' } },
    { uses: './task.mjs' },
  ];
  project.configure({ transfer: 'git', repository: { url }, env: { SET: '${{ env.PLAIN }}' }, hooks: { update } });

  const flags = ['--env', 'TOKEN', '--env', 'PLAIN'];
  const cli = async (...args) => (await mustRunCli(project, args, { env: VALUES })).stdout;
  let lists;
  const watched = await watching(async () => {
    const { captured } = JSON.parse(await cli('deploy', '--json', ...flags));
    lists = [...Object.values(captured), await cli('exec', ...flags, '--', `test -n "$TOKEN" && ${LIST}`)];
  });
  expect([project.served(node, '.env'), project.served(node, 'module')]).toEqual([`A=${VALUES.TOKEN}`, VALUES.TOKEN]);
  expect(lists).toHaveLength(canSudo ? 4 : 3);
  for (const list of [...lists, watched.join('\n')]) {
    expect(list).toContain('slipway_line');
    expect(list.match(HIDDEN)).toBeNull();
  }
});
