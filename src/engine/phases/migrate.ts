import type { Run } from '../run.js';

/** Slipway does nothing here itself. It notes that the hooks have begun, as a failure does not undo them. */
export function migrate(run: Run): Promise<void> {
  return run.phase('migrate', async () => run.reach(run.preparing, 'migrating'));
}
