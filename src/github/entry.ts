import { randomUUID } from 'node:crypto';
import type { Attempt } from '../engine/outcome.js';
import { isCommit } from '../git/changelog.js';
import type { Redactor } from '../report/redactor.js';
import type { NewDeployment } from './deployments.js';
import type { Verdict } from './verdict.js';

/** One run's deployment, and how far recording it has come. Plain JSON without secrets, so a later process can go on. */
export interface Entry {
  /** `ref` is empty when the release's commit is not known. */
  deployment: NewDeployment;
  readonly stageNodes: readonly string[];
  readonly logUrl: string | undefined;
  readonly environmentUrl: string | undefined;
  /** Whether a request to create it may have reached GitHub. */
  sent?: boolean;
  id?: number;
  /** Whether it is the deployment that started the workflow, rather than one of Slipway's making. */
  requested?: boolean;
  verdict?: Verdict;
  /** Whether a request with the verdict may have reached GitHub. */
  verdictSent?: boolean;
}

/** The URL as GitHub takes it for a link, unless it is no web address or holds a secret. */
export function publicUrl(url: string | undefined, redactor: Redactor): string | undefined {
  if (!url || !URL.canParse(url) || redactor.redact(url) !== url) return undefined;
  const parsed = Object.assign(new URL(url), { username: '', password: '' });
  if (!/^https?:$/.test(parsed.protocol)) return undefined;
  return parsed.href === `${url}/` ? url : parsed.href;
}

export function entryFor(attempt: Attempt, logUrl: string | undefined, redactor: Redactor): Entry {
  const { stage, kind, release, previous, nodes, partial } = attempt;
  const texts = redactor.redactData({
    stage: stage.name,
    release: release.id,
    previous: previous?.id,
    nodes: [...nodes],
    packages: attempt.packages,
  });
  const started = new Date(Date.now() - attempt.timeline.reduce((sum, timing) => sum + timing.duration, 0));
  return {
    deployment: {
      // What is no git commit, such as a Subversion revision, could be taken for the name of a branch.
      ref: isCommit(release.commit) ? release.commit : '',
      environment: redactor.redact(stage.environment),
      production_environment: stage.production,
      transient_environment: stage.preview !== undefined,
      description: `${kind === 'rollback' ? 'Rollback to release' : 'Release'} ${texts.release}`,
      payload: {
        tool: 'slipway',
        key: randomUUID(),
        kind,
        ...texts,
        partial,
        pr: stage.preview?.number,
        merged: release.merged,
        timings: { started: started.toISOString(), phases: {} },
      },
    },
    stageNodes: stage.targets.map(({ label }) => redactor.redact(label)),
    logUrl,
    environmentUrl: publicUrl(stage.url, redactor),
  };
}
