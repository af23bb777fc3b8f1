import { existsSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { runningIn } from '../processes/rig.js';
import { nodeBinary, tool, waitFor } from '../support/index.js';
import { killAll } from '../support/processes.js';

// For a scenario with `processes`: a server on a socket and a worker, under a real pm2.

const SERVER = `$s = IO::Socket::UNIX->new(Local => $ENV{SOCKET}, Listen => 5) or die;
  while ($c = $s->accept) { while (<$c>) { last if /^\\r$/ } print $c "HTTP/1.0 200 OK\\r\\n\\r\\n"; close $c }`;

export async function processSettings() {
  return {
    'path-prefix': [(await tool('pm2')).bin, dirname(await nodeBinary(24))],
    processes: {
      web: { run: `exec perl -MIO::Socket::UNIX -e '${SERVER}' the-server`, listen: 'socket' },
      jobs: { run: "exec perl -e 'sleep' the-worker" },
    },
  };
}

/** Whether pm2 started it, or it is pm2's daemon. Those outlive a run. */
export function isLasting({ pid, command }) {
  try {
    // An instance that is held until the old one makes way has no mark yet, and the writer of its output never has.
    return (
      /^PM2 |processes\.sh launch |^dd bs=65536 |\btr \\000$/.test(command) ||
      readFileSync(`/proc/${pid}/environ`, 'utf8').includes('SLIPWAY_PROCESS=')
    );
  } catch {
    return false;
  }
}

/** Like a new server. What a release runs names its place, so such a scene cannot be copied from another node. */
export async function powerCycle(node) {
  await waitFor(() => {
    const left = node.processes();
    killAll(left);
    return left.length === 0;
  });
  node.write({ '.pm2': null });
}

/** The live release's processes run on the node and, unless `mayStray`, no others. */
export function* checkProcesses({ project, scenario }, node, name, mayStray = false) {
  if (!scenario.processes) return;
  const running = runningIn(project, node, /the-server|the-worker/);
  const wanted = ['the-server', 'the-worker'].map((program) => `${project.live(node)} ${program}`);
  for (const one of wanted) if (!running.includes(one)) yield `${name} lacks the process ${one}`;
  if (!existsSync(project.path(node, 'current/.run/web.sock'))) yield `${name} has no socket`;
  if (mayStray) return;
  for (const one of running) if (!wanted.includes(one)) yield `${name} has the stray process ${one}`;
  const saved = JSON.parse(node.read('.pm2/dump.pm2')).map((app) => app.name);
  if (saved.length !== 2 || !saved.every((app) => app.endsWith(project.live(node))))
    yield `pm2 on ${name} keeps ${saved}`;
}
