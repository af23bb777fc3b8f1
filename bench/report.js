import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../test/support/index.js';
import { CASES, TOOLS } from './cases/peers.js';
import { count, nodesLabel, size, table } from './format.js';

const COLUMNS = ['Median', 'Range', 'On the wire', 'Round trips', 'Peak memory'];

const cells = ({ seconds, range, bytes, roundTrips, memory }) => [
  `${seconds.toFixed(2)} s`,
  range.map((value) => value.toFixed(2)).join('–'),
  size(bytes),
  Math.round(roundTrips),
  size(memory),
];

/** Case, tool, the tool it is held against, and the highest ratio of their times that is aimed for. */
const TARGETS = [
  ['redeploy', 'slipway', 'script', 0.85],
  ['redeploy', 'hardlink', 'script', 0.7],
  ['redeploy', 'slipway', 'shipit', 0.5],
  ['first', 'slipway', 'script', 1.1],
  ['rollback', 'slipway', 'shipit', 0.7],
];

export function peersReport({ rows, payload }) {
  const nodeCounts = [...new Set(rows.map(({ nodes }) => nodes))];
  const time = (name, tool, nodes) =>
    rows.find((row) => row.name === name && row.tool === tool && row.nodes === nodes)?.seconds;
  const ratios = TARGETS.flatMap(([name, tool, peer, target]) => {
    const values = nodeCounts.map((nodes) => time(name, tool, nodes) / time(name, peer, nodes));
    const shown = values.map((ratio) => ratio.toFixed(2) + (ratio > target ? ' (missed)' : ''));
    return values.some(Number.isNaN)
      ? []
      : [[CASES[name], `${TOOLS[tool].label} ÷ ${TOOLS[peer].label}`, target, ...shown]];
  });
  const details = Object.entries(CASES).flatMap(([name, title]) => {
    const own = rows.filter((row) => row.name === name).map((row) => [row.nodes, TOOLS[row.tool].label, ...cells(row)]);
    return own.length > 0 ? [table(['Nodes', title, ...COLUMNS], own, 2)] : [];
  });
  return [
    ...(ratios.length > 0
      ? [table(['Case', 'Ratio of times', 'Target', ...nodeCounts.map(nodesLabel)], ratios, 2)]
      : []),
    ...details,
    `The payload has ${count(payload.files)} files and ${size(payload.bytes)}.`,
  ].join('\n\n');
}

export function scaleReport(title, rows) {
  return table(
    [title, ...COLUMNS],
    rows.map((row) => [row.label, ...cells(row)]),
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
