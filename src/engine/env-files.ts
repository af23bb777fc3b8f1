import type { TargetSettings } from '../manifest/model.js';
import { excludeRules } from '../transfer/excludes.js';
import type { Source } from '../transfer/source.js';

const ENV_FILE = /^\.env(\.[^/]+)?$/;
const HARMLESS = /\.(example|sample|dist|template|defaults|test|testing|encrypted|enc|vault)$/;

/** A warning of `.env` files at the top of one app's source, which tend to hold a developer's own secrets. */
export function envFileWarning({ entries }: Source, targets: readonly TargetSettings[]) {
  const unasked = (path: string, { app, shared }: TargetSettings) =>
    !shared.some((other) => other.path === path) && !excludeRules(app).test(path).unignored;
  const names = entries
    .filter(({ type, path }) => type === 'file' && ENV_FILE.test(path) && !HARMLESS.test(path))
    .map(({ path }) => path)
    .filter((path) => targets.some((target) => unasked(path, target)));
  if (names.length === 0) return undefined;
  return {
    message: `The release gets ${names.join(', ')} from the source, which may hold secrets.`,
    remedy: `.gitignore is not applied. Add "/${names[0]}" to exclude, or "!/${names[0]}" if it is meant to be sent.`,
  };
}
