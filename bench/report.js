import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../test/support/index.js';
import { CASES, TOOLS } from './cases/peers.js';
import { nodesLabel, size, table } from './format.js';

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
    ['Slipway alone', 'Seconds', ...COLUMNS],
    rows.map((row) => [row.label, time(row), ...cells(row)]),
  );
}

export function conditions(repetitions, args) {
  const machine = `${cpus().length} cores (${cpus()[0].model}), ${Math.round(totalmem() / 2 ** 30)} GiB`;
  const command = `npm run bench${args.length > 0 ? ` -- ${args.join(' ')}` : ''}`;
  return `\`${command}\`, ${repetitions} run${repetitions === 1 ? '' : 's'} each, on ${machine}, Node.js ${process.versions.node}.`;
}

/** Replaces what stands between a section's two marks in docs/benchmark.md. */
export function writeSection(name, text) {
  const page = join(ROOT, 'docs/benchmark.md');
  const section = new RegExp(`(<!-- ${name} -->)[^]*(<!-- /${name} -->)`);
  const before = readFileSync(page, 'utf8');
  if (!section.test(before)) throw new Error(`docs/benchmark.md has no marks for "${name}".`);
  writeFileSync(
    page,
    before.replace(section, (_, open, close) => `${open}\n${text}\n${close}`),
  );
  execFileSync(join(ROOT, 'node_modules/.bin/biome'), ['format', '--write', page], { cwd: ROOT, stdio: 'ignore' });
}
