import { PHASES } from '../model.js';

const RUNS = ['deploy', 'rollback', 'teardown'];

/** Fires in a release that was made earlier, before it runs with today's secrets. */
export const APPLY_SECRETS = 'secrets.apply';

export const around = (name: string): string[] => [`${name}.before`, `${name}.after`, `${name}.failed`];

/** A task may have one of these names, but the events of that name stay those of the phase or the run. */
export const isReserved = (name: string): boolean => [...PHASES, ...RUNS].includes(name);

export const BUILT_IN_EVENTS: readonly string[] = [
  ...PHASES,
  'teardown',
  APPLY_SECRETS,
  ...[...PHASES, ...RUNS].flatMap(around),
];
