import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { SlipwayError } from '../errors.js';
import { askGit } from '../git/ask.js';
import type { TargetSettings } from '../manifest/model.js';
import { some } from '../report/plain.js';
import { type Concern, checkSource } from '../transfer/checks.js';
import type { Source } from '../transfer/source.js';
import type { Transfers } from '../transfer/transfers.js';
import type { Context } from './context.js';
import type { Run } from './run.js';
import { mayBuild } from './shards.js';

const USUAL_KEYS = ['id_ed25519', 'id_ecdsa', 'id_rsa'].map((name) => `~/.ssh/${name}`);

/** What is wrong with one app's source. `targets` are that app's. */
export function concernsOf(context: Context, source: Source, targets: readonly TargetSettings[]): Promise<Concern[]> {
  const read = (file: string) => {
    try {
      return readFileSync(
        resolve(
          context.workspace,
          file.replace(/^~/, () => context.environment.HOME ?? '~'),
        ),
        'utf8',
      );
    } catch {
      return [];
    }
  };
  const keysOf = ({ node: { ssh } }: TargetSettings) =>
    ssh.key ?? (ssh.keyFile ? read(ssh.keyFile) : (context.logins.credentials.key ?? USUAL_KEYS.flatMap(read)));
  return checkSource(source, targets, () => [...new Set(targets.flatMap(keysOf))]);
}

/** What the build left is checked before any of it is sent. A dry run builds nothing, so a build may yet mend it. */
export async function checkSources({ context, stage, command, dryRun }: Run, transfers: Transfers): Promise<void> {
  const { reporter } = context;
  const unbuilt = dryRun && mayBuild(stage);
  const refusals: Concern[] = [];
  for (const app of stage.apps) {
    const targets = command.targets.filter((target) => target.app === app);
    // A dry run tells of a source that cannot be listed when it compares the files.
    const [source] = await transfers.sources(targets).catch((error) => (dryRun ? [] : Promise.reject(error)));
    if (!source) continue;
    if (source.leftOut.length > 0)
      reporter.warn(`Left out, as not a file, folder or link: ${source.leftOut.join(', ')}.`);
    for (const concern of await concernsOf(context, source, targets)) {
      if (concern.refuse && !unbuilt) refusals.push(concern);
      else reporter.warn(`${concern.message} ${concern.remedy}`);
    }
    const ignored = dryRun ? await ignoredByGit(context, source) : [];
    if (ignored.length > 0) {
      reporter.notice(
        `Ignored by git, and would be sent: ${some(ignored, 20)}. List what should stay here in exclude.`,
      );
    }
  }
  const join = (key: 'message' | 'remedy') => refusals.map((concern) => concern[key]).join('\n');
  if (refusals.length > 0) throw new SlipwayError(join('message'), join('remedy'));
}

/** Nothing for a source that is itself ignored, as the output of a build is. */
async function ignoredByGit({ environment }: Context, { root, entries }: Source): Promise<string[]> {
  const args = ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory'];
  const listed = (await askGit(root, args, environment).catch(() => undefined)) ?? [];
  const files = entries.flatMap(({ type, path }) => (type === 'dir' ? [] : path));
  const sent = new Set(files);
  const isSent = (path: string) => (path.endsWith('/') ? files.some((file) => file.startsWith(path)) : sent.has(path));
  return listed.join('\n').split('\0').filter(isSent);
}
