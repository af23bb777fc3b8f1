const REDEPLOY = { history: [1, 2], old: 2, command: 'deploy', target: 3 };

/** A prepared release is activated, `first` strikes, and each of the main steps of going back is struck after it. */
const twice = (first, more) => ({
  ...{ ...REDEPLOY, history: [2], prepared: true, command: 'activate', drain: true },
  ...{ first: { victim: 0, ...first }, only: /^back: (mv .*\/(back|current \.\/)$|hook (reload|health))/, ...more },
});

/**
 * The runs that are disturbed. Versions are numbers: `history` is deployed beforehand, `old` is then live, and
 * `target` is what `command` should make live.
 *
 * from, until, only  leave out the steps that other scenarios cover
 * everyNode          each step is struck on each node; otherwise the nodes take turns
 * nodes              uses fewer nodes than there are
 * large              the site has a file that travels as an rsync delta, so that both ways of sending are struck
 * drain              a `switch.before` hook stops the service, which `switch.after` starts again
 * prepared           `target` is prepared beforehand
 * unhealthy          `target` fails its health check
 * first              a fault that every trial meets before its own
 */
export const SCENARIOS = {
  first: { describe: 'First deploy', history: [], command: 'deploy', target: 3, large: true },
  // A lone node links its shared paths in the script that unpacks its files.
  lone: {
    describe: 'First deploy, to a lone node',
    ...{ history: [], command: 'deploy', target: 3, large: true },
    ...{ nodes: 1, from: /^tar/, until: /^mv .*\/current / },
  },
  // With three kept, the oldest is pruned while the new one is being marked good.
  redeploy: { describe: 'Redeploy', ...REDEPLOY, history: [1, 1, 2], stage: { keep: 3 }, large: true },
  batch: {
    describe: 'Redeploy, one node at a time',
    ...{ ...REDEPLOY, stage: { batch: 1 }, drain: true },
    ...{ from: /^hook smoke/, until: /^hook health/, everyNode: true },
  },
  rollback: { describe: 'Rollback', history: [1, 2], old: 2, command: 'rollback', target: 1 },
  unhealthy: {
    describe: 'Putting back after a failed health check',
    ...{ ...REDEPLOY, unhealthy: true, from: /^hook health/ },
  },
  'after-cut': {
    describe: 'Putting back after a cut at the rename',
    ...twice({ fault: 'cut-after', step: 'mv -f .slipway/lock/RUN/forward/current ./' }),
  },
  'after-cancel': {
    describe: 'Putting back after a cancelled reload',
    ...twice({ fault: 'hang', step: 'hook reload' }),
  },
  'after-batch': {
    describe: 'Putting back after the second batch failed',
    ...twice({ fault: 'fail', step: 'hook reload', victim: 1 }, { stage: { batch: 1 }, nodes: 2 }),
  },
};
