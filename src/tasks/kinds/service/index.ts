import { posix } from 'node:path';
import { SlipwayError } from '../../../errors.js';
import type { TaskOf } from '../../../manifest/task.js';
import { type Script, sh, wordsAsTyped } from '../../../shell/quote.js';
import type { Call, Kind } from '../../kind.js';
import { commandFor } from './command.js';
import { refusePinned } from './pm2.js';

type Task = TaskOf<'service'>;

const userOf = (task: Task, call: Call) => (task.sudo === undefined ? undefined : call.render(task.sudo));

/** Only the command goes through sudo, not a shell, so that a sudoers rule for that command is enough. */
const prefixFor = (user: string | undefined) => (user === undefined ? [] : ['sudo', '-n', '-u', user, '--']);

async function control(command: string[], task: Task, call: Call): Promise<void> {
  const user = userOf(task, call);
  const run = (script: Script) => call.remote(script, { sudo: false, cwd: '/', allowFailure: true });
  const shown = [posix.basename(command[0] ?? ''), ...command.slice(1)].join(' ');
  call.reporter.output(call.label, user === undefined ? shown : `sudo ${shown}`);

  const { status } = await run(sh`${[...prefixFor(user), ...command]}`);
  if (status === 0) return;
  const failed = `${shown} failed with status ${status}.`;
  if (user === undefined) {
    const remedies: Partial<Record<Task['via'], string>> = {
      pm2: '"pm2 list" on the node shows the names that pm2 knows.',
      signal: 'The pid file may be stale. If the process belongs to another user, name that one in `sudo`.',
      'systemd-user': '"journalctl --user -e" on the node says why. A unit without ExecReload needs `verb: restart`.',
    };
    throw new SlipwayError(failed, remedies[task.via] ?? 'If it needs root, add `sudo: root` to the task.');
  }
  if (status === 127) throw new SlipwayError(failed, 'Check that sudo is installed on the node.');

  const words = command.map((word) => word.replace(/[,:=\\*?[\]\s]/g, '\\$&'));
  if (task.via === 'signal') words.splice(-1, 1, '[0-9]*');
  const rule = `${call.target.node.ssh.user ?? 'USER'} ALL=(${user}) NOPASSWD: ${words.join(' ')}`;
  const listed = await run(sh`sudo -n -l -u ${user} -- ${command} >/dev/null 2>&1`);
  if (listed.status !== 0) {
    throw new SlipwayError(`sudo does not allow ${shown} without a password.`, `Add this with visudo: ${rule}`);
  }
  // sudo also lists a command that needs a password, as soon as any other needs none.
  throw new SlipwayError(failed, status === 1 ? `If sudo wants a password, add this with visudo: ${rule}` : undefined);
}

export const service: Kind<Task> = {
  where: () => 'node',

  async describe(task, call) {
    const commands = await Promise.all(task.services.map((name) => commandFor(call.render(name), task, call)));
    return commands.map((command) => wordsAsTyped([...prefixFor(userOf(task, call)), ...command])).join('\n');
  },

  async run(task, call) {
    for (const name of task.services.map((each) => call.render(each))) {
      const command = await commandFor(name, task, call);
      if (task.via === 'pm2' && task.verb !== 'stop') {
        await refusePinned([...prefixFor(userOf(task, call)), ...command.slice(0, 1)], name, call);
      }
      await control(command, task, call);
    }
    return undefined;
  },
};
