import type { Context } from '../engine/context.js';
import { type Place, type VisitOptions, visit } from '../engine/visit.js';
import { SlipwayError } from '../errors.js';
import type { Stage } from '../manifest/model.js';
import { labels, onAll } from '../release/all.js';
import { asLine, READ_AND_RUN } from '../shell/bootstrap.js';
import { newMarker } from '../shell/cursor.js';
import { type Input, runJob } from '../shell/job.js';
import { lines, type Script, sh } from '../shell/quote.js';

export interface ExecOptions extends VisitOptions {
  readonly command: Script;
  readonly input?: Input | undefined;
  /** Takes one stream of one target. If it rejects, the command is stopped. */
  show(chunks: AsyncIterable<Buffer>, stream: 'stdout' | 'stderr', label: string): Promise<void>;
}

export interface Exit {
  readonly label: string;
  readonly status: number;
}

/** Runs a command in the live release of each target, or of none if one cannot be read or has no release. */
export function exec(context: Context, stage: Stage, options: ExecOptions): Promise<Exit[]> {
  const { command, input, show } = options;
  const runIn = async ({ label, link, shell, enter }: Place): Promise<Exit> => {
    const marker = newMarker();
    const script = asLine(lines(sh`printf %s ${marker}`, enter, command));
    const job = { signal: context.signal, input: input ? [script, input] : [script] };
    // Without the `exit`, sh may become the command, and ssh does not pass on the status after a signal.
    return runJob(await link.shell(), sh`${shell} -c ${READ_AND_RUN}; exit`, job, async ({ stdout, stderr, exit }) => {
      // What a login shell prints as it starts is no part of the output.
      const output = stdout.tail(marker).then(() => show(stdout.until(), 'stdout', label));
      await Promise.all([output, show(stderr.until(), 'stderr', label)]);
      return { label, status: await exit };
    });
  };
  return visit(context, stage, options, async (places) => {
    const empty = places.filter(({ release }) => release === undefined);
    if (empty.length === 0) return onAll(places, runIn);
    throw new SlipwayError(
      `Slipway has no live release on ${labels(empty)}.`,
      'Deploy first, or pick nodes with --nodes.',
    );
  });
}
