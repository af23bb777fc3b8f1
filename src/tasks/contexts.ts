import { posix } from 'node:path';
import { type Contexts, render } from '../manifest/expressions/render.js';
import type { Strings } from '../manifest/model.js';
import { slug } from '../manifest/resolve/slug.js';
import type { Task } from '../manifest/task.js';
import { releaseFolder } from '../release/snapshot.js';
import type { Target } from '../release/target.js';
import type { Scope } from './scope.js';

export interface Setting {
  readonly contexts: Contexts;
  /** The variables that its scripts get. */
  readonly env: Strings;
}

function renderAll(templates: Strings, contexts: Contexts): Strings {
  return Object.fromEntries(Object.entries(templates).map(([name, template]) => [name, render(template, contexts)]));
}

/** What expressions see on one target, before the manifest's own `env` is worked out. */
export function baseContexts(scope: Scope, target: Target): Contexts {
  const { stage, checkout } = scope;
  const { app, node, vars } = target.settings;
  const subject = scope.subject(target);
  const under = (path: string) => posix.join(target.found.root, path);
  const sha = subject ? subject.commit : checkout.sha;
  return {
    app: { name: app.name, source: app.source },
    stage: { name: stage.name, url: stage.url ?? '' },
    node: { name: node.name, host: node.host, roles: node.roles, vars },
    release: {
      id: subject?.id ?? '',
      path: subject ? under(subject.folder ?? releaseFolder(subject.id)) : '',
      previous: subject?.previous ?? '',
    },
    paths: {
      root: target.found.root,
      current: under('current'),
      previous: under('previous'),
      shared: under('shared'),
      workspace: scope.workspace,
    },
    git: {
      sha: sha ?? '',
      branch: stage.preview?.branch ?? (subject ? subject.branch : checkout.branch) ?? '',
      message: (sha === checkout.sha && checkout.message) || '',
      actor: scope.origin.actor,
      changelog: scope.changelog,
    },
    pr: stage.preview
      ? { number: stage.preview.number, branch: stage.preview.branch, slug: slug(stage.preview.branch) }
      : { number: '', branch: '', slug: '' },
    vars,
    env: { ...scope.environment, ...scope.secrets(target, subject?.id), ...scope.taskEnv },
    args: scope.args,
    tasks: scope.captured.view([target.label, ...stage.targets.map(({ label }) => label)]),
  };
}

/** From the weakest: the stored secrets, the manifest's `env`, what the run was given, and the task's own `env`. */
export function settingFor(scope: Scope, target: Target, task: Pick<Task, 'env'> | undefined): Setting {
  const base = baseContexts(scope, target);
  const withEnv = (env: Strings) => ({ ...base, env: { ...base.env, ...env } });
  const common = {
    SLIPWAY_STAGE: base.stage.name,
    SLIPWAY_NODE: base.node.name,
    SLIPWAY_RELEASE: base.release.id,
    SLIPWAY_RELEASE_PATH: base.release.path,
    SLIPWAY_SHARED_PATH: base.paths.shared,
    SLIPWAY_SHA: base.git.sha,
    ...(scope.stage.packages.length > 0 && { SLIPWAY_PACKAGES: scope.stage.packages.join(' ') }),
    ...(scope.stage.secrets.length > 0 && { SLIPWAY_SECRETS: scope.stage.secrets.join(' ') }),
    ...scope.secrets(target, base.release.id || undefined),
    ...renderAll(target.settings.env, base),
    ...scope.taskEnv,
  };
  const env = { ...common, ...renderAll(task?.env ?? {}, withEnv(common)) };
  return { contexts: withEnv(env), env };
}
