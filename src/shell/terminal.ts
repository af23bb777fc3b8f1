import { explain, SlipwayError } from '../errors.js';
import handOver from './hand-over.sh';
import { lines, type Script, sh, shellFile } from './quote.js';
import type { Shell } from './shell.js';
import type { Tty } from './transport.js';

export function noTerminal(): SlipwayError {
  return new SlipwayError(
    'The server refused a terminal.',
    'Allow it there: PermitTTY in sshd_config, pty after restrict in authorized_keys. Or use "slipway exec".',
  );
}

/**
 * Runs a script under `program`, with a terminal. The script may hold secrets, which a command line would show and a
 * terminal would echo, so it travels on a channel of its own and through a named pipe.
 */
export async function runInTerminal(
  shell: Shell,
  program: readonly string[],
  script: Script,
  tty: Tty,
): Promise<number> {
  // When a terminal is refused, ssh goes on without one, into a shell that shows no prompt.
  const guarded = lines(sh`[ -t 0 ] || { printf '%s\n' ${explain(noTerminal())} >&2; exit 1; }`, script);
  const helper = await shell.start(lines(sh`set -- ${guarded.text}`, shellFile(handOver)));
  try {
    const { stdout, stderr } = await helper.running;
    const pipe = await stdout.text('\n');
    if (stdout.ended) {
      throw new SlipwayError(
        `The terminal could not be prepared: ${await stderr.tail()}`,
        'The node needs mktemp, mkfifo and a temporary folder that the user can write to.',
      );
    }
    return await shell.transport.terminal(sh`exec ${program} -c 'eval "$(cat "$0")"' ${pipe}`.text, tty);
  } finally {
    helper.close();
  }
}
