import { basename } from 'node:path';
import { PRESETS } from '../../presets/index.js';
import type { Problems } from '../problems.js';
import { Document } from '../read/document.js';
import { type File, readFiles } from '../read/files.js';
import { entries, items, type Located } from '../read/located.js';
import { DEFAULTS } from '../schema/defaults.js';
import { manifest, type Settings, type WrittenApp, type WrittenStage } from '../schema/manifest.js';
import { parse } from '../schema/parse.js';
import { Cascade } from './cascade.js';

export interface AppSource {
  readonly name: string;
  readonly roles: readonly string[];
  /** Up to the app's level. */
  readonly settings: Cascade<Settings>;
  /** The layers that speak of this app alone: its presets, and its entry under `apps`. */
  readonly own: readonly Located<Settings>[];
}

/** Everything that was written, checked against the schema and arranged in layers. */
export interface Sources {
  readonly workspace: string;
  readonly root: File;
  /** The manifest, the files that it extends and the presets in use. */
  readonly files: readonly File[];
  /** What `app` says, if anything. */
  readonly appName: string | undefined;
  readonly apps: readonly AppSource[];
  readonly defaults: Cascade<Settings>;
  /** What holds for every app. */
  readonly common: Cascade<Settings>;
  readonly stages: ReadonlyMap<string, Located<WrittenStage>>;
  readonly previews: Located<WrittenStage> | undefined;
  /** Every map of settings, down to the nodes. */
  readonly layers: readonly Located<Settings>[];
  /** The variables that any of them sets. */
  readonly varNames: ReadonlySet<string>;
}

export function readSources(path: string, workspace: string, problems: Problems): Sources {
  const { root, bases } = readFiles(path, workspace, problems);
  const builtIn = (name: string, data: unknown) => parse(manifest, new Document(name, structuredClone(data)), problems);
  const defaults = builtIn('defaults', DEFAULTS);
  const top = new Cascade(bases, [root]);
  const appName = top.get('app')?.value;
  const presets = new Map<string, File>();

  function appSource(name: string, written?: Located<WrittenApp>): AppSource {
    const below = [...new Set(written?.value.preset ?? top.get('preset')?.value)].map((presetName) => {
      const preset = presets.get(presetName) ?? builtIn(`preset ${presetName}`, PRESETS[presetName]);
      presets.set(presetName, preset);
      return preset;
    });
    const above = written ? [written] : [];
    return {
      name,
      roles: written?.value.roles ?? [],
      settings: new Cascade<Settings>([defaults, ...below, ...bases], [root, ...above]),
      own: [...below, ...above],
    };
  }

  const writtenApps = entries(root.get('apps'));
  const apps = writtenApps.map(([name, written]) => appSource(name, written));
  const only = apps.length === 0 ? appSource(appName ?? basename(workspace)) : undefined;
  const stages = new Map<string, Located<WrittenStage>>(entries(root.get('stages')));
  const previews = root.get('previews');
  const files = [...presets.values(), ...bases, root];
  const upper: Located<Settings>[] = [...files, ...writtenApps.map(([, app]) => app), ...stages.values()];
  if (previews) upper.push(previews);
  const layers: Located<Settings>[] = [...upper, ...upper.flatMap((layer) => items(layer.get('nodes')))];
  return {
    workspace,
    root,
    files,
    appName,
    apps: only ? [only] : apps,
    defaults: new Cascade<Settings>([defaults], []),
    common: only?.settings ?? new Cascade<Settings>([defaults, ...bases], [root]),
    stages,
    previews,
    layers,
    varNames: new Set(layers.flatMap(({ value }) => Object.keys(value.vars ?? {}))),
  };
}
