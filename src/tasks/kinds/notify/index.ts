import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf, SlipwayError } from '../../../errors.js';
import type { TaskOf } from '../../../manifest/task.js';
import { duration } from '../../../report/plain.js';
import type { Call, Kind } from '../../kind.js';
import { type Channel, channelsOf } from './channels.js';
import { type Notice, noticeOf } from './notice.js';

type Task = TaskOf<'notify'>;

const USUAL_TIMEOUT = 15_000;

function warn(call: Call, whom: string, error: unknown): void {
  const cause = messageOf(error).replace(/\.$/, '') || (error as NodeJS.ErrnoException).code;
  const remedy = error instanceof SlipwayError && error.remedy ? ` ${error.remedy}` : '';
  call.reporter.warn(`Could not notify ${whom}: ${cause}.${remedy}`);
}

/** Each channel has its own tries and its own clock, so that one that fails neither repeats nor holds up the others. */
async function deliver(notice: Notice, channel: Channel, task: Task, call: Call): Promise<void> {
  const timeout = task.notify.timeout ?? USUAL_TIMEOUT;
  for (let left = task.retries; ; left--) {
    const limit = AbortSignal.timeout(timeout);
    try {
      await channel.send(notice, AbortSignal.any([call.signal, limit]));
      return call.reporter.output(call.label, `Notified ${channel.name}`);
    } catch (error) {
      call.signal.throwIfAborted();
      if (left === 0) return warn(call, channel.name, limit.aborted ? `no answer in ${duration(timeout)}` : error);
    }
    await sleep(task.retryDelay, undefined, { signal: call.signal }).catch(() => call.signal.throwIfAborted());
  }
}

export const notify: Kind<Task> = {
  where: () => 'runner',

  describe: (task, call) =>
    `notify ${channelsOf(task, call)
      .map(({ name }) => name)
      .join(', ')}`,

  async run(task, call) {
    const { state, previousCommit, mergesChanged } = call.facts;
    if (
      task.notify['only-if-changed'] &&
      state !== 'failed' &&
      previousCommit === call.contexts.git.sha &&
      !mergesChanged
    ) {
      call.reporter.output(call.label, 'No notice: this commit was live already');
      return undefined;
    }
    const notice = await noticeOf(call, task.notify.message).catch((error) => warn(call, 'anyone', error));
    if (notice) await Promise.all(channelsOf(task, call).map((channel) => deliver(notice, channel, task, call)));
    return undefined;
  },
};
