// Strikes every step of every scenario, and prints the counts. A whole sweep writes them to the manual.
import { parseArgs } from 'node:util';
import { runScript } from '../support/index.js';
import { lotOf } from './cases.js';
import { FAULTS } from './faults.js';
import { openResults, passed, publish, tables } from './results.js';
import { SCENARIOS } from './scenarios.js';
import { setScene } from './stage.js';
import { describeTrial, listCases, runTrial } from './trial.js';
import { startFleet } from './tripwire.js';

const HELP = `Usage: npm run sweep -- [options]

  --scenarios LIST  of ${Object.keys(SCENARIOS).join(', ')}
  --faults LIST     of ${Object.keys(FAULTS).join(', ')}
  --step TEXT       only the steps whose name holds this text
  --every-fault     also the faults that come to the same as one at a step nearby
  --part I/N        only one of N parts, each an even sample
  --results FILE    adds each result to this file, and counts those that passed there without running them again
  --nodes N         nodes in the stage (2)
  --jobs N          trials at once, besides those that only wait (3)
  --list            only name the steps
  --verbose         print Slipway's output where a promise is broken`;

const options = Object.fromEntries([
  ...['scenarios', 'faults', 'step', 'part', 'results', 'nodes', 'jobs'].map((name) => [name, { type: 'string' }]),
  ...['every-fault', 'list', 'verbose', 'help'].map((name) => [name, { type: 'boolean' }]),
]);
const { values: flags } = parseArgs({ options });
const scenarios = flags.scenarios?.split(',') ?? Object.keys(SCENARIOS);
const faults = flags.faults?.split(',') ?? Object.keys(FAULTS);
const [part, parts] = (flags.part ?? '1/1').split('/').map(Number);
const [nodes, jobs] = [Number(flags.nodes ?? 2), Number(flags.jobs ?? 3)];
const known = scenarios.every((name) => name in SCENARIOS) && faults.every((name) => name in FAULTS);
if (flags.help || !(known && jobs >= 1 && nodes >= 2 && part >= 1 && part <= parts)) {
  console.log(HELP);
  process.exit(flags.help ? 0 : 2);
}

/** Each trial that waits holds nodes of its own. */
const MOST_AT_ONCE = jobs + 20;

const results = openResults(flags.results);
const scenes = {};
const idleFleets = [];
const takeFleet = () => idleFleets.pop() ?? startFleet(nodes);

const placeOf = (trial) => lotOf(describeTrial(trial.name, trial));

async function plan(name) {
  const fleet = await takeFleet();
  scenes[name] = { ...(await setScene(fleet, SCENARIOS[name])), repaired: results.repaired(name) };
  const { steps, cases } = await listCases(scenes[name].on(fleet), { everyFault: flags['every-fault'] });
  idleFleets.push(fleet);
  if (flags.list) console.log(`${name}: ${cases.length} trials\n${steps.map((step) => `  ${step}\n`).join('')}`);
  return cases
    .map((one) => ({ name, ...one }))
    .filter((trial) => faults.includes(trial.fault) && trial.step.includes(flags.step ?? ''))
    .filter((trial) => placeOf(trial) % parts === part - 1);
}

async function attempt(trial, waiting) {
  const { on, repaired } = scenes[trial.name];
  const fleet = await takeFleet();
  const { output, ...result } = await runTrial(on(fleet), trial, { repaired, waiting }).then(
    (outcome) => idleFleets.push(fleet) && outcome,
    (error) => ({ struck: true, broken: [`the trial itself failed: ${error.message}`], output: error.stack }),
  );
  results.add({ ...trial, ...result });
  if (passed(result)) return;
  const verdict = result.broken.length > 0 ? 'BROKEN' : 'NOT STRUCK';
  console.log(`${verdict} ${describeTrial(trial.name, trial)} ${result.broken.join('; ')}`);
  if (flags.verbose) console.log(output);
}

/** A job takes its next trial as soon as the last one only waits. */
async function runAll(trials) {
  const [queue, running] = [trials.entries(), new Set()];
  async function job() {
    for (const [index, trial] of queue) {
      while (running.size >= MOST_AT_ONCE) await Promise.race(running);
      if (index % 50 === 0) console.error(`${trials.length - index} trials to go`);
      await new Promise((next, reject) => {
        const one = attempt(trial, next).then(next, reject);
        running.add(one);
        void one.then(() => running.delete(one));
      });
    }
  }
  await Promise.all(Array.from({ length: jobs }, job));
  await Promise.all(running);
}

await runScript(async () => {
  const trials = [];
  for (let at = 0; at < scenarios.length; at += jobs) {
    trials.push(...(await Promise.all(scenarios.slice(at, at + jobs).map(plan))).flat());
  }
  if (flags.list) return console.log(`${trials.length} trials`);
  await runAll(trials.filter((trial) => !passed(results.of(trial))).sort((a, b) => placeOf(a) - placeOf(b)));
  // Where programs run side by side, a step may come under another number.
  await runAll(trials.filter((trial) => !results.of(trial).struck));

  const rows = trials.map(results.of);
  const failed = rows.filter(({ broken }) => broken.length > 0).length;
  const good = rows.filter(passed).length;
  console.log(`\n${tables(rows.filter(({ struck }) => struck))}\n`);
  console.log(`${good} passed, ${failed} failed, ${rows.length - good - failed} skipped`);
  if (!flags.scenarios && !flags.faults && !flags.step && parts === 1) publish(rows, nodes);
  if (failed > 0 || good === 0) process.exitCode = 1;
});
