import { messageOf } from '../errors.js';
import { onAll } from '../release/all.js';
import { findDrift } from '../release/drift.js';
import type { Target } from '../release/target.js';
import type { Transfers } from '../transfer/transfers.js';
import { countChanges, listChanges } from './changes-text.js';
import { revisionOf } from './phases/initialize.js';
import type { Run } from './run.js';
import { mayBuild } from './shards.js';

/** How many lines of each kind a dry run prints. */
const MOST_LINES = 20;

/** For a dry run: compares the source with each live release, and looks for drift there. It writes nothing. */
export async function previewChanges(run: Run, transfers: Transfers): Promise<void> {
  const { reporter, signal } = run.context;
  const compare = async (target: Target) => {
    const preview = transfers
      .methodFor(target.settings)
      .preview?.(target, await revisionOf(run, transfers, target), signal);
    return preview?.catch((error) => {
      signal.throwIfAborted();
      reporter.info(`The files were not compared. ${messageOf(error)}`, target.label);
      return undefined;
    });
  };
  await onAll(
    run.preparing,
    async (target) => {
      const [files, drift] = await Promise.all([compare(target), findDrift(target, signal)]);
      run.changes.addFiles(target, files);
      run.changes.addDrift(target, drift);
    },
    run.stage.parallel,
  );
  const changes = await run.changes.total();
  if (!changes) return;
  reporter.info([countChanges(changes), ...listChanges(changes, MOST_LINES).map((line) => `  ${line}`)].join('\n'));
  if (changes.compared && mayBuild(run.stage))
    reporter.info('A dry run builds nothing: these are the files as they are now.');
}
