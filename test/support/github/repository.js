/** What the stand-in API holds. Tests read and change it directly. */
export class Repository {
  name = 'octo/site';
  token = 'ghs_standInToken0123456789';
  /** Requests that break GitHub's description or its limits. They outlast `reset`, and fail `close`. */
  violations = [];
  #lastId = 1000;

  constructor() {
    this.reset();
  }

  reset() {
    this.deployments = [];
    this.comments = [];
    /** By number. */
    this.pulls = {};
    /** Commits by name. */
    this.tags = {};
    this.branches = {};
    /** Commits that can be compared, oldest first. */
    this.history = [];
    /** Their messages, by commit. */
    this.messages = {};
    /** `{ ref, after, timestamp }`, oldest first. */
    this.pushes = [];
    /** Permissions by login. Anyone else can read. */
    this.collaborators = {};
    this.deletedEnvironments = [];
    /** Commits that GitHub has never seen. It knows every other one. */
    this.unpushed = [];
    /** Whom the token belongs to. */
    this.user = { login: 'github-actions[bot]', type: 'Bot' };
    this.permissions = { contents: 'read', deployments: 'write', 'pull-requests': 'write' };
    /** Every request, in order. */
    this.requests = [];
    this.faults = [];
  }

  addDeployment(fields, ...states) {
    const deployment = { task: 'deploy', payload: {}, ...fields, id: ++this.#lastId, statuses: [] };
    this.deployments.push(deployment);
    for (const state of states) this.addStatus(deployment, { state });
    return deployment;
  }

  addStatus(deployment, fields) {
    const status = { ...fields, id: ++this.#lastId };
    deployment.statuses.push(status);
    return status;
  }

  addComment(fields) {
    const comment = { user: this.user, ...fields, id: ++this.#lastId };
    this.comments.push(comment);
    return comment;
  }

  /** Adds or replaces a pull request, and returns it as an event payload carries it. */
  setPull(number, { state = 'open', labels = [], branch = 'feature', sha, from = this.name, ...rest } = {}) {
    const head = { ref: branch, sha, repo: from && { full_name: from } };
    const base = { ref: 'main' };
    this.pulls[number] = { number, state, labels: labels.map((name) => ({ name })), head, base, ...rest };
    return this.pulls[number];
  }

  /** The deployments that GitHub shows as active. */
  active(environment) {
    return this.deployments.filter((one) => one.environment === environment && stateOf(one) === 'success');
  }

  /** The latest state of each deployment, oldest deployment first. */
  states() {
    return this.deployments.map(stateOf);
  }

  writes() {
    return this.requests.filter(({ method }) => method !== 'GET');
  }

  /**
   * Makes requests go wrong.
   * `kind`: `outage` (503), `hang`, `cut` (before it takes effect), `lost-reply` (after), `rate-limit` or
   * `secondary-limit` (both for `seconds`; the second with only its message if that is left out).
   * `operation` and `times` narrow it.
   */
  fail(kind, { operation, times = Number.POSITIVE_INFINITY, seconds } = {}) {
    this.faults.push({ kind, operation, times, seconds });
  }
}

function stateOf(deployment) {
  return deployment.statuses.at(-1)?.state;
}
