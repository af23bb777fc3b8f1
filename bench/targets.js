import { CASES, TOOLS } from './cases/peers.js';
import { nodesLabel, size, table } from './format.js';

/** Case, the tool that Slipway is held against, what is compared, and the highest ratio aimed for on 1 and 4 nodes. */
const TARGETS = [
  ['redeploy', 'script', 'seconds', { 1: 0.7, 4: 0.8 }],
  ['redeploy', 'shipit', 'seconds', { 1: 0.4, 4: 0.5 }],
  ['small', 'script', 'seconds', { 1: 0.9, 4: 1 }],
  ['first', 'script', 'seconds', { 1: 0.9, 4: 1 }],
  ['capped', 'script', 'seconds', { 1: 0.9, 4: 1 }],
  ['first', 'script', 'bytes', { 1: 1, 4: 1 }],
  ['capped', 'script', 'bytes', { 1: 1, 4: 1 }],
  ['app', 'script', 'seconds', { 1: 0.25, 4: 0.25 }],
];
const TENFOLD = { ratio: 2.5, memory: 200e6 };

const judge = (value, target, shown = value.toFixed(2)) => shown + (value > target ? ' (missed)' : '');

/** The targets that these rows of a comparison, and those of the `files` case, have figures for. */
export function targetsReport(rows, tenfold) {
  const nodeCounts = [...new Set([...(tenfold ? [1] : []), ...rows.map(({ nodes }) => nodes)])];
  const lines = TARGETS.flatMap(([name, peer, key, targets]) => {
    const read = (tool, nodes) =>
      rows.find((row) => row.name === name && row.tool === tool && row.nodes === nodes)?.[key];
    const ratios = nodeCounts.map((nodes) => read('slipway', nodes) / read(peer, nodes));
    if (ratios.every(Number.isNaN)) return [];
    const label = `${CASES[name].title} ÷ ${TOOLS[peer].label}${key === 'bytes' ? ', in bytes' : ''}`;
    const cells = ratios.map((ratio, column) => (Number.isNaN(ratio) ? '' : judge(ratio, targets[nodeCounts[column]])));
    return [[label, [...new Set(Object.values(targets))].join(' / '), ...cells]];
  });
  if (tenfold) {
    const [few, many] = tenfold.map(({ redeploy }) => redeploy);
    const onOne = (cell) => nodeCounts.map((nodes) => (nodes === 1 ? cell : ''));
    lines.push(
      ['Redeploy of ten times the files', TENFOLD.ratio, ...onOne(judge(many.seconds / few.seconds, TENFOLD.ratio))],
      ['Its peak memory', size(TENFOLD.memory), ...onOne(judge(many.memory, TENFOLD.memory, size(many.memory)))],
    );
  }
  return lines.length > 0 && table(['Ratio', 'At most', ...nodeCounts.map(nodesLabel)], lines);
}
