import fc from 'fast-check';
import { expect } from 'vitest';

/*
 * What a user takes a stage to be: on each node a pile of releases that passed verify, whose top is served, and
 * perhaps one that waits for `activate`. Commits are numbers that count up.
 *
 * A stage under test has `run(command, { nodes, id, commit, fails })`, which resolves to whether it succeeded;
 * `served()` and `kept(node)`; and `point(node, id)`, `remove(node, id)` and `write(node, name)` for edits by hand.
 * One with a secret also has `setSecret(value)`, and `secretIn(node)` for the value that its service was last given.
 */

export function newModel(size) {
  return {
    nodes: Array.from({ length: size }, () => ({ pile: [], next: undefined })),
    commit: 1,
    runs: 0,
    written: [],
  };
}

/** The versions that all these nodes have, newest first: each is one release for every node. */
function shared(nodes) {
  const versions = [];
  for (let piles = nodes.map(({ pile }) => pile); ; ) {
    const newest = piles[0].findLast(({ commit }) => piles.every((pile) => pile.some((one) => one.commit === commit)));
    if (!newest) return versions;
    const places = piles.map((pile) => pile.findLastIndex(({ commit }) => commit === newest.commit));
    versions.push(piles.map((pile, index) => pile[places[index]]));
    piles = piles.map((pile, index) => pile.slice(0, places[index]));
  }
}

/** Another commit if there is one, and otherwise an earlier release of the same. */
function wayBack(nodes) {
  const differs = (key) => (version) => version.some((one, at) => one[key] !== nodes[at].pile.at(-1)[key]);
  return shared(nodes).find(differs('commit')) ?? shared(nodes).find(differs('id'));
}

const cutAbove = (node, release) => node.pile.splice(node.pile.indexOf(release) + 1);

function makeLive(node, release) {
  node.pile.push({ id: release.id, commit: release.commit });
  node.next = undefined;
}

/** Each returns whether the run should succeed, having changed the model if so. */
const RUNS = {
  deploy(nodes, release, fails) {
    if (!fails) for (const node of nodes) makeLive(node, release);
    return !fails;
  },
  prepare(nodes, release, fails) {
    if (fails === 'test') return false;
    for (const node of nodes) node.next = { ...release, prepared: true };
    return true;
  },
  activate(nodes, _, fails) {
    if (!nodes[0].next) return false;
    const failed = fails && fails !== 'test';
    for (const node of nodes) {
      if (!failed) makeLive(node, node.next);
      else if (node.next.prepared) node.next = undefined;
    }
    return !failed;
  },
  rollback(nodes, _, fails) {
    const version = wayBack(nodes);
    if (!version || (fails && !['test', 'watch'].includes(fails))) return false;
    for (const [index, node] of nodes.entries()) {
      const left = cutAbove(node, version[index]).at(-1);
      if (left && !node.next?.prepared) node.next = left;
    }
    return true;
  },
  restart: (nodes) => nodes.every(({ pile }) => pile.length > 0),
};

async function compare(model, stage) {
  expect(await stage.served()).toEqual(model.nodes.map(({ pile }) => pile.at(-1)?.commit));
  const [last, ...older] = shared(model.nodes);
  const lastTwo = [last, older.find(([one]) => one.commit !== last[0].commit) ?? older[0]].filter(Boolean);
  for (const [index, node] of model.nodes.entries()) {
    const kept = stage.kept(index);
    expect(kept).toEqual(expect.arrayContaining(lastTwo.map((version) => version[index].id)));
    expect(kept).toEqual(expect.arrayContaining(node.pile.slice(-2).map(({ id }) => id)));
    node.pile = node.pile.filter(({ id }) => kept.includes(id));
  }
  for (const [node, name] of model.written) expect(stage.holds(node, name), `${name} on node ${node}`).toBe(true);
}

function command(text, check, change) {
  return { toString: () => text, check, run: (model, stage) => change(model, stage).then(() => compare(model, stage)) };
}

function run(name, places, newCommit, fails) {
  const of = (model) => places.map((place) => model.nodes[place]);
  // Where the nodes wait for different things, `activate` is judged by tests of its own.
  const waitsFor = ({ next }) => (next?.prepared ? next.id : next?.commit);
  const isClear = (model) => name !== 'activate' || new Set(of(model).map(waitsFor)).size === 1;
  const text = `${name}${newCommit ? ' a new commit' : ''} on ${places.join('+')}${fails ? `, failing ${fails}` : ''}`;
  return command(text, isClear, async (model, stage) => {
    if (newCommit) model.commit++;
    const release = { id: `r${++model.runs}`, commit: model.commit };
    const expected = RUNS[name](of(model), release, fails);
    expect(await stage.run(name, { nodes: places, ...release, fails })).toBe(expected);
    // Whatever release goes live, and whenever it was made, it gets the secret that was stored last.
    if (!expected || name === 'prepare' || !model.secret) return;
    for (const place of places) expect(stage.secretIn(place)).toBe(model.secret);
  });
}

const setSecret = command(
  'secrets set',
  () => true,
  async (model, stage) => {
    model.secret = `value-${++model.runs}`;
    await stage.setSecret(model.secret);
  },
);

function byHand(edit, place, depth) {
  const old = (model) => model.nodes[place].pile.at(-1 - depth);
  return command(`${edit} by hand on ${place}, ${depth} back`, old, async (model, stage) => {
    const [node, release] = [model.nodes[place], old(model)];
    stage[edit](place, release.id);
    if (edit === 'point') cutAbove(node, release);
    else node.pile = node.pile.filter((other) => other !== release);
  });
}

function write(place) {
  const isLive = (model) => model.nodes[place].pile.length > 0;
  return command(`write on ${place}`, isLive, async (model, stage) => {
    const name = `upload-${model.written.length}`;
    stage.write(place, name);
    model.written.push([place, name]);
  });
}

/**
 * Sequences of runs on a stage of this many nodes, with the kinds of edit by hand that are named. `withSecret` adds
 * `secrets set` and `restart`.
 */
export function sequences(size, maxCommands, edits, { withSecret } = {}) {
  const all = Array.from({ length: size }, (_, index) => index);
  const places = fc.oneof(fc.constant(all), fc.subarray(all, { minLength: 1 }));
  const fails = fc.option(fc.constantFrom('test', 'switch.after', 'verify', 'watch'), { nil: undefined, freq: 2 });
  const runs = (name, mayFail = fc.constant(undefined)) =>
    fc
      .tuple(places, fc.boolean(), mayFail)
      .map(([on, isNew, how]) => run(name, on, isNew && /^(dep|pre)/.test(name), how));
  const place = fc.constantFrom(...all);
  const edit = (name) =>
    name === 'write' ? place.map(write) : fc.tuple(place, fc.constantFrom(1, 2)).map((at) => byHand(name, ...at));
  const kinds = [
    runs('deploy'),
    runs('deploy'),
    ...['deploy', 'prepare', 'activate', 'rollback'].map((name) => runs(name, fails)),
    runs('rollback'),
    ...(withSecret ? [fc.constant(setSecret), runs('restart')] : []),
  ];
  return fc.commands([...kinds, ...edits.map(edit)], { maxCommands, size: 'max' });
}
