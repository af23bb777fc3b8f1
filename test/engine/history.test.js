import fc from 'fast-check';
import { test } from 'vitest';
import { History } from '../../src/engine/history/index.ts';
import { planMove, stateAfter } from '../../src/engine/history/moves.ts';
import { waiting } from '../../src/engine/history/next.ts';
import { abandoned, surplus } from '../../src/engine/history/pruning.ts';
import { earlier } from '../../src/engine/history/rollback.ts';
import { SlipwayError } from '../../src/errors.ts';
import { newModel, sequences } from './model.js';

/** A stage whose nodes are only their links and records, changed as the history says. */
function paperStage(size, keep) {
  const app = {};
  const all = Array.from({ length: size }, (_, index) => ({
    label: `web${index + 1}`,
    settings: { app, keep },
    found: { links: {}, records: [], folders: [] },
  }));
  const set = (target, ...snapshots) => Object.assign(target, { found: stateAfter(target.found, ...snapshots) });
  const drop = ({ found }, ids) => {
    const goes = (id) => ids.includes(id) && !Object.values(found.links).some(({ release }) => release === id);
    found.folders = found.folders.filter((id) => !goes(id));
    found.records = found.records.filter(({ id }) => !goes(id));
  };

  function releasesFor(name, history, { id, commit }) {
    if (name === 'rollback') return earlier(history);
    if (name === 'activate') return waiting(history, undefined).version;
    const partial = history.targets.length < size;
    const release = { id, commit: `c${commit}`, sequence: history.nextSequence, state: 'preparing', run: id, partial };
    return new Map(history.targets.map((target) => [target, { ...release, stage: 'production' }]));
  }

  function run(name, { nodes, fails, ...release }) {
    const history = new History(nodes.map((index) => all[index]));
    const moves = [...releasesFor(name, history, release)].map(([target, record]) => {
      return [target, planMove(history, target, record, name !== 'prepare')];
    });
    const makes = name === 'deploy' || name === 'prepare';
    const meets = { test: makes, watch: name === 'deploy' || name === 'activate' };
    const failed = meets[fails] ?? (fails !== undefined && name !== 'prepare');
    for (const [target, move] of moves) {
      const next = { next: `releases/${release.id}` };
      if (makes) target.found.folders.push(release.id);
      if (makes) set(target, { links: next, records: [move.release] });
      if (failed) set(target, ...(fails === 'test' ? [] : [move.forth]), move.back);
      else if (name === 'prepare') set(target, { links: next, records: [{ ...move.release, state: 'prepared' }] });
      else set(target, move.forth, move.verified);
      if (makes && (failed || name === 'prepare')) drop(target, abandoned(target, release.id));
    }
    const after = new History(all);
    const prunes = !failed && (name === 'deploy' || name === 'activate');
    const picks = prunes ? moves.map(([target]) => [target, surplus(after, target, 'production')]) : [];
    for (const [target, ids] of picks) drop(target, ids);
    return !failed;
  }

  return {
    async run(...args) {
      try {
        return run(...args);
      } catch (error) {
        if (error instanceof SlipwayError) return false;
        throw error;
      }
    },
    served: () => all.map((target) => Number(new History(all).liveOn(target)?.commit.slice(1)) || undefined),
    kept: (index) => all[index].found.folders,
    point: (index, id) => set(all[index], { links: { current: `releases/${id}` }, records: [] }),
    remove: (index, id) => {
      all[index].found.folders = all[index].found.folders.filter((other) => other !== id);
    },
  };
}

test.each([
  [1, 2],
  [2, 1],
  [3, 3],
])('a thousand sequences on %i nodes with keep: %i serve what the model says, and keep its way back', (size, keep) => {
  const holds = (commands) =>
    fc.asyncModelRun(() => ({ model: newModel(size), real: paperStage(size, keep) }), commands);
  return fc.assert(fc.asyncProperty(sequences(size, 20, ['point', 'remove']), holds), { seed: size, numRuns: 1000 });
});
