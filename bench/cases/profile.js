import { cleanUp } from '../../test/support/index.js';
import { createArena } from '../arena.js';
import { nodesLabel, table } from '../format.js';
import { copyPayload } from '../payload.js';
import { median } from '../samples.js';
import { script } from '../tools/script.js';
import { slipway } from '../tools/slipway.js';
import { beginPruning, change } from './peers.js';

const phases =
  (...names) =>
  ({ timeline }) =>
    timeline.filter(({ phase }) => names.includes(phase)).reduce((sum, { duration }) => sum + duration / 1000, 0);

const span = ({ timeline }) => (timeline.at(-1).start + timeline.at(-1).duration - timeline[0].start) / 1000;

const PARTS = {
  'The whole redeploy': ({ seconds }) => seconds,
  'Starting, unlocking and ending': (run) => run.seconds - span(run),
  '`initialize`: connect, lock, read the node': phases('initialize'),
  '`transfer`: clone, compare, send': phases('transfer'),
  '`update`, `switch` and `cleanup`': phases('update', 'switch', 'cleanup'),
  'Processor time of Slipway': ({ ownTime }) => ownTime,
  'Processor time of the nodes and proxies': ({ ownTime, machineTime }) => machineTime - ownTime,
  "The bare script's redeploy": ({ bare }) => bare.seconds,
  'Processor time of that script, its nodes and proxies': ({ bare }) => bare.machineTime,
};

/** Where a redeploy's time goes, as a table. */
export async function profile({ nodeCounts, repetitions, roundTrip, progress }) {
  const columns = [];
  for (const nodes of nodeCounts) {
    const arena = await createArena({ nodes, roundTrip, fill: copyPayload });
    const [own, peer] = [slipway(arena), await script(arena)];
    own.deploy.push('--json');
    await arena.warmUp([own, peer]);
    await beginPruning(arena, [own, peer]);
    const runs = [];
    while (runs.length < repetitions) {
      change(arena);
      const [bare, run] = [await arena.measure(peer, 'deploy'), await arena.measure(own, 'deploy')];
      progress(`profile, ${nodesLabel(nodes)}`, run);
      runs.push({ ...run, bare, timeline: JSON.parse(run.stdout).timeline });
    }
    columns.push(runs);
    await cleanUp();
  }
  const row = ([part, read]) => [part, ...columns.map((runs) => median(runs.map(read)).toFixed(2))];
  return table(['Median seconds', ...nodeCounts.map(nodesLabel)], Object.entries(PARTS).map(row));
}
