import { readFile } from 'node:fs/promises';
import * as z from 'zod';
import { InputError, messageOf } from '../errors.js';
import type { Strings } from '../manifest/model.js';
import { asksForDeploy } from './asking.js';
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
  /** What happened, in the words of the table in asking.ts: the activity type, a state, or both. */
  readonly activity?: string | undefined;
  /** Why the event rules a release out, even for a step that has `command`. */
  readonly noRelease?: string | undefined;
  /** The tag, if the event is about a pre-release. */
  readonly prerelease?: string | undefined;
  readonly pull?: Pull | undefined;
  /** The label that the event put on the pull request, or took off. */
  readonly label?: string | undefined;
  /** Set for a comment on a pull request. */
  readonly comment?: (z.infer<typeof comment> & { readonly pr: number }) | undefined;
  /** Set where the event reports on a check of `commit`. `run` is that workflow run's id. */
  readonly upstream?: { readonly run?: number | undefined; readonly defaultBranch: string | undefined };
  readonly deployment?: Requested & {
    /** Whether the event is an echo of Slipway's own record. */
    readonly own: boolean;
    /** The state of a status event. Without one, the deployment has only been requested. */
    readonly state: string | undefined;
    readonly production: boolean;
    readonly transient: boolean;
  };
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
const flag = z.boolean().nullish();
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
  const read: Row['read'] = (payload, repository) => {
    const general = common.parse(payload);
    const meaning = mean({ ...general, ...z.object(shape).parse(payload) }, repository);
    return { ...meaning, activity: meaning.activity ?? general.action ?? undefined };
  };
  return { unnamed, secrets: true, read };
}

const inState = (action: string | null | undefined, state: string | null | undefined) =>
  [action, state].filter(Boolean).join(': ') || undefined;

/** A tag has no flag for a pre-release, as a release has. Only the usual words count, so `v1.2.3-hotfix` is none. */
function prereleaseTag(name: string | null | undefined): string | undefined {
  return name?.match(/^v?\d+(\.\d+)+[-.]?(alpha|beta|rc|pre|preview|dev|canary|next|nightly)(?![a-z]).*/i)?.[0];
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
function checked(check: z.infer<typeof suite>, { action, repository }: z.infer<typeof common>, run?: number): Meaning {
  const { head_sha: sha, head_branch: branch, conclusion } = check;
  const ending = conclusion ? `ended in ${conclusion}` : 'has not finished';
  return {
    commit: { sha, branch: branch ?? undefined },
    fork: !branch,
    activity: action ? inState(action, conclusion) : undefined,
    // For a tag, GitHub gives its name as the branch.
    prerelease: prereleaseTag(branch),
    upstream: { run, defaultBranch: repository?.default_branch ?? undefined },
    noRelease: conclusion === 'success' ? undefined : `The run that checks ${sha.slice(0, 7)} ${ending}.`,
  };
}

const own = row('deploy', {}, () => ({}));

const pull = row(
  'preview',
  {
    pull_request: pullSchema,
    label: z.object({ name: z.string() }).nullish(),
    review: z.object({ state: text }).nullish(),
    changes: z.object({ base: z.object({}).nullish() }).nullish(),
  },
  ({ pull_request, action, label, review, changes }, repository) => {
    const merged = action === 'closed' && pull_request.merged ? 'merged' : undefined;
    return {
      ...meaningOf(pull_request, repository),
      activity: inState(action, merged ?? (changes?.base ? 'base' : review?.state?.toLowerCase())),
      label: action?.endsWith('labeled') ? (label?.name ?? '') : undefined,
    };
  },
);

const deployment = row(
  'environment',
  {
    deployment: z.object({
      id: z.number(),
      sha: z.string(),
      environment: z.string(),
      task: text,
      production_environment: flag,
      transient_environment: flag,
      payload: z.unknown().optional(),
    }),
    deployment_status: z.object({ state: z.string(), description: text }).nullish(),
    workflow_run: z.object({ head_repository: repositorySchema }).nullish(),
  },
  ({ deployment, deployment_status: status, workflow_run: run }, repository) => {
    const { id, sha, environment } = deployment;
    const task = deployment.task ?? 'deploy';
    const payload = readPayload(deployment.payload);
    // The success of a rollback, or of another task, does not say that this commit is ready for the next stage.
    const rollback = payload?.kind === 'rollback' ? 'rollback' : undefined;
    const calls = !status || asksForDeploy({ name: 'deployment_status', activity: status.state });
    return {
      commit: { sha },
      fork: Boolean(run?.head_repository) && !same(run?.head_repository?.full_name, repository),
      activity: status && task === 'deploy' ? inState(status.state, rollback) : `task: ${task}`,
      deployment: {
        id,
        sha,
        environment,
        own: Boolean(payload) || /^Live (again )?on \d/.test(status?.description ?? ''),
        state: status?.state,
        production: Boolean(deployment.production_environment),
        transient: Boolean(deployment.transient_environment),
      },
      noRelease: calls ? undefined : `The deployment's state is ${status.state}.`,
    };
  },
);

const ON_THE_DEFAULT_BRANCH = `schedule repository_dispatch branch_protection_rule delete discussion discussion_comment fork
  gollum image_version issues label milestone project project_card project_column public registry_package watch`;

/** How to read each event that can start a workflow. A reusable workflow gets its caller's event. */
export const EVENTS: Readonly<Record<string, Row>> = {
  ...Object.fromEntries(ON_THE_DEFAULT_BRANCH.split(/\s+/).map((name) => [name, own])),
  workflow_dispatch: own,
  create: row('deploy', { ref: text, ref_type: text }, ({ ref, ref_type }) => ({
    prerelease: ref_type === 'tag' ? prereleaseTag(ref) : undefined,
  })),
  push: row('deploy', { ref: text, deleted: flag }, ({ ref, deleted }) => ({
    noRelease: deleted ? 'This push deleted a branch or tag.' : undefined,
    prerelease: prereleaseTag(ref?.replace(/^refs\/tags\//, '')),
  })),
  release: row(
    'deploy',
    { release: z.object({ tag_name: text, draft: flag, prerelease: flag }).nullish() },
    ({ action, release }) => {
      const withdrawn = release?.draft || action === 'deleted' || action === 'unpublished';
      return {
        noRelease: withdrawn ? 'That release is not published.' : undefined,
        prerelease: release?.prerelease ? (release.tag_name ?? 'This') : undefined,
      };
    },
  ),
  page_build: row('deploy', { build: z.object({ status: z.string() }).nullish() }, ({ build }) => ({
    activity: build?.status,
  })),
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
      const check = { head_sha: sha, head_branch: branch?.name, conclusion: state === 'pending' ? null : state };
      return { ...checked(check, rest), activity: state };
    },
  ),

  deployment,
  deployment_status: deployment,
};

export function eventFrom(name: string, payload: unknown, repository: string | undefined): WorkflowEvent {
  const { read, ...rules } = EVENTS[name] ?? own;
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
