import { createHash } from 'node:crypto';
import { appendFileSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { count, table } from '../../bench/format.js';
import { machine, writeSection } from '../../bench/page.js';
import { ROOT } from '../support/cli.js';
import { FAULTS } from './faults.js';
import { SCENARIOS } from './scenarios.js';
import { describeTrial } from './trial.js';

export const passed = (row) => Boolean(row?.struck) && row.broken.length === 0;

/** The results of trials, kept as a line of JSON each in `file`, if one is given. A trial's last line counts. */
export function openResults(file) {
  const dist = join(ROOT, 'dist');
  const hash = createHash('sha256');
  for (const name of readdirSync(dist).sort()) hash.update(readFileSync(join(dist, name)));
  const build = hash.digest('hex').slice(0, 7);

  const lines = file && existsSync(file) ? readFileSync(file, 'utf8').split('\n').filter(Boolean) : [];
  const rows = new Map(lines.map((line) => JSON.parse(line)).map((row) => [describeTrial(row.name, row), row]));
  return {
    of: (trial) => rows.get(describeTrial(trial.name, trial)),
    add(result) {
      const row = { ...result, build };
      rows.set(describeTrial(row.name, row), row);
      if (file) appendFileSync(file, `${JSON.stringify(row)}\n`);
    },
    /** The states that this build has been seen to repair in a scenario. */
    repaired(name) {
      const own = [...rows.values()].filter((row) => row.name === name && row.build === build && passed(row));
      return new Set(own.map(({ state }) => state));
    },
  };
}

/** The counts by scenario and by fault. */
export function tables(rows) {
  const counts = (label, own) => [
    label,
    new Set(own.map(({ name, step }) => `${name} ${step}`)).size,
    own.length,
    ...['exit 0', 'exit 1', 'exit 3', 'killed'].map((end) => own.filter(({ ended }) => ended === end).length),
    own.filter(({ split }) => split).length,
    new Set(own.map(({ name, state }) => `${name} ${state}`)).size,
    own.filter(({ broken }) => broken.length > 0).length,
  ];
  const by = (title, key, kinds) => {
    const groups = Object.entries(kinds).map(([kind, { describe }]) => [
      describe,
      rows.filter((row) => row[key] === kind),
    ]);
    return table(
      [title, 'Steps', 'Trials', 'Exit 0', 'Exit 1', 'Exit 3', 'Killed', 'Split', 'States', 'Broken'],
      [...groups.filter(([, own]) => own.length > 0), ['All', rows]].map((group) => counts(...group)),
    );
  };
  const builds = [...new Set(rows.map(({ build }) => build))];
  return [by('Scenario', 'name', SCENARIOS), by('Fault', 'fault', FAULTS), `Builds: ${builds.join(', ')}`].join('\n\n');
}

/** Writes the counts of a whole sweep to docs/guarantees.md. */
export function publish(rows, nodes) {
  const struck = rows.filter((row) => row.struck);
  const line = (label, own) => [
    label,
    new Set(own.map(({ name, step }) => `${name} ${step}`)).size,
    count(own.length),
    own.filter(({ broken }) => broken.length > 0).length,
  ];
  const lines = Object.entries(SCENARIOS).map(([name, { describe }]) =>
    line(
      describe,
      struck.filter((row) => row.name === name),
    ),
  );
  const builds = new Set(rows.map(({ build }) => build)).size;
  const notes = [
    `From a whole \`npm run sweep\` with ${nodes} nodes, on ${machine()}.`,
    struck.length < rows.length && `In ${rows.length - struck.length} more trials, the step did not come.`,
    builds > 1 && `The trials ran on ${builds} builds: only those that had not passed were run on a later one.`,
  ];
  const counts = table(['Scenario', 'Steps', 'Trials', 'Broken'], [...lines, line('All', struck)]);
  writeSection('docs/guarantees.md', 'sweep', `${counts}\n\n${notes.filter(Boolean).join(' ')}`);
}
