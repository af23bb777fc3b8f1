import ignore from 'ignore';
import type { SharedPath } from '../manifest/model.js';
import { lines, type Script, sh, shellFile } from '../shell/quote.js';
import { SHARED } from './shared.js';
import { liveId, recordOf } from './survey.js';
import type { Target } from './target.js';
import unsharedText from './unshared.sh';

/**
 * Ends the script if the live release holds data at a path that the next one shares. It is not copied: the site goes on
 * writing, and a copy would get another owner. `folder` is the new release, while it still has its own files there.
 */
export function guardUnshared({ found, settings }: Target, folder?: string): Script | undefined {
  const live = recordOf(found, liveId(found));
  const disposable = ignore({ ignorecase: false, allowRelativePaths: true }).add([...settings.app.disposable]);
  const isNew = ({ kind, path }: SharedPath) =>
    !live?.shared?.includes(path) && !disposable.ignores(kind === 'dir' ? `${path}/` : path);
  const since = live && !live.shared && !live.adopted ? `.slipway/records/${live.id}.json` : '';
  const calls = settings.shared
    .filter(isNew)
    .map(({ path, at = '' }) => sh`check_unshared ${path} ${at} ${folder ? `${folder}/${path}` : ''} ${since}`);
  if (!found.links.current || calls.length === 0) return undefined;
  return lines(SHARED, shellFile(unsharedText), ...calls, sh`stop_if_unshared`);
}
