import { createHash } from 'node:crypto';
import { SlipwayError } from '../errors.js';
import type { App, Strings, TargetSettings } from '../manifest/model.js';
import { isAtOrInside } from '../manifest/resolve/deploy-path.js';
import type { Target } from '../release/target.js';
import { bytes, count, grouped } from '../report/plain.js';
import { lines, type Script, sh } from '../shell/quote.js';
import { type Changes, compare } from './changes.js';
import { cloneHasher, cloneLive } from './clone.js';
import type { Entry } from './entry.js';
import type { Method, Sent, Transfer } from './method.js';
import { hasRsync, rsync } from './rsync.js';
import { Source } from './source.js';
import { Archive } from './tar.js';
import { tidy } from './tidy.js';

/** rsync needs several round trips where a tar stream needs one. From this size on, its differences repay them. */
const DELTA_SIZE = 256 * 1024;

/** `transfer: auto`, `rsync` and `tar`: sends a folder of this machine, but only what the live release lacks. */
export class Files implements Method {
  readonly #sources = new Map<string, Promise<Source>>();
  readonly #archives = new Map<string, Archive>();
  readonly #closed = new AbortController();
  readonly #signal: AbortSignal;

  /** `localPaths` are the deploy paths on this machine, which must not be deployed into themselves. */
  constructor(
    private readonly environment: Strings,
    private readonly localPaths: readonly string[],
    signal: AbortSignal,
  ) {
    this.#signal = AbortSignal.any([signal, this.#closed.signal]);
  }

  /** Lists an app's files on the first call. Later calls get that same list. */
  source(app: App): Promise<Source> {
    const key = JSON.stringify([app.source, app.exclude]);
    const source = this.#sources.get(key) ?? Source.list(app, this.localPaths, this.#signal);
    this.#sources.set(key, source);
    return source;
  }

  async identify(app: App): Promise<Buffer> {
    return (await (await this.source(app)).hashes.get()).identity();
  }

  describe({ settings }: Target): string {
    return `send what changed in ${settings.app.source} (transfer: ${settings.transfer}, reuse: ${settings.reuse})`;
  }

  async send(transfer: Transfer): Promise<Sent> {
    const { target, folder, reporter, signal } = transfer;
    const tools = this.#tools(target);
    const source = await this.source(target.settings.app);
    const { start, changes } = await this.#open(transfer, source, tools.rsync, tools.tar);
    const [byTar, byRsync] = tools.tar ? [changes.whole, changes.delta] : [[], [...changes.whole, ...changes.delta]];

    let sent = 0;
    const archive = byTar.length > 0 ? this.#archive(source, byTar) : undefined;
    const most = byRsync.reduce((sum, { size }) => sum + size, 0);
    const onSent = (length: number) => {
      sent += length;
      reporter.progress(target.label, sent, Math.max(sent, most + (archive?.expectedSize ?? 0)));
    };
    async function* packed() {
      for await (const piece of archive?.spool.read() ?? []) {
        onSent(piece.length);
        yield piece;
      }
    }
    const tidying = tidy(changes);
    if (start || tidying || archive) {
      const fill = lines(start, sh`cd ${folder}`, tidying?.script, archive?.unpack);
      await target.work(fill, { signal, input: [tidying?.input ?? '', packed()], last: byRsync.length === 0 });
    }
    if (byRsync.length > 0) await rsync(transfer, source, byRsync, this.environment, onSent);

    const files = (entries: readonly Entry[]) => entries.filter(({ type }) => type !== 'dir').length;
    const [changed, all] = [files(byTar) + files(byRsync), files(source.entries)];
    const how = [archive && 'tar', byRsync.length > 0 && 'rsync'].filter(Boolean).join(' and ');
    const summary = how
      ? `Sent ${grouped(changed)} of ${count(all, 'file')} by ${how} (${bytes(sent)}).`
      : `Nothing to send: the node has all of the ${count(all, 'file')}.`;
    return { files: changed, bytes: sent, summary };
  }

  close(): void {
    this.#closed.abort();
    for (const archive of this.#archives.values()) archive.spool.close();
    this.#archives.clear();
  }

  /** Clones the live release if it can. `start` is what still has to run before anything is written. */
  async #open(
    transfer: Transfer,
    source: Source,
    rsync: boolean,
    tar: boolean,
  ): Promise<{ start?: Script; changes: Changes }> {
    const { target, folder } = transfer;
    const everything = { remove: [], chmod: new Map(), whole: source.entries, delta: [] };
    const hasher = cloneHasher(target.state);
    if (!hasher) return { start: transfer.open, changes: everything };
    const inventory = source.hashes.get(hasher.algorithm);
    inventory.catch(() => {});
    const differences = await cloneLive(transfer, source, inventory, hasher);
    if (!differences) {
      transfer.reporter.info('Could not list the files of the live release, so all are sent.', target.label);
      return { start: sh`rm -rf ${folder}; mkdir ${folder}`, changes: everything };
    }
    const rules = {
      mustBeFresh: (entry: Entry) => target.settings.reuse === 'hardlink' && isChangedOnNode(entry, target.settings),
      worthDelta: (entry: Entry) => rsync && (!tar || entry.size >= DELTA_SIZE),
    };
    return { changes: compare(source.entries, await inventory, differences, rules) };
  }

  #tools({ settings, state }: Target): { rsync: boolean; tar: boolean } {
    const there = state.facts.all('tool');
    const here = hasRsync(this.environment);
    const rsync = settings.transfer !== 'tar' && here && there.includes('rsync');
    const tar = settings.transfer !== 'rsync' && there.includes('tar') && there.includes('gzip');
    if (rsync || tar) return { rsync, tar };
    if (settings.transfer !== 'rsync')
      throw new SlipwayError('The node has no tar, or no gzip.', 'Install both there.');
    throw new SlipwayError(
      `transfer is rsync, but ${here ? 'the node' : 'this machine'} has no rsync.`,
      'Install it, or set transfer: auto, which can do without.',
    );
  }

  /** Nodes that lack the same files share one archive, so those files are read and compressed once. */
  #archive(source: Source, entries: readonly Entry[]): Archive {
    const paths = [source.root, ...entries.map(({ path }) => path)];
    const key = createHash('sha256').update(paths.join('\0')).digest('hex');
    const archive = this.#archives.get(key) ?? new Archive(source, entries, this.#signal);
    this.#archives.set(key, archive);
    return archive;
  }
}

/** Seeding a shared path moves a file, and `writable` changes its mode. Neither may happen to a file that is live. */
function isChangedOnNode({ path }: Entry, { shared, writable }: TargetSettings): boolean {
  return [...shared.map((entry) => entry.path), ...writable.paths].some((folder) => isAtOrInside(path, folder));
}
