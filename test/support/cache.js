import { createHash } from 'node:crypto';
import { chmodSync, existsSync, lstatSync, mkdirSync, mkdtempSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { removeTree } from './clean-up.js';

/** Outside the checkout and the home folder, because a node's user may be able to read neither. */
export function cacheDir() {
  const dir = process.env.SLIPWAY_TOOLS ?? `/var/tmp/slipway-tools-${process.getuid()}`;
  if (mkdirSync(dir, { recursive: true })) chmodSync(dir, 0o755);
  const { uid, mode } = lstatSync(dir);
  if (uid !== process.getuid() || mode & 0o022) {
    throw new Error(`Others can write to ${dir}, so its programs are not run. Set SLIPWAY_TOOLS to a folder of yours.`);
  }
  return dir;
}

/**
 * The cache's folder for `name` and `inputs`. If there is none, `fill(draft, final)` makes it.
 * It appears whole, by a rename, so any number of processes may ask at once.
 */
export async function cached(name, inputs, fill) {
  const hash = createHash('sha256').update(JSON.stringify(inputs)).digest('hex').slice(0, 10);
  const final = join(cacheDir(), `${name}-${hash}`);
  if (existsSync(final)) return final;
  const draft = mkdtempSync(`${final}.draft-`);
  try {
    await fill(draft, final);
    chmodSync(draft, 0o755);
    renameSync(draft, final);
  } catch (error) {
    if (!existsSync(final)) throw error;
  } finally {
    removeTree(draft);
  }
  return final;
}
