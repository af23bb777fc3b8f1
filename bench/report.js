import { CASES, TOOLS } from './cases/peers.js';
import { nodesLabel, size, table } from './format.js';
import { machine } from './page.js';

const time = ({ seconds, range }) => `${seconds.toFixed(2)} (${range.map((value) => value.toFixed(2)).join('–')})`;

const COLUMNS = ['Wire', 'Trips', 'Memory'];
const cells = ({ bytes, roundTrips, memory }) => [size(bytes), Math.round(roundTrips), size(memory)];

/** A line for each case and tool. Bytes, round trips and memory are those of the first number of nodes. */
export function peersReport(rows) {
  const nodeCounts = [...new Set(rows.map(({ nodes }) => nodes))];
  const firsts = rows.filter(({ nodes }) => nodes === nodeCounts[0]);
  const lines = firsts.map((row, index) => [
    row.name === firsts[index - 1]?.name ? '' : CASES[row.name].title,
    TOOLS[row.tool].label,
    ...rows.filter(({ name, tool }) => name === row.name && tool === row.tool).map(time),
    ...cells(row),
  ]);
  const sites = [...new Set(rows.map(({ site }) => site))].join('; ');
  return `${table(['Case', 'Tool', ...nodeCounts.map(nodesLabel), ...COLUMNS], lines, 2)}\n\nSites: ${sites}.`;
}

export function scaleReport(rows) {
  return table(
    ['Slipway alone', 'Case', 'Seconds', ...COLUMNS],
    rows.flatMap(({ label, first, redeploy }) => [
      [label, CASES.first.title, time(first), ...cells(first)],
      ['', CASES.redeploy.title, time(redeploy), ...cells(redeploy)],
    ]),
    2,
  );
}

export function conditions(repetitions, args) {
  const command = `npm run bench${args.length > 0 ? ` -- ${args.join(' ')}` : ''}`;
  return `\`${command}\`, ${repetitions} run${repetitions === 1 ? '' : 's'} each, on ${machine()}.`;
}
