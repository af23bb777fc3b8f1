import { resolve } from 'node:path';
import { SettingRenderer } from '../expressions/settings.js';
import type { App, Repository } from '../model.js';
import type { Settings } from '../schema/manifest.js';
import { added, type Cascade, merged } from './cascade.js';
import type { Resolution } from './resolution.js';
import type { AppSource } from './sources.js';

export interface ResolvedApp {
  readonly app: App;
  readonly source: AppSource;
  /** Up to the stage's level. */
  readonly settings: Cascade<Settings>;
}

const SELECTORS = ['branch', 'commit', 'tag', 'revision'] as const;

function resolveRepository(resolution: Resolution, settings: Cascade<Settings>, renderer: SettingRenderer): Repository {
  const repository = settings.in('repository');
  const url = renderer.optional(repository.get('url'));
  const password = /^[\w+]+:\/\/[^/@:]*:([^/]+)@/.exec(url ?? '')?.[1];
  if (password) resolution.onSecret(password);
  // They are ways to say one thing, so a stage's tag replaces the top level's branch.
  const chooser = repository.layers.findLast(({ value }) => SELECTORS.some((key) => value[key] !== undefined));
  const [branch, commit, tag, revision] = SELECTORS.map((key) => renderer.optional(chooser?.get(key)));
  return { url, branch, commit, tag, revision, submodules: repository.need('submodules').value };
}

export function resolveApp(resolution: Resolution, source: AppSource): ResolvedApp {
  const { sources, stage, known, problems } = resolution;
  const settings = source.settings.with(stage);
  const renderer = new SettingRenderer(problems, { ...known, app: { name: source.name } }, merged(settings.in('vars')));
  const folder = renderer.text(settings.need('source'));
  if (folder === '') problems.add(settings.need('source'), 'This is empty. For the whole folder, write ".".');
  const app = {
    name: source.name,
    source: resolve(sources.workspace, folder),
    exclude: added(settings.in('exclude')).map((pattern) => renderer.text(pattern)),
    disposable: added(settings.in('disposable')).map((pattern) => renderer.text(pattern)),
    repository: resolveRepository(resolution, settings, renderer),
  };
  return { app, source, settings };
}
