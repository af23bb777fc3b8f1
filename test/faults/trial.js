import { checkAfterwards, checkMeanwhile, checkRecovery } from './checks.js';
import { FAULTS } from './faults.js';
import { stepNamer } from './steps.js';

/**
 * Runs the scenario with one fault at one step on one node, and then the runs that must repair it.
 * Resolves to whether the step came, how the run `ended`, the `broken` promises, and the `output` of all runs.
 */
export async function runTrial(stage, { step, fault, victim, inReload }) {
  const { nodes, scenario } = stage;
  await stage.restore('start');
  const broken = new Set();
  let struck = false;
  let switching = false;
  let deployer;
  for (const node of nodes) {
    const name = stepNamer();
    node.watch((command, run) => {
      for (const problem of checkMeanwhile(stage, node)) broken.add(problem);
      switching ||= /^ln .*\/(previous|current)$/.test(command);
      if (node !== nodes[victim] || name(command) !== step) return undefined;
      struck = true;
      return FAULTS[fault].strike({ node, deployer, run });
    });
  }
  deployer = await stage.start(scenario.command);
  const result = await deployer.done;
  await stage.quiet();
  for (const node of nodes) {
    node.watch();
    node.proxy.refuse = false;
  }

  const served = nodes.map(stage.served);
  const ended = result.signal === 'SIGKILL' ? 'killed' : `exit ${result.code}`;
  for (const problem of checkAfterwards(stage, { fault, victim, inReload }, result)) broken.add(problem);
  const recovery = await checkRecovery(stage, result, switching || FAULTS[fault].strands);
  return {
    struck,
    ended,
    split: new Set(served).size > 1,
    broken: [...broken, ...recovery.problems],
    output: result.output + recovery.output,
  };
}

export function describeTrial(name, { step, fault, victim }) {
  return `${name}: ${fault} on web${victim + 1} at "${step}"`;
}
