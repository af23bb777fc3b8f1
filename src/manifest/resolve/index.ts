import { InputError } from '../../errors.js';
import { checkOverlaps } from '../check/overlaps.js';
import { BLANK_CONTEXTS, type Contexts } from '../expressions/contexts.js';
import type { Manifest } from '../load.js';
import type { PullRequest, SshSettings, Stage, Strings } from '../model.js';
import { Problems } from '../problems.js';
import { unknown } from '../suggest.js';
import { slug } from './slug.js';
import { type BuiltStage, buildStage, type StageRequest } from './stage.js';

export interface ResolveOptions {
  readonly env: Strings;
  readonly git: Partial<Contexts['git']>;
  /** Hears of keys, passwords and the like, before any message could show them. */
  readonly onSecret?: ((text: string) => void) | undefined;
}

function resolve(manifest: Manifest, which: Pick<StageRequest, 'name' | 'written' | 'pr'>, options: ResolveOptions) {
  const problems = new Problems();
  const git = { ...BLANK_CONTEXTS.git, ...options.git };
  const built = buildStage(manifest.sources, { ...options, ...which, git }, problems);
  checkOverlaps([...manifest.outlines.filter(({ title }) => title !== built.title), built], problems);
  problems.throwIfAny();
  return built.stage;
}

/** How every stage and the previews log in, as far as the environment tells. What a stage lacks is no mistake here. */
export function allLogins({ sources, outlines }: Manifest, { env, git }: ResolveOptions): SshSettings[] {
  const sshOf = ({ stage }: BuiltStage) => stage.targets.map(({ node }) => node.ssh);
  const withSecrets = outlines.filter((outline) =>
    sshOf(outline).some((ssh) => ssh.key || ssh.passphrase || ssh.password),
  );
  return withSecrets.flatMap(({ stage: { name, preview } }) => {
    const written = preview ? sources.previews : sources.stages.get(name);
    if (!written) return [];
    const request = { name, written, env, git: { ...BLANK_CONTEXTS.git, ...git } };
    return sshOf(buildStage(sources, { ...request, ...(preview && { pr: { ...preview, slug: '' } }) }, new Problems()));
  });
}

/** A stage with its expressions filled in. The name can be left out where there is only one. */
export function resolveStage(manifest: Manifest, name: string | undefined, options: ResolveOptions): Stage {
  const { file, stageNames, sources } = manifest;
  if (manifest.hasPreviews && name && !sources.stages.has(name) && /^(previews|pr-\d+)$/.test(name)) {
    throw new InputError(
      `"${name}" is not a stage.`,
      'Deploy a preview with "preview". For status, log, run and unlock, name one by its pull request, as in pr-7.',
    );
  }
  if (stageNames.length === 0) throw new InputError(`${file} has previews, but no stage.`, 'Add one under "stages".');
  const chosen = name || (stageNames.length === 1 ? stageNames[0] : undefined);
  if (!chosen) throw new InputError(`${file} has several stages.`, `Name one of: ${stageNames.join(', ')}.`);
  const written = sources.stages.get(chosen);
  if (!written) throw new InputError(unknown('stage', chosen, stageNames));
  return resolve(manifest, { name: chosen, written }, options);
}

export function resolvePreview(manifest: Manifest, { number, branch }: PullRequest, options: ResolveOptions): Stage {
  const written = manifest.sources.previews;
  if (!written) {
    throw new InputError(
      `${manifest.file} has no "previews".`,
      'Add them, with nodes and a path that holds ${{ pr.number }}. In a workflow that wants none, set "stage" or take the pull request trigger out.',
    );
  }
  if (!Number.isSafeInteger(number) || number < 1)
    throw new InputError(`${number} is not the number of a pull request.`);
  return resolve(manifest, { name: `pr-${number}`, written, pr: { number, branch, slug: slug(branch) } }, options);
}
