import { countChanges, listChanges } from '../engine/changes-text.js';
import type { Outcome, ReleaseRef } from '../engine/outcome.js';
import { explain } from '../errors.js';
import type { Checkout } from '../git/checkout.js';
import { publicUrl } from '../github/entry.js';
import { block, code, commitLink, link, table } from '../github/markdown.js';
import type { Timing } from '../report/events.js';
import { bytes, count, duration } from '../report/plain.js';
import type { Redactor } from '../report/redactor.js';
import type { WorkflowLog } from './log.js';
import type { Session } from './session.js';

const HEADINGS: Record<Outcome['result'], string> = {
  deployed: '✅ Deployed',
  prepared: '📦 Prepared',
  'rolled-back': '↩️ Rolled back',
  restarted: '🔄 Restarted',
  removed: '🧹 Removed',
  skipped: '⏭️ Skipped',
  failed: '❌ Failed',
  done: '✅ Done',
};

const BAR = 40;

interface Setting {
  readonly redactor: Redactor;
  readonly checkout: Partial<Checkout>;
  readonly dryRun: boolean;
  readonly preview: boolean;
}

function releases({ release, previous, result }: Outcome, { checkout, redactor }: Setting): string[] {
  const { repositoryUrl } = checkout;
  const row = (name: string, { id, commit, merged = [] }: ReleaseRef) => {
    const text = commit === checkout.sha ? code(redactor.redact(checkout.message ?? '')) : '';
    const pulls = merged.map(({ number, commit: head }) => {
      const pull = link(`#${number}`, repositoryUrl && `${repositoryUrl}/pull/${number}`);
      return ` + ${pull} at ${commitLink(head, repositoryUrl)}`;
    });
    return [name, code(id), (commit ? `${commitLink(commit, repositoryUrl)} ${text}`.trim() : '') + pulls.join('')];
  };
  const live = result === 'deployed' || result === 'rolled-back' || result === 'restarted' || result === 'done';
  const rows = [
    ...(previous ? [row('Before', previous)] : []),
    ...(release ? [row(live ? 'Live' : 'This run', release)] : []),
  ];
  if (rows.length === 0) return [];
  // A comparison that starts from the newer commit is empty.
  const [from, to] =
    result === 'rolled-back' ? [release?.commit, previous?.commit] : [previous?.commit, release?.commit];
  const label = result === 'rolled-back' ? 'What was taken back' : 'What changed';
  const differ = repositoryUrl && from && to && from !== to;
  return [
    table(['', 'Release', 'Commit'], rows),
    differ ? link(label, `${repositoryUrl}/compare/${from}...${to}`) : '',
  ];
}

/** Counts the changed files. A dry run lists them too. */
function changes({ changes }: Outcome, { dryRun }: Setting): string[] {
  const list = changes && dryRun ? listChanges(changes, 200) : [];
  return [changes ? countChanges(changes) : '', list.length > 0 ? block(list.join('\n')) : ''];
}

function nodes(outcome: Outcome): string {
  const rows = outcome.nodes.map(({ name, host, path, status, release, sentFiles, sentBytes }) => [
    code(name),
    code(`${host}:${path}`),
    status === 'attention' ? '**needs attention**' : status.replace('-', ' '),
    code(release ?? ''),
    [sentFiles === undefined ? [] : count(sentFiles, 'file'), sentBytes === undefined ? [] : bytes(sentBytes)]
      .flat()
      .join(', '),
  ]);
  return rows.length === 0 ? '' : table(['Node', 'Where', 'Result', 'Live release', 'Sent'], rows);
}

function timeline(timings: readonly Timing[]): string {
  if (timings.length === 0) return '';
  const first = Math.min(...timings.map(({ start }) => start));
  const total = Math.max(1, ...timings.map((timing) => timing.start + timing.duration - first));
  const rows = timings.map((timing) => {
    const offset = Math.min(BAR - 1, Math.floor(((timing.start - first) / total) * BAR));
    const width = Math.max(1, Math.min(BAR - offset, Math.round((timing.duration / total) * BAR)));
    const bar = ('·'.repeat(offset) + '█'.repeat(width)).padEnd(BAR, '·');
    return [code(timing.phase) + (timing.ok ? '' : ' ❌'), duration(timing.duration), code(bar)];
  });
  return table(['Phase', 'Time', `${duration(total)} in all`], rows);
}

function wayBack({ result, stage, previous }: Outcome, setting: Setting): string {
  const switched = result === 'deployed' || result === 'rolled-back';
  if (!switched || setting.preview || !previous) return '';
  const [input, command] = [code(`rollback: ${previous.id}`), code(`slipway rollback ${stage} --to ${previous.id}`)];
  const aim = result === 'deployed' ? 'To roll back' : 'To undo this';
  return `**${aim},** run this step with ${input}, or ${command} in a terminal.`;
}

function section({ error, ...rest }: Outcome, setting: Setting): string[] {
  const { redactor } = setting;
  const outcome = { ...redactor.redactData(rest), result: rest.result };
  const heading = setting.dryRun && !error ? '🔍 Dry run' : HEADINGS[outcome.result];
  const url = outcome.result === 'removed' ? undefined : publicUrl(rest.url, redactor);
  return [
    outcome.stage ? `### ${heading}: ${code(outcome.stage)}` : `### ${heading}`,
    url ? link(code(url), url) : '',
    error ? block(redactor.redact(explain(error))) : '',
    outcome.reason ? block(outcome.reason) : '',
    ...releases(outcome, setting),
    ...changes(outcome, setting),
    nodes(outcome),
    timeline(outcome.timeline),
    wayBack(outcome, setting),
  ];
}

/** GitHub drops a summary of more than 1 MiB. */
const LIMIT = 1_000_000;

/** The job summary, in Markdown. */
export function summarize(outcomes: readonly Outcome[], { remarks, redactor }: WorkflowLog, session?: Session): string {
  const { checkout = {} } = session?.context ?? {};
  const setting = {
    redactor,
    checkout,
    dryRun: session?.inputs.dryRun ?? false,
    preview: session?.command.name === 'preview',
  };
  const parts = outcomes.flatMap((outcome) => section(outcome, setting));
  if (remarks.length > 0) parts.push('#### Warnings and notices', block(remarks.join('\n')));
  let size = 0;
  const fitting = parts.filter(Boolean).map((part) => {
    const fits = size + Buffer.byteLength(part) < LIMIT;
    if (fits) size += Buffer.byteLength(part) + 2;
    return fits ? part : '…';
  });
  return `${fitting.join('\n\n')}\n`;
}
