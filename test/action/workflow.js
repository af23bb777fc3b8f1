import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { data, Evaluator, Lexer, Parser } from '@actions/expressions';
import { parse } from 'yaml';
import { credentials } from '../support/cli.js';
import { createProject, ROOT, tempDir } from '../support/index.js';

const example = (path) => parse(readFileSync(join(ROOT, 'examples', path), 'utf8'));

function evaluate(expression, contexts) {
  const tree = new Parser(new Lexer(expression).lex().tokens, Object.keys(contexts), []).parse();
  return new Evaluator(tree, JSON.parse(JSON.stringify(contexts), data.reviver)).evaluate().coerceString();
}

/**
 * A repository with an example's manifest, whose stages are moved to the job's node, and a way to run the example's
 * workflows on it. `change` may alter the manifest.
 */
export function fromExample(job, folder, { files, change = () => {} } = {}) {
  const [node] = job.nodes;
  const project = createProject({
    nodes: job.nodes,
    git: true,
    files: { 'public/index.html': 'main\n', ...files },
    manifest: ({ entry, path }) => {
      const manifest = { stages: {}, ...example(`${folder}/slipway.yml`) };
      const previews = manifest.previews ? [['pr-${{ pr.number }}', manifest.previews]] : [];
      for (const [name, stage] of [...Object.entries(manifest.stages), ...previews]) {
        Object.assign(stage, { nodes: [entry(node, { path: undefined })], path: path(node, name) });
      }
      change(manifest);
      return manifest;
    },
  });

  /** As actions/checkout does: one commit, no tags, and a local branch only for a branch. */
  function checkOut(ref) {
    const dir = tempDir('checkout');
    const git = (...args) => execFileSync('git', args, { cwd: dir, encoding: 'utf8', stdio: 'pipe' }).trim();
    git('init', '--quiet');
    git('remote', 'add', 'origin', `file://${project.dir}`);
    git('fetch', '--quiet', '--no-tags', '--depth=1', 'origin', ref);
    const branch = /^(?:refs\/heads\/)?(main)$/.exec(ref)?.[1];
    git('checkout', '--quiet', ...(branch ? ['-B', branch] : []), 'FETCH_HEAD');
    return { dir, git };
  }

  /** `ref` is GITHUB_REF. `checkout` replaces the workflow's own `ref`, and `inputs` adds to its `with`. */
  async function run(file, eventName, event, { ref = 'refs/heads/main', checkout, inputs, secrets, env } = {}) {
    const workflow = example(`${folder}/${file}`);
    const trigger = workflow.on[eventName];
    const [{ if: condition = 'true', steps }] = Object.values(workflow.jobs);
    const { key, knownHosts } = credentials(job.nodes);
    const contexts = {
      github: { event, token: job.api.token },
      inputs: event.inputs ?? {},
      secrets: { SSH_KEY: key, PREVIEW_SSH_KEY: key, ...secrets },
      vars: { KNOWN_HOSTS: knownHosts },
    };
    if (
      trigger === undefined ||
      trigger?.types?.includes(event.action) === false ||
      evaluate(condition, contexts) !== 'true'
    ) {
      throw new Error(`${file} does not run on this event.`);
    }
    const fill = (text) => String(text).replace(/\$\{\{(.*?)\}\}/g, (_, expression) => evaluate(expression, contexts));
    const [fetching, step] = steps.map((one) =>
      Object.fromEntries(Object.entries(one.with).map(([name, text]) => [name, fill(text)])),
    );
    const { dir, git } = checkOut(checkout ?? fetching.ref ?? ref);
    job.api.permissions = { administration: job.api.permissions.administration, ...workflow.permissions };
    const variables = { GITHUB_REF: ref, GITHUB_SHA: project.git('rev-parse', `${ref}^{commit}`), ...env };
    const state = () =>
      ['rev-list --all HEAD', 'status --short', 'count-objects -v'].map((line) => git(...line.split(' ')));
    const before = state();
    const result = await job.run({ ...project, dir }, { ...step, ...inputs }, { eventName, event, env: variables });
    return { ...result, untouched: state().join() === before.join() };
  }

  /** Commits to a pull request's branch, which starts at main, and tells GitHub. */
  function push(number, changes, pull = {}) {
    const branch = `feature-${number}`;
    project.git('checkout', '--quiet', ...(project.git('branch', '--list', branch) ? [] : ['-b']), branch);
    const sha = project.commit(changes);
    project.git('update-ref', `refs/pull/${number}/merge`, sha);
    project.git('checkout', '--quiet', 'main');
    return job.api.setPull(number, { branch, sha, ...pull });
  }

  const served = (stage, file = 'index.html') => readFileSync(project.path(node, stage, 'current', file), 'utf8');
  return { project, run, push, served };
}
