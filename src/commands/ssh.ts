import { abortable } from '../abortable.js';
import type { Context } from '../engine/context.js';
import { type VisitOptions, visit } from '../engine/visit.js';
import type { Stage } from '../manifest/model.js';
import { lines, type Script } from '../shell/quote.js';
import { runInTerminal } from '../shell/terminal.js';
import type { Tty } from '../shell/transport.js';

export interface SshOptions extends VisitOptions {
  readonly command: Script;
  readonly tty: Tty;
}

/** Gives the terminal to a command in the live release of the first target. Resolves to its exit status. */
export function ssh(context: Context, stage: Stage, options: SshOptions): Promise<number> {
  return visit(context, stage, options, async ([place]) => {
    if (!place) throw new Error('No target.');
    const { label, link, shell, enter, release } = place;
    const where = release ? `release ${release}` : 'the deploy path, or at home: nothing is live here';
    context.reporter.info(`You are in ${where}.`, label);
    await context.reporter.drained();
    const running = runInTerminal(await link.shell(), shell, lines(enter, options.command), options.tty);
    return abortable(running, context.signal);
  });
}
