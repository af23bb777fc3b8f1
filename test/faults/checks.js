import { existsSync, readFileSync } from 'node:fs';
import { removeTree } from '../support/clean-up.js';
import { tempDir } from '../support/index.js';
import { FAULTS } from './faults.js';
import { checkProcesses } from './processes.js';

// What the nodes hold is read from their disks. Slipway's word is only ever compared with that.

const nameOf = ({ nodes }, node) => `web${nodes.indexOf(node) + 1}`;

/** What must hold on a node at every moment. */
export function* checkMeanwhile(stage, node) {
  const { project, scenario, nodes } = stage;
  // The link may move while it is read, as the node has several channels. A broken tree stays broken.
  const allowed = (version) => version === scenario.old || version === scenario.target;
  const served = [stage.served(node)].map((version) => (allowed(version) ? version : stage.served(node)))[0];
  if (!allowed(served)) yield `current on ${nameOf(stage, node)} was not whole: ${served ?? 'it was missing'}`;

  const photo = project.path(node, 'shared/uploads/photo.txt');
  if (scenario.old && !(existsSync(photo) && readFileSync(photo, 'utf8') === 'precious\n')) {
    yield `shared/ on ${nameOf(stage, node)} was changed`;
  }

  if (scenario.secret && !['old-value', 'new-value'].includes(stage.secret(node))) {
    yield `the secrets on ${nameOf(stage, node)} were not whole`;
  }

  if (served !== scenario.target) return;
  for (const other of nodes) {
    const versions = project.releases(other).map((id) => stage.versionIn(project.path(other, 'releases', id)));
    if (!versions.includes(served))
      yield `${nameOf(stage, node)} switched while ${nameOf(stage, other)} lacked the release`;
  }
}

/** The nodes that a run may fairly give up on. */
function excused({ nodes, scenario }, { step = '', fault, victim, inHook }, renamed) {
  // There is nothing to go back to, and the hooks may have started the release.
  if (!scenario.old && renamed) return nodes;
  // Old processes that have been told to stop cannot be called back.
  if (scenario.command === 'restart') return nodes;
  const back = step.startsWith('back: ');
  // On the way back there is no further way back: a hook that did not finish, or a hung step, is the end of it.
  return FAULTS[fault]?.strands || (back && (inHook || fault === 'hang')) ? [nodes[victim]] : [];
}

/** What must hold once the disturbed run has ended. `renamed` tells whether any `current` began to move. */
export function* checkAfterwards(stage, trial, { code, stdout, output, gaveUp }, renamed) {
  const { nodes, scenario } = stage;
  for (const node of nodes) yield* checkMeanwhile(stage, node);
  if (gaveUp) return;
  if (![0, 1, 3].includes(code) || (code === 0 && (scenario.unhealthy || scenario.first))) {
    return yield `it exited with ${code}`;
  }

  const named = JSON.parse(stdout)
    .nodes.filter(({ status }) => status === 'attention')
    .map(({ name }) => name);
  const fair = excused(stage, trial, renamed).map((node) => nameOf(stage, node));
  if ((code === 3) !== named.length > 0 || named.some((name) => !fair.includes(name))) {
    yield `it exited with ${code} and named [${named}]`;
  }

  const expected = code === 0 ? scenario.target : scenario.old;
  for (const node of nodes) {
    const name = nameOf(stage, node);
    if (named.includes(name)) continue;
    const [served, { loaded, checked }] = [stage.served(node), stage.service(node)];
    if (served !== expected) yield `it exited with ${code}, but ${name} serves version ${served}`;
    else if (loaded !== served) yield `it exited with ${code}, but the service on ${name} runs version ${loaded}`;
    else if (loaded && !checked && !(code !== 0 && output.includes('The old release was not checked.'))) {
      yield `it exited with ${code}, but the service on ${name} was not checked`;
    }

    if (scenario.secret && stage.secret(node) !== (code === 0 ? 'new-value' : 'old-value')) {
      yield `it exited with ${code}, but ${name} has the secret ${stage.secret(node)}`;
    }

    const cutOff = node === nodes[trial.victim] && ['down', 'late', 'hang'].includes(trial.fault);
    if (stage.locks(node).length > 0 && !cutOff) yield `${name} was left locked`;
    // What Slipway cannot reach, it cannot stop. The next run must.
    yield* checkProcesses(stage, node, name, cutOff && trial.fault !== 'late');
  }
}

/** The versions that a rollback from the next deploy may reach. It is certain only if the disturbed run saw it through. */
export function goodVersions({ old, target, unhealthy, first }, { code }) {
  return { 0: [target], 1: [old] }[code] ?? (unhealthy || first ? [old] : [old, target]);
}

/**
 * Without help, `status` tells the truth, a rollback or a deploy mends the stage, and a rollback from that deploy
 * reaches one of the `good` versions, if any are given.
 */
export async function checkRecovery(stage, good) {
  const { nodes, scenario } = stage;
  const problems = [];
  let output = '';
  async function run(command) {
    const result = await stage.run(command, 4);
    output += `\n$ slipway ${command}\n${result.output}`;
    return result;
  }
  function expectLive(what, result, versions) {
    const served = nodes.map(stage.served);
    if (result.code !== 0) problems.push(`${what} exited with ${result.code}`);
    else if (new Set(served).size > 1 || !versions.includes(served[0]))
      problems.push(`${what} left versions ${served}`);
    else if (nodes.some((node) => stage.service(node).loaded !== served[0]))
      problems.push(`${what} did not reload every node`);
    for (const node of nodes) problems.push(...checkProcesses(stage, node, `${nameOf(stage, node)} after ${what}`));
  }

  stage.endLeases();
  if (new Set(nodes.map(stage.served)).size > 1) {
    if (JSON.parse((await run('status')).stdout).consistent) problems.push('status hid that the nodes disagree');
    if (scenario.old) {
      const split = tempDir('split');
      await stage.save(split);
      expectLive('the next rollback', await run('rollback'), [Math.min(scenario.old, scenario.target)]);
      await stage.restore(split);
      removeTree(split);
    }
  }
  expectLive('the next deploy', await run('deploy'), [4]);
  if (scenario.secret && new Set(nodes.map(stage.secret)).size > 1) problems.push('the next deploy left two secrets');
  if (good) expectLive('a rollback after the next deploy', await run('rollback'), good);
  return { problems, output };
}
