import { InputError } from '../../errors.js';
import type { SettingRenderer } from '../expressions/settings.js';
import type { Problems } from '../problems.js';
import type { Settings } from '../schema/manifest.js';
import { added, type Cascade } from './cascade.js';
import { relativePath } from './shared-paths.js';

function pattern(text: string): string {
  const path = relativePath(text, 'the release');
  if (!/\*\*|\{.*,.*\}|\\/.test(path)) return path;
  throw new InputError(`"${path}" is not a pattern that "logs" knows.`, 'Use * within a name, and list each folder.');
}

export function resolveLogs(settings: Cascade<Settings>, renderer: SettingRenderer, problems: Problems): string[] {
  const all = added(settings.in('logs')).flatMap(
    (path) => problems.attempt(path, () => pattern(renderer.text(path))) ?? [],
  );
  return [...new Set(all)];
}
