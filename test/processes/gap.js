// Measures for how long a process on a fixed port refuses requests during a deploy: node test/processes/gap.js [DEPLOYS]
import { setTimeout as sleep } from 'node:timers/promises';
import { createProject, freePort, mustRunCli, runScript } from '../support/index.js';
import { expressApp, get, startPm2Node } from './rig.js';
import { canRunSystemd, startSystemdNode } from './systemd-node.js';

const DEPLOYS = Number(process.argv[2] ?? 10);

/** Milliseconds from the old version's last reply to the new one's first. */
async function gapBefore(version, url) {
  for (let last = performance.now(); ; await sleep(5)) {
    const body = await get(url).catch(() => undefined);
    if (body === `${version}`) return Math.round(performance.now() - last);
    if (body !== undefined) last = performance.now();
  }
}

async function measure(node) {
  const port = await freePort();
  const manifest = { processes: { web: { run: 'node server.js', listen: port } } };
  const project = createProject({ nodes: [node], files: await expressApp(0, { delay: 0 }), manifest });
  await mustRunCli(project, ['deploy']);
  const gaps = [];
  for (let version = 1; version <= DEPLOYS; version++) {
    project.write(await expressApp(version, { delay: 0 }));
    const [gap] = await Promise.all([gapBefore(version, `http://127.0.0.1:${port}`), mustRunCli(project, ['deploy'])]);
    gaps.push(gap);
  }
  gaps.sort((a, b) => a - b);
  return `median ${gaps[gaps.length >> 1]} ms, from ${gaps[0]} to ${gaps.at(-1)}`;
}

await runScript(async () => {
  console.log(`pm2: ${await measure(await startPm2Node())}`);
  if (canRunSystemd) console.log(`systemd: ${await measure(await startSystemdNode())}`);
});
