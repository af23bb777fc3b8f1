import { readFile } from 'node:fs/promises';
import * as z from 'zod';
import { InputError, messageOf } from '../errors.js';
import type { Strings } from '../manifest/model.js';
import type { Requested } from './deployments.js';
import { same } from './names.js';
import { readPayload } from './payload.js';
import { isFromFork, type Pull, pullSchema, repositorySchema } from './pulls.js';

/** What an event says beyond GITHUB_SHA and GITHUB_REF, which are the repository's own code. */
export interface Meaning {
  /** The commit that the event is about, where it may not be GITHUB_SHA. */
  readonly commit?: { readonly sha: string; readonly branch?: string | undefined } | undefined;
  /** Whether that commit comes from a fork. */
  readonly fork?: boolean | undefined;
  /** Why the event is no occasion for a release. */
  readonly noRelease?: string | undefined;
  readonly pull?: Pull | undefined;
  /** The label that the event put on the pull request, or took off. */
  readonly label?: string | undefined;
  /** Set for a comment on a pull request. */
  readonly comment?: (z.infer<typeof comment> & { readonly pr: number }) | undefined;
  /** Set where the event reports on a check of `commit`. `run` is that workflow run's id. */
  readonly upstream?: { readonly run?: number | undefined; readonly defaultBranch: string | undefined };
  /** `own`: the event is an echo of Slipway's own record. */
  readonly deployment?: Requested & { readonly own: boolean };
}

interface Row {
  /** What a step without `stage` and `command` does. */
  readonly unnamed: 'deploy' | 'preview' | 'comment' | 'environment' | 'skip';
  /** Whether a run for a fork's code has the repository's secrets. */
  readonly secrets: boolean;
  read(payload: unknown, repository: string | undefined): Meaning;
}

/** What started the workflow. */
export type WorkflowEvent = Omit<Row, 'read'> & Meaning & { readonly name: string };

const text = z.string().nullish();
const common = z.object({ action: text, repository: z.object({ default_branch: text }).nullish() });
const comment = z.object({
  id: z.number(),
  body: z.string(),
  created_at: z.string(),
  user: z.object({ login: z.string() }),
});
const suite = z.object({ head_sha: z.string(), head_branch: text, conclusion: text });

function row<Shape extends z.ZodRawShape>(
  unnamed: Row['unnamed'],
  shape: Shape,
  mean: (payload: z.infer<z.ZodObject<Shape>> & z.infer<typeof common>, repository: string | undefined) => Meaning,
): Row {
  const read: Row['read'] = (payload, repository) =>
    mean({ ...common.parse(payload), ...z.object(shape).parse(payload) }, repository);
  return { unnamed, secrets: true, read };
}

/** Once it is merged, a pull request stands for its base branch. */
export function meaningOf(pull: Pull, repository: string | undefined): Meaning {
  const fork = isFromFork(pull, repository);
  const commit = pull.merged
    ? { sha: pull.merge_commit_sha ?? pull.head.sha, branch: pull.base?.ref }
    : { sha: pull.head.sha, branch: fork ? undefined : pull.head.ref };
  const dropped = pull.state === 'closed' && !pull.merged;
  const noRelease = dropped ? `Pull request ${pull.number} was closed without being merged.` : undefined;
  return { pull, commit, fork, noRelease };
}

/** GitHub gives no branch for a check of a fork's commit. */
function checked(check: z.infer<typeof suite>, { repository }: z.infer<typeof common>, run?: number): Meaning {
  const { head_sha: sha, head_branch: branch, conclusion } = check;
  const ending = conclusion ? `ended in ${conclusion}` : 'has not finished';
  return {
    commit: { sha, branch: branch ?? undefined },
    fork: !branch,
    upstream: { run, defaultBranch: repository?.default_branch ?? undefined },
    noRelease: conclusion === 'success' ? undefined : `The run that checks ${sha.slice(0, 7)} ${ending}.`,
  };
}

const own = row('deploy', {}, () => ({}));

const pull = row(
  'preview',
  { pull_request: pullSchema, label: z.object({ name: z.string() }).nullish() },
  ({ pull_request, action, label }, repository) => ({
    ...meaningOf(pull_request, repository),
    label: action?.endsWith('labeled') ? (label?.name ?? '') : undefined,
  }),
);

