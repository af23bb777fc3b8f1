import { asSlipwayError, messageOf, SlipwayError } from '../errors.js';
import { eventsOf } from '../manifest/model.js';
import type { Target } from '../release/target.js';
import { fire, TaskFailed } from '../tasks/hooks.js';
import { AFTER_CANCEL, grace } from './cancellation.js';
import type { Run } from './run.js';
import { oldRelease } from './switch/back.js';

/** Milliseconds for a request that has no limit of its own. */
const REQUEST_TIME = 10_000;

/**
 * After a failure that migrated, the old release runs against a database that it does not know. This checks it with all
 * that the manifest offers: its servers' `ready` requests, and the `verify` hooks or else the stage's `url`.
 */
export async function checkOldRelease(run: Run): Promise<void> {
  const { progress, stage, context } = run;
  const { reporter } = context;
  const isOnOld = (target: Target) => {
    const { move, stuck, trouble } = progress.of(target);
    return target.locked && move?.backTo !== undefined && !stuck && !trouble;
  };
  const targets = run.targets.filter(isOnOld);
  if (targets.length === 0) return;

  const signal = grace(run.cancelled, AFTER_CANCEL.check);
  const briefly = () => AbortSignal.any([signal, AbortSignal.timeout(REQUEST_TIME)]);
  const scope = run.scope({ targets, signal, subject: (target) => oldRelease(run, target) });
  const blame = (some: readonly Target[], cause: unknown) => {
    const error = asSlipwayError(cause);
    if (signal.aborted) return reporter.warn(`The old release was not checked. ${error.message}`);
    reporter.warn(error.message);
    const named = error instanceof TaskFailed ? error.labels : [];
    for (const target of some.filter(({ label }) => named.length === 0 || named.includes(label))) {
      const trouble = `is on ${progress.moveOf(target).backTo}, but that fails its check since the migration, so the site may be down`;
      Object.assign(progress.of(target), { trouble, checked: true });
    }
  };

  await reporter.phase('check the old release', async () => {
    const askServers = (target: Target) =>
      run.processes.askServers({ ...scope, signal: briefly() }, target).catch((error) => blame([target], error));
    await Promise.all(targets.map(askServers));

    const events = eventsOf('verify').filter((event) => stage.hooks.has(event));
    const unchecked = targets.filter((target) => !progress.of(target).checked);
    try {
      for (const event of events) await fire({ ...scope, targets: unchecked }, event);
      if (events.length === 0 && stage.url) await askSite(run, stage.url, briefly());
    } catch (error) {
      blame(unchecked, error);
    }
    const hasServers = targets.some(({ settings }) => settings.processes.some(({ listen }) => listen));
    if (events.length === 0 && !stage.url && !hasServers) {
      reporter.warn('Nothing shows whether the old release still works. Give the stage a url, or a verify hook.');
    }
  });
}

/** No reply proves nothing, as the site may be closed to this machine. */
async function askSite({ context: { reporter } }: Run, url: string, signal: AbortSignal): Promise<void> {
  const reply = await fetch(url, { redirect: 'manual', signal }).catch((error) =>
    reporter.warn(`The old release was not checked, as ${url} gave no reply: ${messageOf(error.cause ?? error)}`),
  );
  await reply?.body?.cancel();
  if (reply && reply.status >= 500) throw new SlipwayError(`${url} answers with the status ${reply.status}.`);
}
