import { randomBytes } from 'node:crypto';
import { appendFileSync, closeSync, openSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { createArena } from '../arena.js';
import { count, size } from '../format.js';
import { copyPayload, nextCommit, sizeOf, writeSmallSite } from '../payload.js';
import { summarise } from '../samples.js';
import { slipway } from '../tools/slipway.js';

/** Slipway alone. Each case resolves to a `{ label, first, redeploy }` for each of its settings. */
export const SCALE_CASES = { files: manyFiles, large: largeFile, fleet: manyNodes, trips: roundTrips };

/** Measures first deploys, then redeploys after `change`. `warmUps` untimed redeploys come between the two. */
async function deployTwice(options, { label, change = nextCommit, warmUps = 0, ...setting }) {
  const { repetitions, roundTrip, progress } = options;
  const arena = await createArena({ nodes: 1, roundTrip, git: false, ...setting });
  const deployer = slipway(arena);
  const name = label(sizeOf(arena.source));
  const edit = () => {
    change(arena.source);
    arena.commit();
  };
  async function series(step, before) {
    const samples = [];
    while (samples.length < repetitions) {
      before();
      samples.push(await arena.measure(deployer, 'deploy'));
      progress(`${name}, ${step}`, samples.at(-1));
    }
    return summarise(samples);
  }

  const first = await series('first deploy', () => arena.wipe(deployer));
  for (let round = 0; round < warmUps; round++) {
    edit();
    await arena.warmUp([deployer]);
  }
  const redeploy = await series('redeploy', edit);
  arena.wipe(deployer);
  return { label: name, first, redeploy };
}

async function each(options, settings) {
  const results = [];
  for (const setting of settings) results.push(await deployTwice(options, setting));
  return results;
}

async function manyFiles(options) {
  const copies = (times) => ({
    label: ({ files }) => `${count(files)} files`,
    warmUps: 3,
    async fill(dir) {
      for (let copy = 0; copy < times; copy++) await copyPayload(join(dir, `copy${copy}`));
    },
  });
  return each(options, [copies(1), copies(10)]);
}

async function largeFile(options) {
  const ofSize = (megabytes) => ({
    label: ({ bytes }) => `${size(bytes)} file`,
    fill(dir) {
      for (let done = 0; done < megabytes; done += 10) appendFileSync(join(dir, 'large.bin'), randomBytes(10e6));
    },
    change(dir) {
      const file = openSync(join(dir, 'large.bin'), 'r+');
      writeSync(file, randomBytes(100), 0, 100, megabytes * 5e5);
      closeSync(file);
    },
  });
  return each(options, [ofSize(100), ofSize(1000)]);
}

async function manyNodes(options) {
  return each(options, [{ label: () => '50 nodes', nodes: 50, fill: copyPayload }]);
}

/** On a slow link, where waiting for answers outweighs all other work. */
async function roundTrips(options) {
  const variant = ({ fill = writeSmallSite, paths = 1, keep = 2 }) => ({
    ...{ fill, keep, warmUps: keep, roundTrip: 250 },
    shared: Array.from({ length: paths }, (_, n) => `shared${n}`),
    label: ({ files }) => `${count(files)} files, ${paths} shared, ${keep} kept, 250 ms`,
  });
  return each(options, [{}, { fill: copyPayload }, { paths: 50 }, { keep: 20 }].map(variant));
}
