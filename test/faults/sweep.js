// Strikes every step of every scenario with every fault, and prints the counts.
import { parseArgs } from 'node:util';
import { table } from '../../bench/format.js';
import { runScript } from '../support/index.js';
import { FAULTS } from './faults.js';
import { SCENARIOS } from './scenarios.js';
import { createStage } from './stage.js';
import { listCases } from './steps.js';
import { describeTrial, runTrial } from './trial.js';
import { startWatchedNode } from './tripwire.js';

const HELP = `Usage: npm run sweep -- [options]

  --scenarios LIST  of ${Object.keys(SCENARIOS).join(', ')}
  --faults LIST     of ${Object.keys(FAULTS).join(', ')}
  --step TEXT       only the steps whose name holds this text
  --every N         only every Nth trial, for a quick look
  --jobs N          trials at once, each on three nodes of its own (3)
  --list            only name the steps
  --verbose         print Slipway's output where a promise is broken`;

const [text, flag] = [{ type: 'string' }, { type: 'boolean' }];
const { values: flags } = parseArgs({
  options: {
    scenarios: text,
    faults: text,
    step: text,
    every: text,
    jobs: text,
    list: flag,
    verbose: flag,
    help: flag,
  },
});
const scenarios = flags.scenarios?.split(',') ?? Object.keys(SCENARIOS);
const faults = flags.faults?.split(',') ?? Object.keys(FAULTS);
const jobs = flags.list ? 1 : Number(flags.jobs ?? 3);
if (
  flags.help ||
  !(jobs >= 1 && scenarios.every((name) => name in SCENARIOS) && faults.every((name) => name in FAULTS))
) {
  console.log(HELP);
  process.exit(flags.help ? 0 : 2);
}

async function sweep(name, fleets) {
  const stages = await Promise.all(fleets.map((nodes) => createStage(nodes, SCENARIOS[name])));
  const { steps, cases } = await listCases(stages[0]);
  if (flags.list) {
    console.log(`${name}\n${steps.map((step) => `  ${step}\n`).join('')}`);
    return [];
  }
  const chosen = cases
    .filter(({ step, fault }) => faults.includes(fault) && step.includes(flags.step ?? ''))
    .filter((_, index) => index % Number(flags.every ?? 1) === 0);
  console.error(`${name}: ${steps.length} steps, ${chosen.length} trials`);
  const queue = chosen.values();
  const results = [];
  async function work(stage) {
    for (const trial of queue) {
      const result = await runTrial(stage, trial);
      results.push({ name, ...trial, ...result });
      if (!result.struck) console.log(`NOT STRUCK ${describeTrial(name, trial)}`);
      if (result.broken.length > 0) {
        console.log(`BROKEN ${describeTrial(name, trial)}: ${result.broken.join('; ')}`);
      }
      if (flags.verbose && (result.broken.length > 0 || !result.struck)) console.log(result.output);
      if (results.length % 50 === 0) console.error(`${name}: ${results.length} done`);
    }
  }
  await Promise.all(stages.map(work));
  return results;
}

function counts(title, results, key, names, describe) {
  const row = (label, own) => [
    label,
    new Set(own.map(({ name, step }) => `${name} ${step}`)).size,
    own.length,
    ...['exit 0', 'exit 1', 'exit 3', 'killed'].map((end) => own.filter(({ ended }) => ended === end).length),
    own.filter(({ split }) => split).length,
    own.filter(({ broken }) => broken.length > 0).length,
  ];
  const rows = names.map((name) =>
    row(
      describe[name].describe,
      results.filter((result) => result[key] === name),
    ),
  );
  const heading = [title, 'Steps', 'Trials', 'Exit 0', 'Exit 1', 'Exit 3', 'Killed', 'Split until next run', 'Broken'];
  return table(heading, [...rows, row('All', results)]);
}

await runScript(async () => {
  const startThree = () => Promise.all([1, 2, 3].map(() => startWatchedNode()));
  const fleets = await Promise.all(Array.from({ length: jobs }, startThree));
  const results = [];
  for (const name of scenarios) results.push(...(await sweep(name, fleets)));
  if (flags.list) return;

  const struck = results.filter((result) => result.struck);
  console.log(`\n${counts('Scenario', struck, 'name', scenarios, SCENARIOS)}`);
  console.log(`\n${counts('Fault', struck, 'fault', faults, FAULTS)}\n`);
  const failed = results.filter(({ broken }) => broken.length > 0).length;
  const missed = results.filter(({ broken, struck }) => !struck && broken.length === 0).length;
  console.log(`${results.length - failed - missed} passed, ${failed} failed, ${missed} skipped`);
  if (failed > 0 || struck.length === 0) process.exitCode = 1;
});
