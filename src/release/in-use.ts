import type { Redactor } from '../report/redactor.js';
import { lines, sh, shellFile } from '../shell/quote.js';
import text from './in-use.sh';
import type { Facts } from './reply.js';

/** Defines `in_use ID`. */
export const IN_USE = shellFile<'old-process'>(text);

export const NAME_OLD_PROCESSES = lines(IN_USE, sh`name_users || true`);

const [MOST_PROCESSES, LONGEST_COMMAND] = [5, 120];

/** For what `NAME_OLD_PROCESSES` said. */
export function oldProcessWarning(facts: Facts<'old-process'>, redactor: Redactor): string | undefined {
  const all = facts.all('old-process').map((line) => {
    const [, release, pid, command = ''] = /^(.*?)\/(\d+) (.*)/s.exec(line) ?? [];
    return `Process ${pid} still runs from release ${release}: ${redactor.redact(command, 0, LONGEST_COMMAND).trim()}`;
  });
  if (all.length === 0) return undefined;
  return [
    ...all.slice(0, MOST_PROCESSES),
    ...(all.length > MOST_PROCESSES ? [`So do ${all.length - MOST_PROCESSES} more.`] : []),
    'Unless it is about to end, old code is still running. Stop it and start it from current in a switch.after hook, or list it under processes. A reload often keeps the old folder.',
  ].join('\n');
}
