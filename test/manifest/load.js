import { stringify } from 'yaml';
import { loadManifest } from '../../src/manifest/load.ts';
import { formatProblem } from '../../src/manifest/problems.ts';
import { resolveStage } from '../../src/manifest/resolve/index.ts';
import { tempDir, writeTree } from '../support/index.js';

export const STAGES = { production: { nodes: ['deploy@example.com'], path: '/var/www/site' } };

/** Loads text or bytes as they are, or settings with one stage added. */
export function load(manifest, files = {}) {
  const workspace = tempDir('manifest');
  const isWritten = typeof manifest === 'string' || Buffer.isBuffer(manifest);
  writeTree(workspace, { ...files, 'slipway.yml': isWritten ? manifest : stringify({ stages: STAGES, ...manifest }) });
  return loadManifest({ workspace });
}

export async function stageOf(manifest, { name, files, env = {}, git = {}, onSecret } = {}) {
  return resolveStage(await load(manifest, files), name, { env, git, onSecret });
}

/** The mistakes that a step reports, as lines. */
export async function mistakes(step) {
  try {
    await step;
    return [];
  } catch (error) {
    if (!error.problems) throw error;
    return error.problems.map(formatProblem);
  }
}

export const mistakesIn = (manifest, files) => mistakes(load(manifest, files));
