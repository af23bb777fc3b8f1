import { readdirSync, readlinkSync } from 'node:fs';
import { basename } from 'node:path';
import { cleanUp } from '../../test/support/index.js';
import { createArena } from '../arena.js';
import { copyPayload, nextCommit, sizeOf } from '../payload.js';
import { summarise } from '../samples.js';
import { capistrano } from '../tools/capistrano.js';
import { script } from '../tools/script.js';
import { shipit } from '../tools/shipit.js';
import { slipway } from '../tools/slipway.js';

export const TOOLS = {
  slipway: { label: 'Slipway', setUp: slipway },
  hardlink: { label: 'Slipway, hard links', setUp: (arena) => slipway(arena, 'hardlink', { reuse: 'hardlink' }) },
  script: { label: 'Bare script', setUp: script },
  shipit: { label: 'Shipit 5.3', setUp: shipit },
  capistrano: { label: 'Capistrano 3', setUp: capistrano },
};

export const CASES = { first: 'First deploy', redeploy: 'Redeploy', rollback: 'Rollback' };

/** Every tool in every case. The tools take turns within each repetition, so a slow minute hits them alike. */
export async function comparePeers({ cases, tools, nodeCounts, repetitions, roundTrip, progress }) {
  const rows = [];
  let payload;
  for (const nodes of nodeCounts) {
    const arena = await createArena({ nodes, roundTrip, fill: copyPayload });
    payload = sizeOf(arena.source);
    const deployers = [];
    for (const name of tools) deployers.push(await TOOLS[name].setUp(arena));
    const samples = [];
    const record = (name, deployer, sample) => {
      progress(`${name}, ${nodes} node(s), ${deployer.name}`, sample);
      samples.push({ name, tool: deployer.name, sample });
    };
    const change = () => {
      nextCommit(arena.source);
      return arena.commit();
    };

    let live = arena.commit();
    for (let round = 0; round < (cases.includes('first') ? repetitions : 1); round++) {
      for (const deployer of deployers) {
        arena.wipe(deployer);
        const sample = await arena.measure(deployer, 'deploy');
        if (cases.includes('first')) record('first', deployer, sample);
      }
    }
    // The rounds below zero fill the nodes up to `keep`, so that every timed redeploy prunes a release.
    for (let round = 1 - arena.keep; cases.includes('redeploy') && round < repetitions; round++) {
      live = change();
      for (const deployer of deployers) {
        const sample = await arena.measure(deployer, 'deploy');
        if (round >= 0) record('redeploy', deployer, sample);
        checkPruned(arena, deployer);
      }
    }
    for (let round = 0; cases.includes('rollback') && round < repetitions; round++) {
      change();
      for (const deployer of deployers) {
        await arena.measure(deployer, 'deploy');
        const bad = basename(readlinkSync(arena.nodes[0].file(deployer.name, 'current')));
        record('rollback', deployer, await arena.measure(deployer, 'rollback', live));
        // The peers go by the folders they find, and would come back to this one next time.
        if (!['slipway', 'hardlink'].includes(deployer.name)) {
          for (const node of arena.nodes) node.write({ [`${deployer.name}/releases/${bad}`]: null });
        }
      }
    }

    for (const name of cases) {
      for (const tool of tools) {
        const own = samples.filter((each) => each.name === name && each.tool === tool);
        rows.push({ name, nodes, tool, ...summarise(own.map(({ sample }) => sample)) });
      }
    }
    await cleanUp();
  }
  return { rows, payload };
}

function checkPruned({ nodes, keep }, { name }) {
  const kept = Math.max(...nodes.map((node) => readdirSync(node.file(name, 'releases')).length));
  if (kept > keep) throw new Error(`${name} keeps ${kept} releases, not ${keep}.`);
}
