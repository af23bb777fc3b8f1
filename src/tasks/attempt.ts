import { setTimeout as sleep } from 'node:timers/promises';
import { abortable } from '../abortable.js';
import { asSlipwayError, ConnectionError, messageOf, SlipwayError } from '../errors.js';
import { LockLost, type Target } from '../release/target.js';
import { duration } from '../report/plain.js';
import { type Assignment, createCall, labelOf } from './call.js';
import { kindOf } from './kinds.js';

async function tryOnce(assignment: Assignment, target: Target): Promise<string | undefined> {
  const { task, scope } = assignment;
  const limit = new AbortController();
  const timeUp = () =>
    limit.abort(new SlipwayError(`Timed out after ${duration(task.timeout ?? 0)}.`, "Raise the task's timeout."));
  const timer = task.timeout === undefined ? undefined : setTimeout(timeUp, task.timeout);
  const signal = AbortSignal.any([scope.signal, limit.signal]);
  try {
    signal.throwIfAborted();
    return await kindOf(task).run(task, createCall(assignment, target, signal));
  } catch (error) {
    throw signal.aborted ? signal.reason : error;
  } finally {
    clearTimeout(timer);
    scope.reporter.done(labelOf(assignment, target));
  }
}

/** Runs a task on one target, or on the runner, within its timeout and with its retries. */
export async function attempt(assignment: Assignment, target: Target): Promise<string | undefined> {
  const { task, scope } = assignment;
  for (let retry = 1; ; retry++) {
    try {
      return await tryOnce(assignment, target);
    } catch (error) {
      scope.signal.throwIfAborted();
      // After a broken link nobody knows how far the script got, or whether it still runs.
      const final =
        error instanceof ConnectionError || error instanceof LockLost || asSlipwayError(error).exitCode === 2;
      if (final || retry > task.retries) throw error;
      scope.reporter.info(
        `${messageOf(error)} Trying again (${retry} of ${task.retries}).`,
        labelOf(assignment, target),
      );
      await abortable(sleep(task.retryDelay, undefined, { signal: scope.signal }), scope.signal);
    }
  }
}
