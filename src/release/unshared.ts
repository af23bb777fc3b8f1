import { posix } from 'node:path';
import ignore from 'ignore';
import { SlipwayError } from '../errors.js';
import type { SharedPath } from '../manifest/model.js';
import { lines, type Script, sh, shellFile } from '../shell/quote.js';
import { SHARED } from './shared.js';
import { type Facts, liveId, recordOf } from './survey.js';
import type { Target } from './target.js';
import unsharedText from './unshared.sh';

/**
 * Ends the script if the live release holds data at a path that the next one shares. It is not copied: the site goes on
 * writing, and a copy would get another owner. `folder` is the new release, while it still has its own files there.
 */
export function guardUnshared({ state, settings }: Target, folder?: string): Script | undefined {
  const live = recordOf(state, liveId(state));
  const disposable = ignore({ ignorecase: false, allowRelativePaths: true }).add([...settings.app.disposable]);
  const isNew = ({ kind, path }: SharedPath) =>
    !live?.shared?.includes(path) && !disposable.ignores(kind === 'dir' ? `${path}/` : path);
  const since = live && !live.shared && !live.adopted ? `.slipway/records/${live.id}.json` : '';
  const calls = settings.shared
    .filter(isNew)
    .map(({ path, at = '' }) => sh`check_unshared ${path} ${at} ${folder ? `${folder}/${path}` : ''} ${since}`);
  if (!state.links.current || calls.length === 0) return undefined;
  return lines(SHARED, shellFile(unsharedText), ...calls, sh`stop_if_unshared`);
}

/** Throws if `guardUnshared` ended the script. The remedy makes the live release share the data at once. */
export function refuseUnshared({ state, settings }: Target, facts: Facts): void {
  const paths = facts.all('unshared');
  if (paths.length === 0) return;
  const commands = paths.map((path, index) => {
    const [, there, kept = ''] = /^(?:(there)|missing) (.*)/.exec(facts.all('unshared-kept')[index] ?? '') ?? [];
    const [live, aside] = [`current/${path}`, `current/${path}.unshared`];
    const link = sh`ln -s ${`${'../'.repeat(path.split('/').length + 1)}${kept}`} ${live}`;
    const isFolder = settings.shared.some((entry) => entry.path === path && entry.kind === 'dir');
    return there && isFolder
      ? sh`mv ${live} ${aside} && ${link} && cp -pR ${`${aside}/.`} ${kept} && rm -r ${aside}`
      : sh`mkdir -p ${posix.dirname(kept)} && mv ${live} ${kept} && ${link}`;
  });
  const command = [sh`cd ${state.root}`, ...commands].map(({ text }) => text).join(' && ');
  throw new SlipwayError(
    `The live release holds data in ${paths.join(', ')}, which is shared from now on. The site would lose ${facts.all('unshared-data').join(', ')}, and perhaps more.`,
    `If it may be lost, list the path under disposable. To move it to shared/, over any file of the same name there, run this on the node and deploy again:\n${command}`,
  );
}
