import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { FAULTS } from './faults.js';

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

  if (served !== scenario.target) return;
  for (const other of nodes) {
    const versions = project.releases(other).map((id) => stage.versionIn(project.path(other, 'releases', id)));
    if (!versions.includes(served))
      yield `${nameOf(stage, node)} switched while ${nameOf(stage, other)} lacked the release`;
  }
}

/** What must hold once the disturbed run has ended. */
export function* checkAfterwards(stage, { fault, victim, inReload }, { code, signal, stdout }) {
  const { nodes, project, scenario } = stage;
  for (const node of nodes) yield* checkMeanwhile(stage, node);
  if (signal === 'SIGKILL') return;
  if (![0, 1, 3].includes(code) || (code === 0 && scenario.unhealthy)) return yield `it exited with ${code}`;

  const report = JSON.parse(stdout);
  const named = report.nodes.filter(({ status }) => status === 'attention').map(({ name }) => name);
  // While putting back, a fault at the reload leaves a service that may still run the bad release.
  const mayNeedAttention = FAULTS[fault].strands || (scenario.unhealthy && inReload);
  if (code === 3 && !mayNeedAttention) yield 'it exited with 3, though every node could be reached';
  if (String(named) !== (code === 3 ? `web${victim + 1}` : '')) yield `it exited with ${code} and named [${named}]`;

  const expected = code === 0 ? scenario.target : scenario.old;
  for (const node of nodes) {
    const name = nameOf(stage, node);
    if (named.includes(name)) continue;
    const served = stage.served(node);
    if (served !== expected) yield `it exited with ${code}, but ${name} serves version ${served}`;
    else if (served && stage.loaded(node) !== served) yield `the service on ${name} runs version ${stage.loaded(node)}`;

    const lock = project.path(node, '.slipway/lock');
    const held = existsSync(lock) && readdirSync(lock).some((entry) => !entry.startsWith('.'));
    if (held && !(node === nodes[victim] && ['down', 'late'].includes(fault))) yield `${name} was left locked`;
  }
}

/** Without help, `status` tells the truth, a rollback or a deploy mends the stage, and the history is still right. */
export async function checkRecovery(stage, disturbed, historyAtRisk) {
  const { nodes, scenario } = stage;
  const problems = [];
  let output = '';
  async function run(command, version) {
    const result = await stage.run(command, version);
    output += `\n$ slipway ${command}\n${result.output}`;
    await stage.quiet();
    return result;
  }
  async function expectLive(what, result, versions) {
    const served = nodes.map(stage.served);
    if (result.code !== 0) problems.push(`${what} exited with ${result.code}`);
    else if (new Set(served).size > 1 || !versions.includes(served[0]))
      problems.push(`${what} left versions ${served}`);
    else if (nodes.some((node) => stage.loaded(node) !== served[0])) problems.push(`${what} did not reload every node`);
  }

  const before = nodes.map(stage.served);
  if (new Set(before).size > 1) {
    if (JSON.parse((await run('status', 4)).stdout).consistent) problems.push('status hid that the nodes disagree');
    if (scenario.old) {
      await stage.save('split');
      await expectLive('the next rollback', await run('rollback', 4), [Math.min(scenario.old, scenario.target)]);
      await stage.restore('split');
    }
  }
  await expectLive('the next deploy', await run('deploy', 4), [4]);

  // Which release counts as good is certain only if the disturbed run saw it through.
  const certain = { 0: [scenario.target], 1: [scenario.old] }[disturbed.code];
  const good = certain ?? (scenario.unhealthy ? [scenario.old] : [scenario.old, scenario.target]);
  if (historyAtRisk && !good.includes(undefined))
    await expectLive('a rollback after the next deploy', await run('rollback', 4), good);
  return { problems, output };
}
