import { connectNodes } from '../engine/connect.js';
import type { Context } from '../engine/context.js';
import { type Options, targetsFor } from '../engine/options.js';
import { SlipwayError } from '../errors.js';
import type { Stage } from '../manifest/model.js';
import { NodesFailed, tryOnAll } from '../release/all.js';
import { type LogHeading, listLogs, readLog } from '../release/logs.js';
import type { Target } from '../release/target.js';

export interface LogOptions extends Options {
  /** A run's id, a release id, or `last`. Without it, the runs are only listed. */
  readonly run?: string | undefined;
}

export interface Logs {
  /** Newest first: all of them, or the one asked for. */
  readonly runs: readonly LogHeading[];
  readonly text?: string;
}

/** Every node keeps a copy of each log, so any that answers will do. */
export async function log(context: Context, stage: Stage, options: LogOptions = {}): Promise<Logs> {
  const nodes = connectNodes(context, stage, targetsFor(stage, options));
  const found = new Map<string, { heading: LogHeading; target: Target }>();
  const errors = new Map<string, SlipwayError>();
  try {
    const list = async (target: Target) => {
      for (const heading of await listLogs(target)) found.set(heading.id, { heading, target });
    };
    await tryOnAll(nodes.targets, list, (target, error) => errors.set(target.label, error));
    if (errors.size === nodes.targets.length) throw new NodesFailed(errors);
    for (const [label, error] of errors) context.reporter.warn(error.message, label);

    const all = [...found.values()].sort((a, b) => b.heading.started.localeCompare(a.heading.started));
    if (!options.run) return { runs: all.map(({ heading }) => heading) };
    const wanted = options.run;
    const match = all.find(({ heading }) => ['last', heading.id, heading.release].includes(wanted));
    if (!match)
      throw new SlipwayError(`No log is kept for "${wanted}".`, `"slipway log ${stage.name}" lists the runs.`);
    return { runs: [match.heading], text: await readLog(match.target, match.heading, context.signal) };
  } finally {
    nodes.close();
  }
}
