import { APPLY_SECRETS } from '../manifest/schema/events.js';
import { onAll } from '../release/all.js';
import type { Run } from './run.js';
import { givenSecrets } from './secrets.js';
import { flush } from './switch/forth.js';

/** Before a switch to a release that an earlier run made: gives it today's secrets, and rebuilds what caches them. */
export async function applySecrets(run: Run): Promise<void> {
  const { moving, progress, stage } = run;
  if (stage.secrets.length === 0) return;
  await run.context.reporter.phase('secrets', async () => {
    warnOfUnstored(run);
    await onAll(moving, (target) => run.secrets.write(target, progress.moveOf(target).release.id));
    await run.fire(APPLY_SECRETS, { targets: moving });
    if (stage.hooks.has(APPLY_SECRETS)) await flush(run, moving, false);
  });
}

/** Only a deploy stores what it is given. */
export function warnOfUnstored({ context, stage, secrets }: Run): void {
  const used = secrets.values(true);
  const names = Object.entries(givenSecrets(context, stage)).flatMap(([name, value]) =>
    value === used[name] ? [] : name,
  );
  if (names.length === 0) return;
  context.reporter.warn(
    `This run uses the stored secrets, not what it was given for ${names.join(', ')}. To change them, deploy, or use "slipway secrets set".`,
  );
}
