import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createProject, mustRunCli, startNode, waitFor } from '../support/index.js';
import { ship } from './trace.js';

describe.skipIf(!existsSync('/proc/self/cwd'))('a release that a process runs from', () => {
  test.each([
    ['GNU tools', {}],
    ['BusyBox', { busybox: true }],
  ])('is kept until the process ends, with %s', async (_, options) => {
    const node = await startNode(options);
    // The worker forks once only: for a moment, each child has its parent's arguments, and would be named too.
    const files = { 'index.html': '', 'bin/worker': 'sleep 600 & wait' };
    const project = createProject({ nodes: [node], files, manifest: { keep: 2, disposable: ['sleep'] } });
    const root = project.path(node);
    const starts = {
      folder: `cd ${root}/current/bin; /bin/sleep 601`,
      program: `cp /bin/sleep ${root}/current/sleep; ${root}/current/sleep 602`,
      arguments: `/bin/sh ${root}/releases/arguments/bin/worker`,
      through: `/bin/sh ${root}/current/bin/worker`,
      relative: `cd ${root}; /bin/sh current/bin/worker`,
    };
    const pids = [];
    for (const [id, start] of Object.entries(starts)) {
      await ship(project, id, ['--release', id]);
      pids.push(Number((await node.run(`${start} </dev/null >/dev/null 2>&1 & echo $!`)).stdout));
    }
    await ship(project, 'arg', ['--release', 'arg']);
    const { output } = await mustRunCli(project, ['deploy', '--release', 'c']);
    expect(project.releases(node)).toEqual(['arg', 'arguments', 'c', 'folder', 'program', 'relative', 'through']);
    const named = [...output.matchAll(/Process (\d+) still runs from release (\w+): (.*)/g)];
    const byRelease = Object.fromEntries(named.map(([, pid, id, command]) => [id, [Number(pid), command]]));
    expect(byRelease).toEqual({
      folder: [pids[0], '/bin/sleep 601'],
      program: [pids[1], `${root}/current/sleep 602`],
      arguments: [pids[2], `/bin/sh ${root}/releases/arguments/bin/worker`],
      through: [pids[3], `/bin/sh ${root}/current/bin/worker`],
      relative: [pids[4], '/bin/sh current/bin/worker'],
    });
    expect(output).toContain('Release folder was not removed, as a process still runs from it.');

    for (const pid of pids) process.kill(pid);
    await waitFor(() => !node.processes().some(({ pid }) => pids.includes(pid)));
    // One that starts after the switch runs the new release.
    const restart = `cd /; /bin/sh ${root}/current/bin/worker </dev/null >/dev/null 2>&1 &`;
    project.configure({ keep: 2, disposable: ['sleep'], hooks: { 'switch.after': { run: restart } } });
    expect((await mustRunCli(project, ['deploy', '--release', 'd'])).output).not.toContain('Warning');
    expect(project.releases(node)).toEqual(['c', 'd']);
  });
});
