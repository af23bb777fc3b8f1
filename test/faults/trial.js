import { waitFor } from '../support/index.js';
import { chooseCases } from './cases.js';
import { checkAfterwards, checkMeanwhile, checkRecovery, goodVersions } from './checks.js';
import { FAULTS } from './faults.js';
import { stateOf } from './state.js';
import { programOf, stepNamer } from './steps.js';

/** Milliseconds after which a run is taken to hang for good. Its deadlines add up to far less. */
const LIMIT = 240_000;

/** Asking the test costs more than most steps do. These are always watched, as they move links and reload services. */
const WATCHED = ['mv', 'hook'];

/** Runs the scenario's command with the trial's fault. Without one, every program is watched. */
async function disturb(stage, trial, waiting = () => {}) {
  const { nodes, scenario } = stage;
  await stage.restore();
  const due = new Set([scenario.first, trial].filter((one) => one?.fault));
  const [broken, steps] = [new Set(), nodes.map(() => [])];
  const scripts = new Map();
  let [deployer, release, ended] = [];
  const judged = new Promise((resolve) => {
    release = resolve;
  });

  /** Going back, no node waits for another, except to keep to `batch`. */
  async function othersBack(node, step) {
    if (!step.startsWith('back: ') || scenario.stage?.batch) return;
    const isBack = (other) => other === node || stage.service(other).loaded === scenario.old;
    const hasTurned = (taken) => taken.some((one) => one.startsWith('back: hook reload'));
    const allBack = () =>
      ended || (nodes.every(isBack) && steps.every((taken, at) => nodes[at] === node || hasTurned(taken)));
    await waitFor(allBack).catch(() => broken.add('a node waited for the one that hung'));
  }

  for (const [index, node] of nodes.entries()) {
    const name = stepNamer();
    const struckHere = [...due].filter(({ victim }) => victim === index).map(({ step }) => programOf(step));
    const decide = (command, controls) => {
      for (const problem of checkMeanwhile(stage, node)) broken.add(problem);
      const step = name(command);
      if (step) steps[index].push(step);
      if (!trial.fault && index === 0) scripts.set(step, controls.script().id);
      const strike = [...due].find((one) => one.victim === index && one.step === step);
      if (!due.delete(strike)) return undefined;
      const pauses = {
        judged,
        othersBack: () => othersBack(node, step),
        waiting: strike === trial ? waiting : () => {},
      };
      return FAULTS[strike.fault].strike({ node, deployer, ...controls, ...pauses });
    };
    node.watch(decide, trial.fault && [...WATCHED, ...struckHere]);
  }

  deployer = await stage.start(scenario.command);
  const limit = setTimeout(() => broken.add('the run did not end') && deployer.kill('SIGKILL'), LIMIT);
  const result = await deployer.done;
  clearTimeout(limit);
  ended = true;
  // A second Ctrl-C leaves at once, and promises no more than a kill does.
  result.gaveUp = result.signal === 'SIGKILL' || (result.code === 3 && result.output.includes('Left at once.'));
  const renamed = () => steps.flat().some((step) => /^mv .*\/current /.test(step));
  const judge = () => {
    for (const problem of checkAfterwards(stage, trial, result, renamed())) broken.add(problem);
  };
  // A hung command that Slipway has not ended goes on now, and must not change the verdict.
  if (trial.fault === 'hang') judge();
  release();
  try {
    await stage.quiet();
  } finally {
    for (const node of nodes) {
      node.watch();
      node.proxy.refuse = false;
    }
  }
  judge();
  return { result, steps, scripts, struck: due.size === 0, broken: [...broken] };
}

/** Runs the scenario with no fault but its own, and resolves to its steps and the cases that strike them. */
export async function listCases(stage, { everyFault } = {}) {
  const { nodes, scenario } = stage;
  const { result, steps: taken, scripts, struck, broken } = await disturb(stage, {});
  if (!struck || broken.length > 0 || result.code !== (scenario.unhealthy || scenario.first ? 1 : 0)) {
    throw new Error(`Left alone, the run exited with ${result.code}. ${broken.join('; ')}\n${result.output}`);
  }
  return chooseCases(taken[0], scripts, scenario, nodes.length, everyFault);
}

/**
 * Runs the scenario with one fault at one step on one node, and then the runs that must repair it. Resolves to whether
 * the step came, how the run `ended`, the `state` that it left, the `broken` promises, and the `output` of all runs.
 *
 * repaired  the states of this scenario that are known to be repaired; it gains this trial's
 * waiting   is called when the trial begins a long wait
 */
export async function runTrial(stage, trial, { repaired = new Set(), waiting } = {}) {
  const { result, struck, broken } = await disturb(stage, trial, waiting);
  const split = new Set(stage.nodes.map(stage.served)).size > 1;

  const versions = goodVersions(stage.scenario, result);
  const good = versions.includes(undefined) ? undefined : versions;
  const state = `${stage.scenario.processes ? describeTrial('processes', trial) : stateOf(stage)} ${good ?? ''}`;
  // What runs on a node is no part of its state on disk.
  const known = repaired.has(state) && !stage.scenario.processes;
  const recovery = known ? { problems: [], output: '' } : await checkRecovery(stage, good);
  if (recovery.problems.length === 0) repaired.add(state);
  return {
    ...{ struck, split, state },
    ended: result.gaveUp ? 'killed' : `exit ${result.code}`,
    broken: [...broken, ...recovery.problems],
    output: result.output + recovery.output,
  };
}

export function describeTrial(name, { step, fault, victim }) {
  return `${name}: ${fault} on web${victim + 1} at "${step}"`;
}
