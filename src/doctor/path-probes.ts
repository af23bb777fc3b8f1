import { posix } from 'node:path';
import type { TargetSettings } from '../manifest/model.js';
import type { Task } from '../manifest/task.js';
import { bytes, count } from '../report/plain.js';
import { lines, path, quote, sh } from '../shell/quote.js';
import type { Source } from '../transfer/source.js';
import { type Finding, ok, problem, warning } from './finding.js';
import type { Probe } from './probe.js';

/** Less than this is tight whatever is deployed: tasks and the application write too. */
const COMFORTABLE = 100_000_000;

/** Sets `root` to the deploy path, and `nearest` to that or else its closest parent that exists. */
function locate(target: TargetSettings) {
  return sh`root=${path(target.path)} nearest=${path(target.path)}
    while [ ! -e "$nearest" ]; do nearest=\${nearest%/*}; nearest=\${nearest:-/}; done`;
}

export function writeAccessProbe(target: TargetSettings): Probe {
  return {
    script: sh`${locate(target)}
      say "$(id -un)"; say "$root"; say "$nearest"
      for folder in "$nearest" "$root/releases" "$root/shared" "$root/.slipway"; do
        [ ! -e "$folder" ] || { [ -d "$folder" ] && [ -w "$folder" ] && [ -x "$folder" ]; } || say "$folder"
      done`,
    judge([user, root = '', nearest, ...closed]) {
      if (closed.length === 0)
        return [ok('write-access', `${user} can ${nearest === root ? 'write to' : 'create'} ${root}.`)];
      const remedy =
        nearest === root ? `chown ${user} ${closed.map(quote).join(' ')}` : `install -d -o ${user} ${quote(root)}`;
      return [problem('write-access', `${user} cannot write to ${closed.join(', ')}.`, `As root, run: ${remedy}`)];
    },
  };
}

/** The total and free columns of a line of `df -P`. */
function columns(line = ''): { total: number; free: number } | undefined {
  const [, total, free] = /\s(\d+)\s+\d+\s+(-?\d+)\s+\d+%/.exec(line) ?? [];
  return total ? { total: Number(total), free: Math.max(0, Number(free)) } : undefined;
}

/** `source` is unknown when the files are built later, or fetched by the node. */
export function freeSpaceProbe(target: TargetSettings, source: Source | undefined): Probe {
  const size = source?.entries.reduce((sum, entry) => sum + entry.size, 0) ?? 0;
  const remedy = 'Free some space, or lower keep.';
  return {
    // Other systems print other columns for -i.
    script: sh`${locate(target)}
      say "$(df -Pk "$nearest" | tail -n 1)"
      if [ "$(uname)" = Linux ]; then say "$(df -Pi "$nearest" | tail -n 1)"; fi`,
    judge(answers) {
      const [blocks, inodes] = [columns(answers[0]), columns(answers[1])];
      if (!blocks) return [warning('free-space', 'df did not tell how much space is free.', 'Check it on the node.')];
      if (inodes?.total && inodes.free <= (source?.entries.length ?? 0)) {
        return [
          problem(
            'free-space',
            `The disk has room for only ${count(inodes.free, 'more file')}.`,
            'Delete files, or lower keep.',
          ),
        ];
      }
      const free = blocks.free * 1024;
      const message = `${bytes(free)} free${source ? `, and a release takes about ${bytes(size)}` : ''}.`;
      if (free <= size) return [problem('free-space', `Only ${message}`, remedy)];
      return [
        free < Math.max(2 * size, COMFORTABLE)
          ? warning('free-space', `Only ${message}`, remedy)
          : ok('free-space', message),
      ];
    },
  };
}

/** A shared folder that is missing is made. A shared file has to come from somewhere. */
export function sharedFilesProbe(target: TargetSettings, source: Source | undefined, tasks: readonly Task[]): Probe {
  const files = target.shared.filter(({ kind, optional }) => kind === 'file' && !optional);
  const supplied = (name: string) =>
    source?.entries.some((entry) => entry.path === name) ||
    tasks.some((task) => task.kind === 'upload' && posix.normalize(task.upload.to) === name);
  return {
    // Another tool may have chosen the place under shared/, and then the live release's link leads there.
    script: lines(
      locate(target),
      ...files.map(
        (file) => sh`kept=$root/shared/${file.at ?? file.path} live=$root/current/${file.path}
        if [ -e "$kept" ] || { [ -L "$live" ] && [ -e "$live" ]; }; then say there; else say "$kept"; fi`,
      ),
    ),
    judge: (answers) =>
      files.map(({ path: name }, index): Finding => {
        if (answers[index] === 'there') return ok('shared', `The shared file ${name} is there.`);
        if (supplied(name)) return ok('shared', `The shared file ${name} will come with the next deploy.`);
        return warning(
          'shared',
          `The shared file ${name} is neither on the node nor in the source.`,
          `Create ${answers[index]}, or the release's link to it will lead nowhere.`,
        );
      }),
  };
}
