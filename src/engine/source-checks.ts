import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { SlipwayError } from '../errors.js';
import { ignoredIn } from '../git/status.js';
import type { Stage, TargetSettings } from '../manifest/model.js';
import type { Target } from '../release/target.js';
import { some } from '../report/plain.js';
import { type Concern, checkKeys, checkSource } from '../transfer/checks.js';
import { fetchedSuspects } from '../transfer/fetched-suspects.js';
import type { Source } from '../transfer/source.js';
import type { Transfers } from '../transfer/transfers.js';
import type { Context } from './context.js';
import { mayBuild } from './shards.js';

const USUAL_KEYS = ['id_ed25519', 'id_ecdsa', 'id_rsa'].map((name) => `~/.ssh/${name}`);

/** The text of the keys that these targets log in with, and of those that were given for other stages. */
function deployKeys(context: Context, targets: readonly TargetSettings[]): string[] {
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
  return [...new Set([...targets.flatMap(keysOf), ...context.logins.keys])];
}

/** What is wrong with one app's source. `targets` are that app's. */
export function concernsOf(context: Context, source: Source, targets: readonly TargetSettings[]): Promise<Concern[]> {
  return checkSource(source, targets, () => deployKeys(context, targets));
}

/** Warns of some concerns, and throws for those that refuse the deploy. */
function raise({ reporter }: Context, concerns: readonly Concern[], label?: string): void {
  for (const { refuse, message, remedy } of concerns) if (!refuse) reporter.warn(`${message} ${remedy}`, label);
  const refusals = concerns.filter(({ refuse }) => refuse);
  const join = (key: 'message' | 'remedy') => refusals.map((concern) => concern[key]).join('\n');
  if (refusals.length > 0) throw new SlipwayError(join('message'), join('remedy'));
}

/** What the build left is checked before any of it is sent. A dry run builds nothing, so a build may yet mend it. */
export async function checkSources(
  context: Context,
  stage: Stage,
  { targets: all, dryRun }: { targets: readonly TargetSettings[]; dryRun?: boolean | undefined },
  transfers: Transfers,
): Promise<void> {
  const concerns: Concern[] = [];
  for (const app of stage.apps) {
    const targets = all.filter((target) => target.app === app);
    // A dry run tells of a source that cannot be listed when it compares the files.
    const [source] = await transfers.sources(targets).catch((error) => (dryRun ? [] : Promise.reject(error)));
    if (!source) continue;
    nameLeftOut(context, source, await transfers.localData(app));
    if (dryRun) await nameIgnored(context, source);
    concerns.push(...(await concernsOf(context, source, targets)));
  }
  raise(context, dryRun && mayBuild(stage) ? concerns.map((concern) => ({ ...concern, refuse: false })) : concerns);
}

/** Files that a node fetches from a repository can be checked only once they are in its new release. */
export async function checkFetched(context: Context, target: Target, folder: string): Promise<void> {
  const { settings, label } = target;
  const suspects = await fetchedSuspects(target, folder, context.signal);
  raise(
    context,
    checkKeys(suspects, settings.app, () => deployKeys(context, [settings])),
    label,
  );
}

/** Names the files that stay behind, although nothing excludes them. */
function nameLeftOut({ reporter }: Context, { leftOut }: Source, localData: readonly string[]): void {
  if (leftOut.length > 0) reporter.warn(`Left out, as not a file, folder or link: ${leftOut.join(', ')}.`);
  if (localData.length === 0) return;
  reporter.notice(
    `Not sent, as git ignores them and their path is shared: ${some(localData)}. To seed shared/ with one, add "!/${localData[0]}" to exclude.`,
  );
}

/** Names the files that go along, although git ignores them. */
async function nameIgnored({ environment, reporter }: Context, { root, entries }: Source): Promise<void> {
  const files = entries.flatMap(({ type, path }) => (type === 'dir' ? [] : path));
  const sent = new Set(files);
  const isSent = (path: string) => (path.endsWith('/') ? files.some((file) => file.startsWith(path)) : sent.has(path));
  const ignored = (await ignoredIn(root, ['--directory'], environment)).filter(isSent);
  if (ignored.length === 0) return;
  reporter.notice(`Ignored by git, and would be sent: ${some(ignored, 20)}. List what should stay here in exclude.`);
}
