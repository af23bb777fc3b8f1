import { processesDown, type Status, status } from '../commands/status.js';
import { bareOutcome } from '../engine/bare-outcome.js';
import type { Context } from '../engine/context.js';
import type { Options } from '../engine/options.js';
import type { Outcome } from '../engine/outcome.js';
import { AttentionError, SlipwayError } from '../errors.js';
import type { Stage } from '../manifest/model.js';
import { describeRescued } from '../release/rescued.js';

function problem(found: Status): SlipwayError | undefined {
  const { stage, consistent, nodes } = found;
  if (!consistent) {
    return new AttentionError(`The nodes of ${stage} disagree.`, 'The next deploy or rollback brings them in line.');
  }
  const down = processesDown(found);
  if (down.length > 0) return new AttentionError(down.join('\n'), 'Mend the cause, and deploy again.');
  const unread = nodes.flatMap(({ name, error }) => (error ? `${name}: ${error}` : []));
  return unread.length > 0 ? new SlipwayError(unread.join('\n')) : undefined;
}

/** What is live, as outputs and a summary. It fails where the nodes disagree, so a scheduled run can keep watch. */
export async function showStatus(context: Context, stage: Stage, options: Options): Promise<Outcome> {
  const found = await status(context, stage, options);
  for (const { name, current, lock, frozen, error, processes } of found.nodes) {
    if (!error) context.reporter.info(`${current ?? 'No release'} is live.${lock ? ` Locked by ${lock}.` : ''}`, name);
    if (frozen) context.reporter.notice(`${name} is frozen ${frozen}`);
    for (const one of processes) context.reporter.info(`Process ${one.name} of ${one.release} is ${one.state}.`, name);
  }
  for (const { name, path, rescuedBytes } of found.nodes) {
    if (rescuedBytes > 0) context.reporter.info(describeRescued(path, rescuedBytes), name);
  }
  const first = found.nodes.find(({ error }) => !error);
  const ref = (id: string | null | undefined) =>
    id && found.consistent ? { ...first?.releases.find((release) => release.id === id), id } : undefined;
  return bareOutcome(stage.name, {
    url: stage.url,
    release: ref(found.release),
    previous: ref(first?.previous),
    nodes: found.nodes.map(({ name, host, path, current, error }) => {
      return { name, host, path, status: error ? 'attention' : 'unchanged', release: current ?? undefined };
    }),
    error: problem(found),
  });
}