const deployment = row(
  'environment',
  {
    deployment: z.object({ id: z.number(), sha: z.string(), environment: z.string(), payload: z.unknown().optional() }),
    deployment_status: z.object({ state: z.string(), description: text }).nullish(),
    workflow_run: z.object({ head_repository: repositorySchema }).nullish(),
  },
  ({ deployment: { payload, ...requested }, deployment_status: status, workflow_run: run }, repository) => {
    const calls = !status || ['queued', 'pending', 'success'].includes(status.state);
    return {
      commit: { sha: requested.sha },
      fork: Boolean(run?.head_repository) && !same(run?.head_repository?.full_name, repository),
      deployment: {
        ...requested,
        own: Boolean(readPayload(payload)) || /^Live (again )?on \d/.test(status?.description ?? ''),
      },
      noRelease: calls ? undefined : `The deployment's state is ${status.state}.`,
    };
  },
);

const ON_THE_DEFAULT_BRANCH = `schedule repository_dispatch branch_protection_rule delete discussion discussion_comment fork
  gollum image_version issues label milestone page_build project project_card project_column public registry_package watch`;

/** Every event that can start a workflow. A reusable workflow gets its caller's. The manual has this table too. */
export const EVENTS: Readonly<Record<string, Row>> = {
  ...Object.fromEntries(ON_THE_DEFAULT_BRANCH.split(/\s+/).map((name) => [name, own])),
  workflow_dispatch: own,
  create: own,
  push: row('deploy', { deleted: z.boolean().nullish() }, ({ deleted }) => ({
    noRelease: deleted ? 'This push deleted a branch or tag.' : undefined,
  })),
  release: row('deploy', { release: z.object({ draft: z.boolean().nullish() }).nullish() }, ({ action, release }) => {
    const withdrawn = release?.draft || action === 'deleted' || action === 'unpublished';
    return { noRelease: withdrawn ? 'That release is not published.' : undefined };
  }),
  merge_group: { ...own, unnamed: 'skip' },

  pull_request: { ...pull, secrets: false },
  pull_request_review: { ...pull, secrets: false },
  pull_request_review_comment: { ...pull, secrets: false },
  pull_request_target: pull,
  issue_comment: row(
    'comment',
    { comment, issue: z.object({ number: z.number(), pull_request: z.object({}).nullish() }) },
    ({ action, issue, comment }) =>
      // An edit gives no order: who made it, and for which commit, is not known.
      issue.pull_request
        ? { comment: { ...comment, body: action === 'created' ? comment.body : '', pr: issue.number } }
        : {},
  ),

  workflow_run: row(
    'deploy',
    { workflow_run: suite.extend({ id: z.number().optional(), head_repository: repositorySchema }) },
    ({ workflow_run: run, ...rest }, repository) => ({
      ...checked(run, rest, run.id),
      fork: !same(run.head_repository?.full_name, repository),
    }),
  ),
  check_suite: row('deploy', { check_suite: suite }, ({ check_suite, ...rest }) => checked(check_suite, rest)),
  check_run: row(
    'deploy',
    { check_run: z.object({ conclusion: text, check_suite: suite }) },
    ({ check_run, ...rest }) => checked({ ...check_run.check_suite, conclusion: check_run.conclusion }, rest),
  ),
  status: row(
    'deploy',
    { sha: z.string(), state: z.string(), branches: z.array(z.object({ name: z.string() })) },
    ({ sha, state, branches, ...rest }) => {
      const branch = branches.find(({ name }) => name === rest.repository?.default_branch) ?? branches[0];
      return checked(
        { head_sha: sha, head_branch: branch?.name, conclusion: state === 'pending' ? null : state },
        rest,
      );
    },
  ),

  deployment,
  deployment_status: deployment,
};

export function eventFrom(name: string, payload: unknown, repository: string | undefined): WorkflowEvent {
  // What a new kind of event means is not known, so the step has to say what it wants.
  const { read, ...rules } = EVENTS[name] ?? { ...own, unnamed: name ? 'skip' : 'deploy' };
  return { name, ...rules, ...read(payload, repository) };
}

export async function readEvent(environment: Strings): Promise<WorkflowEvent> {
  const { GITHUB_EVENT_NAME: name = '', GITHUB_EVENT_PATH: path, GITHUB_REPOSITORY: repository } = environment;
  try {
    return eventFrom(name, path ? JSON.parse(await readFile(path, 'utf8')) : {}, repository);
  } catch (error) {
    const cause = error instanceof z.ZodError ? `it has no valid ${error.issues[0]?.path.join('.')}` : messageOf(error);
    throw new InputError(`The workflow's ${name} event could not be read: ${cause}.`, 'Check GITHUB_EVENT_PATH.');
  }
}
