import type { TargetSettings } from '../manifest/model.js';
import { isAtOrInside } from '../manifest/resolve/deploy-path.js';
import { lines, sh, shellFile } from '../shell/quote.js';
import { WITHIN } from './shared.js';
import { findWebUsers } from './web-user.js';
import writableText from './writable.sh';

/** Opens paths to the web server. The only links followed are the shared ones. */
export function makeWritable(folder: string, settings: TargetSettings) {
  const { paths, mode, chmod, user = '' } = settings.writable;
  const calls = paths.map((path) => {
    const link = settings.shared.find((entry) => isAtOrInside(path, entry.path))?.path;
    const place = link === undefined ? [folder, path] : [`${folder}/${link}`, path.slice(link.length + 1)];
    return sh`writable ${path} ${place} ${mode} ${mode === 'chmod' ? chmod : user}`;
  });
  return lines(WITHIN, findWebUsers(settings), shellFile<'partly' | 'lost-setgid'>(writableText), ...calls);
}
