import { SlipwayError } from '../errors.js';
import handOver from './hand-over.sh';
import { lines, type Script, sh, shellFile } from './quote.js';
import type { Shell } from './shell.js';
import type { Tty } from './transport.js';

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
  const helper = await shell.start(lines(sh`set -- ${script.text}`, shellFile(handOver)));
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
