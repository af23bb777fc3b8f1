import { readdirSync, readlinkSync } from 'node:fs';
import { basename } from 'node:path';
import { cleanUp } from '../../test/support/index.js';
import { lockedPackages, writeApplication } from '../application.js';
import { createArena } from '../arena.js';
import { count, nodesLabel, size } from '../format.js';
import { copyPayload, nextCommit, sizeOf, writeSmallSite } from '../payload.js';
import { summarise } from '../samples.js';
import { capistrano } from '../tools/capistrano.js';
import { script } from '../tools/script.js';
import { shipit } from '../tools/shipit.js';
import { slipway } from '../tools/slipway.js';

export const TOOLS = {
  slipway: { label: 'Slipway', setUp: slipway },
  script: { label: 'Bare script', setUp: script },
  shipit: { label: 'Shipit 5.3', setUp: shipit },
  capistrano: { label: 'Capistrano 3', setUp: capistrano },
};

const PAYLOAD = { fill: copyPayload };
const TWO = ['slipway', 'script'];

/** `step` is what is timed. Cases with one `setting` follow each other in one arena. */
export const CASES = {
  first: { title: 'First deploy', step: 'first', setting: PAYLOAD },
  redeploy: { title: 'Redeploy', step: 'redeploy', setting: PAYLOAD },
  rollback: { title: 'Rollback', step: 'rollback', setting: PAYLOAD },
  small: { title: 'Redeploy of 50 files', step: 'redeploy', setting: { fill: writeSmallSite, only: TWO } },
  capped: {
    title: 'First deploy at 20 Mbit/s',
    step: 'first',
    setting: { ...PAYLOAD, bitsPerSecond: 20e6, only: TWO },
  },
  app: {
    title: 'Redeploy of the application',
    step: 'redeploy',
    setting: { fill: writeApplication, application: true, only: TWO },
  },
};

/** Each calls `time` once for each repetition and tool. The tools take turns, so a slow minute hits them alike. */
const STEPS = {
  async first({ arena, deployers, repetitions, time }) {
    for (let round = 0; round < repetitions; round++) {
      for (const deployer of deployers) {
        arena.wipe(deployer);
        await time(deployer, 'deploy');
      }
    }
  },

  async redeploy({ arena, deployers, repetitions, time }) {
    await beginPruning(arena, deployers);
    for (let round = 0; round < repetitions; round++) {
      change(arena);
      for (const deployer of deployers) {
        await time(deployer, 'deploy');
        checkPruned(arena, deployer);
      }
    }
  },

  async rollback({ arena, deployers, repetitions, time }) {
    const live = arena.tree();
    for (let round = 0; round < repetitions; round++) {
      change(arena);
      await arena.warmUp(deployers);
      for (const deployer of deployers) {
        const bad = basename(readlinkSync(arena.nodes[0].file(deployer.name, 'current')));
        await time(deployer, 'rollback', live);
        // The peers go by the folders they find, and would come back to this one next time.
        if (deployer.name !== 'slipway') {
          for (const node of arena.nodes) node.write({ [`${deployer.name}/releases/${bad}`]: null });
        }
      }
    }
  },
};

export function change(arena) {
  nextCommit(arena.source);
  arena.commit();
}

/** After a first deploy, deploys until one has pruned a release: from then on, all redeploys are alike. */
export async function beginPruning(arena, deployers) {
  for (let round = 0; round < arena.keep; round++) {
    change(arena);
    await arena.warmUp(deployers);
  }
}

/** Resolves to a row for each case, number of nodes and tool. */
export async function comparePeers({ cases, tools, nodeCounts, repetitions, roundTrip, progress }) {
  const rows = [];
  for (const setting of new Set(cases.map((name) => CASES[name].setting))) {
    const own = cases.filter((name) => CASES[name].setting === setting);
    const able = tools.filter((tool) => setting.only?.includes(tool) ?? true);
    for (const nodes of able.length > 0 ? nodeCounts : []) {
      const arena = await createArena({ nodes, roundTrip, ...setting });
      const site = describeSite(arena);
      const deployers = [];
      for (const tool of able) deployers.push(await TOOLS[tool].setUp(arena));
      if (CASES[own[0]].step !== 'first') await arena.warmUp(deployers);
      for (const name of own) {
        const samples = new Map(able.map((tool) => [tool, []]));
        async function time(deployer, ...what) {
          const sample = await arena.measure(deployer, ...what);
          progress(`${name}, ${nodesLabel(nodes)}, ${deployer.name}`, sample);
          samples.get(deployer.name).push(sample);
        }
        await STEPS[CASES[name].step]({ arena, deployers, repetitions, time });
        for (const [tool, taken] of samples) rows.push({ name, nodes, tool, site, ...summarise(taken) });
      }
      await cleanUp();
    }
  }
  return rows;
}

function describeSite({ source, application }) {
  if (application) return `${lockedPackages(source).length} packages`;
  const { files, bytes } = sizeOf(source);
  return `${count(files)} files, ${size(bytes)}`;
}

function checkPruned({ nodes, keep }, { name }) {
  const kept = Math.max(...nodes.map((node) => readdirSync(node.file(name, 'releases')).length));
  if (kept > keep) throw new Error(`${name} keeps ${kept} releases, not ${keep}.`);
}
