import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, relative, resolve, sep } from 'node:path';
import { InputError, messageOf } from '../../errors.js';
import { LIMITS } from '../limits.js';
import { ManifestError, type Problems } from '../problems.js';
import { manifest, type WrittenManifest } from '../schema/manifest.js';
import { parse } from '../schema/parse.js';
import { decode } from './decode.js';
import { items, type Located } from './located.js';
import { readYaml } from './yaml.js';

export type File = Located<WrittenManifest>;

export const USUAL_FILES = ['slipway.yml', 'slipway.yaml', '.github/slipway.yml', '.github/slipway.yaml'];

export function findManifest(workspace: string, file: string | undefined): string {
  if (file) return resolve(workspace, file);
  const [found, other] = USUAL_FILES.filter((name) => existsSync(resolve(workspace, name)));
  if (other) throw new InputError(`Both ${found} and ${other} exist.`, 'Remove one, or name the manifest to use.');
  if (found) return resolve(workspace, found);
  throw new InputError(
    `There is no slipway.yml in ${workspace} or its .github folder.`,
    'Run `slipway init` to write one. In a workflow, check out the repository first.',
  );
}

function readBytes(path: string, file: string): Buffer {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) throw new Error('there is no such file');
    if (!stats.isFile()) throw new Error('it is not a file');
    if (stats.size <= LIMITS.bytes) return readFileSync(path);
  } catch (error) {
    throw new InputError(`Cannot read the manifest ${file}: ${messageOf(error)}.`);
  }
  const message = `The file is larger than ${LIMITS.bytes / 1024 / 1024} MiB, which is the limit.`;
  throw new ManifestError([{ file, line: 1, column: 1, path: '', message }]);
}

function locate(name: string, from: string): string {
  const path = resolve(dirname(from), name);
  if (statSync(path, { throwIfNoEntry: false })?.isFile()) return path;
  try {
    if (/\.ya?ml$/.test(name)) return createRequire(from).resolve(name);
  } catch {
    // Not in a package either.
  }
  throw new InputError(
    `Cannot find ${name}.`,
    'Give a path relative to this file, or a YAML file in an installed package.',
  );
}

/** A manifest, and the files that it extends in the order they apply. A file reached twice is loaded once. */
export function readFiles(path: string, workspace: string, problems: Problems): { root: File; bases: File[] } {
  const bases: File[] = [];
  const seen = new Set<string>();

  function read(path: string, outer: readonly string[]): File {
    const name = relative(workspace, path).replaceAll(sep, '/');
    const file = parse(manifest, readYaml(decode(readBytes(path, name), name), name, problems), problems);
    const chain = [...outer, realpathSync(path)];
    for (const entry of items(file.get('extends'))) {
      const found = problems.attempt(entry, () => locate(entry.value, path));
      const real = found && realpathSync(found);
      if (!found || !real) problems.discardFile();
      else if (chain.includes(real)) problems.add(entry, `This is a cycle: ${entry.value} leads back to this file.`);
      else if (!seen.has(real)) {
        if (seen.add(real).size > LIMITS.files) problems.add(entry, `At most ${LIMITS.files} files can be extended.`);
        else bases.push(read(found, chain));
      }
    }
    for (const key of outer.length > 0 ? (['apps', 'stages', 'previews'] as const) : []) {
      const misplaced = file.get(key);
      if (misplaced) problems.add(misplaced, `An extended file is a preset, and cannot have "${key}".`);
    }
    return file;
  }

  return { root: read(path, []), bases };
}
