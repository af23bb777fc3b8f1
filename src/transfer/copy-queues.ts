import type { Entry } from './entry.js';

const MOST_QUEUES = 4;
/** Fewer entries than this do not repay another process. */
const LEAST_LOAD = 500;
/** So many names of the greatest length fit on any system's command line. */
const BATCH = 400;

/** Batches of names, to be copied one after another. */
export type CopyQueue = readonly (readonly string[])[];

/**
 * Shares out the names at a source's top, to be copied side by side, in queues of about equal work.
 * Copying no other names leaves behind a vendor/ or node_modules/ that was installed on the node.
 */
export function copyQueues(entries: readonly Entry[]): CopyQueue[] {
  const loads = new Map<string, number>();
  for (const { path } of entries) {
    const [top = path] = path.split('/', 1);
    loads.set(top, (loads.get(top) ?? 0) + 1);
  }
  const heaviestFirst = [...loads].sort(([, a], [, b]) => b - a);
  // The heaviest name sets the time. More queues than can be as busy would only take cores from it.
  const perQueue = Math.max(heaviestFirst[0]?.[1] ?? 0, LEAST_LOAD);
  const length = Math.max(Math.min(Math.round(entries.length / perQueue), MOST_QUEUES), 1);
  const queues = Array.from({ length }, () => ({ load: 0, names: [] as string[] }));
  for (const [name, load] of heaviestFirst) {
    const lightest = queues.reduce((best, queue) => (queue.load < best.load ? queue : best));
    lightest.load += load;
    lightest.names.push(name);
  }
  return queues.map(({ names }) =>
    Array.from({ length: Math.ceil(names.length / BATCH) }, (_, at) => names.slice(at * BATCH, (at + 1) * BATCH)),
  );
}
