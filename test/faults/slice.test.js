import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { FAULTS } from './faults.js';
import { SCENARIOS } from './scenarios.js';
import { setScene } from './stage.js';
import { describeTrial, listCases, runTrial } from './trial.js';
import { startFleet } from './tripwire.js';

// A slice of `npm run sweep`. Set SEED for another one.
const seed = Number(process.env.SEED ?? 1);

let nodes;
beforeAll(async () => {
  nodes = await startFleet(3);
});

/** One case from anywhere in the run, and two from the moment at which `current` moves, where most is at stake. */
function slice(cases, turn, { until }) {
  const faults = Object.keys(FAULTS);
  // A scenario with `until` ends ahead of the switch.
  const atSwitch = until ? cases : cases.filter(({ step }) => /^(back: )?mv .*\/current /.test(step));
  expect(atSwitch).not.toEqual([]);
  return [cases, atSwitch, atSwitch].map((pool, index) => {
    const own = pool.filter(({ fault }) => fault === faults[(seed + turn * 3 + index) % faults.length]);
    return fc.sample(fc.constantFrom(...own), { seed: seed + turn, numRuns: 1 })[0];
  });
}

test.for(Object.keys(SCENARIOS))('the promises hold under faults: %s', { timeout: 600_000 }, async (name) => {
  const stage = (await setScene(nodes, SCENARIOS[name])).on(nodes);
  // Where processes run, some steps come or not by timing. The main ones always come.
  const { mainly = /./ } = SCENARIOS[name];
  const cases = (await listCases(stage, { everyFault: true })).cases.filter(({ step }) => mainly.test(step));
  for (const trial of slice(cases, Object.keys(SCENARIOS).indexOf(name), SCENARIOS[name])) {
    const { struck, broken, output } = await runTrial(stage, trial);
    expect({ struck, broken }, `${describeTrial(name, trial)}\n${output}`).toEqual({ struck: true, broken: [] });
  }
});
