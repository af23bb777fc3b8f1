import type { Run } from '../run.js';
import type { LatePhase } from '../shards.js';
import { finalize } from './finalize.js';
import { migrate } from './migrate.js';
import { update } from './update.js';

/** The phases between a release's files and its switch, by name, for runs that do only some of them. */
export const BY_NAME: Readonly<Record<LatePhase, (run: Run) => Promise<void>>> = {
  update,
  migrate,
  finalize,
  test: (run) => run.phase('test'),
};
