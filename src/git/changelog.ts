import { askGit } from './ask.js';
import { hasCommit } from './refs.js';

const MOST_COMMITS = 50;

/** A release may also record an svn revision, or nothing. */
export const isCommit = (text: string | undefined): text is string => /^[0-9a-f]{7,64}$/i.test(text ?? '');

export interface Commits {
  /** Newest first, as `- subject (author, commit)`. */
  readonly lines: readonly string[];
  readonly total: number;
}

/**
 * The commits after `from` up to `to`, as lines. Where the checkout is shallow or lacks one of the two, `elsewhere` is
 * asked. Failing that, it lists what is there and says so. Empty when nothing is new or nothing is known.
 */
export async function changelog(
  workspace: string,
  from: string | undefined,
  to: string | undefined,
  elsewhere?: (from: string, to: string) => Promise<Commits | undefined>,
): Promise<string> {
  if (!isCommit(to) || from === to) return '';

  const git = (...args: string[]) => askGit(workspace, args);
  const has = (commit: string) => hasCommit(workspace, commit);
  const log = async (limit: number, range: string) =>
    (await git(
      'log',
      '--no-show-signature',
      '--encoding=UTF-8',
      '--format=- %s (%an, %h)',
      `-${limit}`,
      range,
      '--',
    )) ?? [];
  const newest = async () => ((await has(to)) ? log(1, to) : []);
  const text = ({ lines, total }: Commits) => {
    const shown = lines.slice(0, MOST_COMMITS);
    return [...shown, ...(total > shown.length ? [`… and ${total - shown.length} more`] : [])].join('\n');
  };
  if (!isCommit(from)) return (await newest()).join('');

  const [hasFrom, hasTo, shallow] = await Promise.all([
    has(from),
    has(to),
    git('rev-parse', '--is-shallow-repository'),
  ]);
  const found = hasFrom && hasTo && shallow?.[0] === 'false' ? undefined : await elsewhere?.(from, to);
  if (found) return text(found);
  if (hasFrom && hasTo) {
    const range = `${from}..${to}`;
    const [lines, total] = await Promise.all([log(MOST_COMMITS, range), git('rev-list', '--count', range, '--')]);
    return text({ lines, total: Number(total?.[0]) });
  }
  // Without `from`, any older commit may be live already. Only the newest is known to be part of this change.
  const [line] = await newest();
  return line ? `${line}\n… and perhaps more: this checkout does not reach back to ${from.slice(0, 7)}` : '';
}
