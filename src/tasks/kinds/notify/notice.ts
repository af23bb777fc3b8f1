import { isCommit } from '../../../git/changelog.js';
import type { Call, RunFacts } from '../../kind.js';

/** What every channel is told, and what a webhook receives. What is not known is null. */
export interface Notice {
  readonly text: string;
  readonly action: RunFacts['kind'];
  readonly result: RunFacts['state'];
  readonly app: string;
  readonly stage: string;
  readonly url: string | null;
  readonly actor: string | null;
  readonly release: string | null;
  readonly branch: string | null;
  readonly commit: string | null;
  readonly previousCommit: string | null;
  readonly nodes: readonly string[];
  /** For a rollback, the commits that it takes back. */
  readonly changelog: string | null;
  /** Up to `MOST_FILES` paths of each kind, and how many `more` there are in all. */
  readonly files: (Record<(typeof KINDS)[number], readonly string[]> & { readonly more: number }) | null;
  readonly compareUrl: string | null;
  readonly runUrl: string | null;
  readonly error: string | null;
}

const KINDS = ['added', 'changed', 'removed'] as const;
const MOST_FILES = 100;
/** People get fewer than a webhook does. */
const FILES_SHOWN = 10;

const NOUNS = { deploy: 'Deploy', rollback: 'Rollback', teardown: 'Teardown', run: 'Task' };
const RESULTS = { running: 'is under way', succeeded: 'succeeded', failed: 'failed' };

/** Redacted here, once, before any channel escapes or shortens it. */
export async function noticeOf(call: Call, message: string | undefined): Promise<Notice> {
  const { facts, contexts } = call;
  const { sha, branch, actor } = contexts.git;
  const targets = call.eachTarget().map(({ target }) => target);
  const app = [...new Set(targets.map((target) => target.app.name))].join(', ');
  const [older, newer] = facts.kind === 'rollback' ? [sha, facts.previousCommit] : [facts.previousCommit, sha];
  const moves = facts.kind === 'deploy' || facts.kind === 'rollback';
  const comparable = moves && facts.repositoryUrl && older !== newer && [older, newer].every(isCommit);
  const headline = `${NOUNS[facts.kind]} of ${app} on ${contexts.stage.name} ${RESULTS[facts.state]}`;

  return call.reporter.redactor.redactData<Notice>({
    text: message === undefined ? headline : call.render(message),
    action: facts.kind,
    result: facts.state,
    app,
    stage: contexts.stage.name,
    url: contexts.stage.url || null,
    actor: actor || null,
    release: contexts.release.id || null,
    branch: branch || null,
    commit: sha || null,
    previousCommit: facts.previousCommit ?? null,
    nodes: [...new Set(targets.map((target) => target.node.name))],
    changelog: (moves && (await facts.changelog(older, newer))) || null,
    files: await filesOf(facts),
    compareUrl: comparable ? `${facts.repositoryUrl}/compare/${older}...${newer}` : null,
    runUrl: facts.runUrl ?? null,
    error: facts.error ?? null,
  });
}

async function filesOf(facts: RunFacts): Promise<Notice['files']> {
  const all = await facts.files();
  if (!all) return null;
  const some = (kind: (typeof KINDS)[number]) => all[kind].slice(0, MOST_FILES);
  const more = KINDS.reduce((sum, kind) => sum + all[kind].length - some(kind).length, 0);
  return { added: some('added'), changed: some('changed'), removed: some('removed'), more };
}

function listFiles(files: NonNullable<Notice['files']>): string {
  const lines = KINDS.flatMap((kind) =>
    files[kind].slice(0, FILES_SHOWN).map((path) => `- ${kind} ${path.replace(/\p{Cc}/gu, '?')}`),
  );
  const left = KINDS.reduce((sum, kind) => sum + files[kind].length, files.more) - lines.length;
  return [...lines, ...(left > 0 ? [`… and ${left} more`] : [])].join('\n');
}

function known(entries: [label: string, value: string | null][]): [string, string][] {
  return entries.flatMap(([label, value]): [string, string][] => (value ? [[label, value]] : []));
}

/** The paragraphs under the headline, for people. */
export function paragraphsOf(notice: Notice): string[] {
  const commit = notice.commit && notice.commit.slice(0, 7) + (notice.branch ? ` on ${notice.branch}` : '');
  const facts = known([
    ['By', notice.actor],
    ['Commit', commit],
    ['Release', notice.release],
    ['Nodes', notice.nodes.join(', ')],
  ]);
  const long = known([
    ['Error', notice.error],
    ['Files', notice.files && listFiles(notice.files)],
    [notice.action === 'rollback' ? 'Taken back' : 'Changes', notice.changelog],
  ]);
  return [facts.map((fact) => fact.join(': ')).join('\n'), ...long.map((part) => part.join(':\n'))];
}

export function linksOf(notice: Notice): [label: string, url: string][] {
  return known([
    ['Site', notice.url],
    ['Diff', notice.compareUrl],
    ['Run', notice.runUrl],
  ]);
}

export function shorten(text: string, most: number): string {
  return text.length <= most ? text : `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}
