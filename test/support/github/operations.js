// What each operation does to a repository. Replies hold only the fields that a client of these operations reads.

const refuse = (status, message) => ({ status, data: { message } });
const notFound = refuse(404, 'Not Found');
/** A request that GitHub would refuse for its form, and that no client should send. */
const invalid = (message) => ({ ...refuse(422, message), problem: message });
const newestFirst = (items) => items.toSorted((a, b) => b.id - a.id);

function createDeployment(repo, _, body) {
  const sha = repo.branches[body.ref] ?? body.ref;
  if (!/^[0-9a-f]{40}$/.test(sha) || repo.unpushed.includes(sha)) return refuse(422, `No ref found for: ${body.ref}`);
  // The repository is at its least forgiving: every ref lags the default branch, and every commit has a pending check.
  if (body.auto_merge) return refuse(202, `Auto-merged main into ${body.ref} on deployment.`);
  if (body.required_contexts?.length !== 0) return refuse(409, `Conflict: Commit status checks failed for ${sha}.`);
  const deployment = { payload: {}, production_environment: body.environment === 'production', ...body, sha };
  const { statuses, ...data } = repo.addDeployment(deployment);
  return { status: 201, data };
}

function listDeployments(repo, parameters) {
  const filters = ['sha', 'ref', 'task', 'environment'].filter((name) => parameters[name] !== 'none');
  const found = repo.deployments.filter((deployment) => filters.every((name) => deployment[name] === parameters[name]));
  return { list: newestFirst(found).map(({ statuses, ...rest }) => rest) };
}

function createStatus(repo, { deployment_id }, body) {
  const deployment = repo.deployments.find(({ id }) => id === deployment_id);
  if (!deployment) return notFound;
  if ([...body.description].length > 140) return invalid('description is too long (maximum is 140 characters)');
  if (/[\u{10000}-\u{10ffff}]/u.test(body.description)) return invalid("description doesn't accept 4-byte Unicode");
  if (![body.log_url, body.environment_url].every((url) => /^(https?:\/\/[^\s*]+)?$/.test(url))) {
    return invalid('url must use http(s) scheme');
  }
  if (body.state === 'success' && body.auto_inactive !== false) {
    for (const other of repo.active(deployment.environment)) {
      const spared = other.id >= deployment.id || other.transient_environment || other.production_environment;
      if (!spared) repo.addStatus(other, { state: 'inactive' });
    }
  }
  return { status: 201, data: repo.addStatus(deployment, body) };
}

function listStatuses(repo, { deployment_id }) {
  const deployment = repo.deployments.find(({ id }) => id === deployment_id);
  return deployment ? { list: newestFirst(deployment.statuses) } : notFound;
}

function writeComment(comment, { body }, status) {
  if (body.length > 65_536) return invalid('Body is too long (maximum is 65536 characters)');
  const data = comment();
  return data ? { status, data: Object.assign(data, { body }) } : notFound;
}

function compare(repo, { base, head }) {
  const [from, to] = [base, head].map((ref) => repo.history.indexOf(repo.branches[ref.replace('heads/', '')] ?? ref));
  if (from < 0 || to < 0) return notFound;
  const commits = repo.history
    .slice(from + 1, to + 1)
    .map((sha) => ({ sha, commit: { message: repo.messages[sha] ?? '', author: { name: 'tester' } } }));
  const status = ['behind', 'identical', 'ahead'][Math.sign(to - from) + 1];
  return { data: { status, total_commits: commits.length, commits: commits.slice(-250) } };
}

/** By operation id: the permission it needs, and what it does. */
export const operations = {
  'repos/create-deployment': ['deployments', createDeployment],
  'repos/list-deployments': ['deployments', listDeployments],
  'repos/create-deployment-status': ['deployments', createStatus],
  'repos/list-deployment-statuses': ['deployments', listStatuses],
  'repos/compare-commits': ['contents', compare],
  'repos/list-tags': [
    'contents',
    (repo) => ({ list: Object.entries(repo.tags).map(([name, sha]) => ({ name, commit: { sha } })) }),
  ],
  'repos/list-activities': [
    'contents',
    (repo, { ref }) => ({ data: repo.pushes.filter((push) => push.ref === ref).toReversed() }),
  ],
  'repos/get-collaborator-permission-level': [
    undefined,
    (repo, { username }) => ({ data: { permission: repo.collaborators[username] ?? 'read' } }),
  ],
  'repos/delete-an-environment': [
    'administration',
    (repo, { environment_name }) => {
      repo.deletedEnvironments.push(environment_name);
      return { status: 204 };
    },
  ],
  'pulls/list': [
    'pull-requests',
    (repo, { state }) => ({
      list: Object.values(repo.pulls)
        .filter((pull) => pull.state === state)
        .toReversed(),
    }),
  ],
  'pulls/get': [
    'pull-requests',
    (repo, { pull_number }) => (repo.pulls[pull_number] ? { data: repo.pulls[pull_number] } : notFound),
  ],
  'issues/list-comments': [
    'pull-requests',
    (repo, { issue_number }) => ({ list: repo.comments.filter(({ issue }) => issue === issue_number) }),
  ],
  'issues/create-comment': [
    'pull-requests',
    (repo, { issue_number }, body) => writeComment(() => repo.addComment({ issue: issue_number }), body, 201),
  ],
  'issues/update-comment': [
    'pull-requests',
    (repo, { comment_id }, body) => writeComment(() => repo.comments.find(({ id }) => id === comment_id), body, 200),
  ],
  'users/get-authenticated': [
    undefined,
    (repo) => (repo.user.type === 'Bot' ? refuse(403, 'Resource not accessible by integration') : { data: repo.user }),
  ],
};
