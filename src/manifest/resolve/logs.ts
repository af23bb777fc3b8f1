import type { SettingRenderer } from '../expressions/settings.js';
import type { Problems } from '../problems.js';
import type { Settings } from '../schema/manifest.js';
import { added, type Cascade } from './cascade.js';

export function resolveLogs(settings: Cascade<Settings>, renderer: SettingRenderer, problems: Problems): string[] {
  return added(settings.in('logs')).flatMap((path) => problems.attempt(path, () => renderer.text(path)) ?? []);
}
