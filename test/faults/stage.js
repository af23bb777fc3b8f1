import { existsSync, lstatSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { removeTree } from '../support/clean-up.js';
import { exec, startCli, tempDir, waitFor } from '../support/index.js';
import { processIds } from '../support/processes.js';
import { isLasting, powerCycle, processSettings } from './processes.js';
import { createSite, manifestOf } from './site.js';

const ENV = {};

/** Deploys a scenario's history once. `on(fleet)` of the result is a stage that `restore()` sets to a copy of that. */
export async function setScene(fleet, scenario) {
  ENV.NODE_COMPILE_CACHE ??= tempDir('compiled');
  const site = createSite(scenario);
  const start = tempDir('start');
  const on = (nodes) => createStage(site, scenario, nodes.slice(0, scenario.nodes), start);
  const stage = on(fleet);
  await deployHistory(stage);
  if (!scenario.processes) await stage.save(start);
  return { on };
}

async function deployHistory(stage) {
  const { scenario, project } = stage;
  if (scenario.secret) await stage.run(scenario.command, scenario.old, 'old-value');
  const runs = scenario.history.map((version) => ['deploy', version]);
  for (const [command, version] of [...runs, ...(scenario.prepared ? [['prepare', scenario.target]] : [])]) {
    const { code, output } = await stage.run(command, version);
    if (code !== 0) throw new Error(`Could not set the stage:\n${output}`);
    for (const node of stage.nodes) node.write({ [project.path(node, 'shared/uploads/photo.txt')]: 'precious\n' });
  }
}

/** Some nodes, with the means to run Slipway there and to see what they serve. */
function createStage({ project, versionIn }, scenario, nodes, start) {
  const others = new Set(processIds());
  const list = (folder) => (existsSync(folder) ? readdirSync(folder) : []);
  const busy = () =>
    nodes.flatMap((node) => node.processes(others).flatMap((one) => (isLasting(one) ? [] : one.command)));

  async function copy(direction) {
    const pairs = nodes.map((node, index) => direction(project.path(node), index));
    for (const [, to] of pairs) removeTree(to);
    await Promise.all(pairs.filter(([from]) => existsSync(from)).map((pair) => exec('cp', ['-a', ...pair])));
  }

  const stage = {
    ...{ nodes, project, scenario, versionIn },
    async start(command, version = scenario.target, input = scenario.secret && 'new-value') {
      const more = scenario.processes && (await processSettings());
      const manifest = `${nodes[0].port}.yml`;
      project.write({ [manifest]: stringify({ ...manifestOf(project, nodes, version, scenario), ...more }) });
      const args = [...command.split(' '), '--json', '--manifest', manifest];
      return startCli({ ...project, nodes }, args, { nodeVersion: 24, env: ENV, input });
    },
    /** Resolves once the nodes are idle again. */
    async run(...what) {
      const result = await (await stage.start(...what)).done;
      await stage.quiet();
      return result;
    },
    /** What `current` leads to: a version, undefined if there is no `current`, or a complaint. */
    served(node) {
      const current = project.path(node, 'current');
      return lstatSync(current, { throwIfNoEntry: false }) && versionIn(current);
    },
    /** The version that the node's pretended service runs, if it does, and whether that passed a check since it began. */
    service(node) {
      const file = project.path(node, 'service');
      const [version, checked] = existsSync(file) ? readFileSync(file, 'utf8').split('\n') : [];
      return { loaded: Number(version) || undefined, checked: Boolean(checked) };
    },
    secret: (node) => /KEY=\W*([\w-]+)/.exec(node.read(project.path(node, '.slipway/secrets/live.sh')))?.[1],
    locks: (node) => list(project.path(node, '.slipway/lock')).filter((entry) => !entry.startsWith('.')),
    /** Stands for the time that passes until a dead run's lease is over. */
    endLeases() {
      for (const node of nodes) {
        for (const entry of stage.locks(node).map((name) => project.path(node, '.slipway/lock', name))) {
          const lease = list(entry).find((name) => name.startsWith('until.'));
          if (lease) renameSync(join(entry, lease), join(entry, 'until.1'));
        }
      }
    },
    quiet: () => waitFor(() => busy().length === 0, { what: () => `the nodes to end ${busy().join(', ')}` }),
    save: (folder) => copy((path, index) => [path, join(folder, `${index}`)]),
    async restore(folder = start) {
      if (scenario.processes) await Promise.all(nodes.map(powerCycle));
      await copy((path, index) => [join(folder, `${index}`), path]);
      if (scenario.processes) await deployHistory(stage);
    },
  };
  return stage;
}
