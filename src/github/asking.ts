const ALWAYS = 'always';

const PULL_REQUEST = [
  'opened',
  'reopened',
  'synchronize',
  'labeled',
  'ready_for_review',
  'review_requested',
  'auto_merge_enabled',
  'enqueued',
  'edited: base',
  'closed: merged',
];

/**
 * The events that ask for a deploy, each with the activity types and states in which it does. No other event does.
 * docs/action.md has the same table.
 */
export const ASKING: Readonly<Record<string, typeof ALWAYS | readonly string[]>> = {
  push: ALWAYS,
  create: ALWAYS,
  workflow_dispatch: ALWAYS,
  repository_dispatch: ALWAYS,
  schedule: ALWAYS,
  gollum: ALWAYS,
  release: ['published', 'released', 'prereleased', 'created'],
  pull_request: PULL_REQUEST,
  pull_request_target: PULL_REQUEST,
  pull_request_review: ['submitted: approved'],
  pull_request_review_comment: ['created'],
  issue_comment: ['created'],
  merge_group: ['checks_requested'],
  workflow_run: ['completed: success'],
  check_suite: ['completed: success'],
  check_run: ['completed: success'],
  status: ['success'],
  deployment: ['task: deploy'],
  deployment_status: ['success', 'queued', 'pending'],
  registry_package: ['published', 'updated'],
  image_version: ['ready'],
  page_build: ['built'],
  issues: ['labeled'],
  milestone: ['closed'],
};

/** GitHub always names the activity. A payload without one was written by hand, as for act, in order to deploy. */
export function asksForDeploy({ name, activity }: { name: string; activity?: string | undefined }): boolean {
  // Without a name there is no event: the bundle was started outside a workflow.
  const activities = name ? ASKING[name] : ALWAYS;
  if (activities === undefined) return false;
  return activities === ALWAYS || activity === undefined || activities.includes(activity);
}
