import { plansIn } from '../processes/plan.js';
import { liveId } from '../release/survey.js';
import type { Target } from '../release/target.js';
import { bytes } from '../report/plain.js';
import { saying, sh } from '../shell/quote.js';
import { listFiles } from './files.js';

const NEARLY_FULL = 90;
/** Bytes from which a log file that Slipway does not rotate is worth a word. */
const LARGE = 100_000_000;

const ASK = saying<'job' | 'disk' | 'inodes'>(sh`
  for result in .slipway/cron/*/result; do
    job=\${result%/*}
    if [ -r "$result" ] && read -r line < "$result"; then say job "\${job##*/} $line"; fi
  done
  say disk "$(df -Pk . 2>/dev/null | tail -n 1)"
  say inodes "$(df -Pi . 2>/dev/null | tail -n 1)"`);

export type Health = Awaited<ReturnType<typeof readHealth>>;

export const NO_HEALTH: Health = { cron: [], disk: null, largeLogs: [] };

/** What can go wrong on a node between deploys. Call it after a survey. It needs no lock. */
export async function readHealth(target: Target) {
  const [facts, { files }] = await Promise.all([target.look(ASK), listFiles(target)]);
  const { found } = target;
  const entries = plansIn(found).find(({ release }) => release === liveId(found))?.cron ?? [];
  const [, free, used] = / (\d+) +(\d+)% /.exec(facts.get('disk') ?? '') ?? [];
  const inodesUsed = /(\d+)% +\//.exec(facts.get('inodes') ?? '')?.[1];
  return {
    /** The live release's jobs, each with the end of its last run on this node. */
    cron: entries.map(({ file, at, title }) => {
      const [, status, ended] = /^(\d+) (\d{1,11})$/.exec(facts.about('job', file) ?? '') ?? [];
      const last = ended ? { exitStatus: Number(status), ended: new Date(Number(ended) * 1000).toISOString() } : null;
      return { name: file, at, run: title, last };
    }),
    /** The one that holds the deploy path. */
    disk: used
      ? { usedPercent: Number(used), freeBytes: Number(free) * 1024, inodesUsedPercent: Number(inodesUsed ?? 0) }
      : null,
    largeLogs: files.filter(({ size }) => size >= LARGE).map(({ path, size }) => ({ path, bytes: size })),
  };
}

export const toTheMinute = (time: string) => `${time.slice(0, 16).replace('T', ' ')} UTC`;

/** A sentence for each thing that someone should look at. */
export function concerns({ cron, disk, largeLogs }: Health, stage: string): string[] {
  const { usedPercent = 0, freeBytes = 0, inodesUsedPercent = 0 } = disk ?? {};
  return [
    ...cron.map(({ name, run, last }) =>
      last?.exitStatus
        ? `The cron job "${run}" failed at ${toTheMinute(last.ended)}, with exit status ${last.exitStatus}. See "slipway logs ${stage} ${name}".`
        : '',
    ),
    usedPercent >= NEARLY_FULL
      ? `The disk is nearly full: ${usedPercent}% is used, and ${bytes(freeBytes)} is free.`
      : '',
    inodesUsedPercent >= NEARLY_FULL ? `The disk is nearly full: ${inodesUsedPercent}% of its inodes are used.` : '',
    ...largeLogs.map((file) => `${file.path} has grown to ${bytes(file.bytes)}. Slipway does not rotate it.`),
  ].filter(Boolean);
}
