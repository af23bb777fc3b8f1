import { existsSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { createProject, mustRunCli, runCli, startNodes } from '../support/index.js';
import { newModel, sequences } from './model.js';

let nodes;
beforeAll(async () => {
  nodes = await startNodes(2);
});

/** Fails on the last node of a run, for the first release that it meets there. */
const trap = (event) => ({
  if: `env.FAILS == '${event}' && node.name == env.LAST`,
  run: '! mkdir "${{ paths.root }}/sprung-$RUN" 2>/dev/null',
});

/** Passes `verify`, and fails when the watch repeats it. */
const laterTrap = {
  ...trap('watch'),
  run: `mkdir "\${{ paths.root }}/passed-$RUN" 2>/dev/null || ${trap('watch').run}`,
};

const loadSecret = { run: 'printf %s "$KEY" > ${{ paths.root }}/key' };

/** A service that goes on serving the page it was started with. */
const restart = { run: 'cp index.html ${{ paths.root }}/loaded' };

function realStage() {
  const hooks = {
    test: trap('test'),
    'secrets.apply': loadSecret,
    'switch.after': [restart, loadSecret, trap('switch.after')],
    verify: [trap('verify'), laterTrap],
  };
  const project = createProject({ nodes, manifest: { keep: 2, secrets: ['KEY'], watch: '1s', hooks }, git: true });
  const at = (index, ...path) => project.path(nodes[index], ...path);
  const point = (index, id) => {
    rmSync(at(index, 'current'));
    symlinkSync(`releases/${id}`, at(index, 'current'));
    nodes[index].write({ [at(index, 'loaded')]: project.served(nodes[index]) });
  };
  let head;
  const exits = [];
  return {
    exits,
    async run(name, { nodes: places, id, commit, fails = '' }) {
      if (head !== commit) project.commit({ 'index.html': String(commit) });
      head = commit;
      const names = places.map((index) => `web${index + 1}`);
      const env = [`FAILS=${fails}`, `LAST=${names.at(-1)}`, `RUN=${id}`].flatMap((pair) => ['--env', pair]);
      const release = name === 'deploy' || name === 'prepare' ? ['--release', id] : [];
      const wasEmpty = places.some((index) => !project.live(nodes[index]));
      const { code, output } = await runCli(project, [name, '--nodes', names.join(), ...env, ...release]);
      // With no release to go back to, a service that was started is left to the operator.
      expect(wasEmpty ? [0, 1, 3] : [0, 1], output).toContain(code);
      exits.push(`${name} ${fails} ${code}`);
      return code === 0;
    },
    setSecret: (input) => mustRunCli(project, ['secrets', 'set', 'production', 'KEY'], { input }),
    secretIn: (index) => nodes[index].read(at(index, 'key')),
    served: () =>
      nodes.map((node, index) => {
        if (!project.live(node)) return undefined;
        expect(node.read(at(index, 'loaded'))).toBe(project.served(node));
        return Number(project.served(node));
      }),
    kept: (index) => project.releases(nodes[index]),
    point,
    remove: (index, id) => rmSync(at(index, 'releases', id), { recursive: true }),
    write: (index, name) => nodes[index].write({ [at(index, 'current', name)]: name }),
    holds: (index, name) =>
      ['releases', '.slipway/rescued']
        .filter((folder) => existsSync(at(index, folder)))
        .some((folder) => readdirSync(at(index, folder)).some((id) => existsSync(at(index, folder, id, name)))),
  };
}

test.each([77, 820])('sequence %i on real nodes serves what the model says', async (seed) => {
  const [commands] = fc.sample(sequences(2, 30, ['point', 'write'], { withSecret: true }), { seed, numRuns: 1 });
  const stage = realStage();
  await stage.setSecret('first-value');
  await fc.asyncModelRun(() => ({ model: { ...newModel(2), secret: 'first-value' }, real: stage }), commands);
  expect(stage.exits).toEqual(expect.arrayContaining(['deploy  0', 'deploy watch 1', 'restart  0', 'rollback  0']));
});
