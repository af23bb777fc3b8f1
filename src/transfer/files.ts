import { createHash } from 'node:crypto';
import { SlipwayError } from '../errors.js';
import type { App, Strings, TargetSettings } from '../manifest/model.js';
import { isAtOrInside } from '../manifest/resolve/deploy-path.js';
import { hasherOn } from '../release/hashers.js';
import { liveId } from '../release/survey.js';
import type { Target } from '../release/target.js';
import { bytes, count, grouped } from '../report/plain.js';
import { lines, type Script, sh } from '../shell/quote.js';
import { allAdded, previewChanges } from './changes.js';
import { cloneLive } from './clone.js';
import { findZstd, GZIP } from './compressor.js';
import type { Entry } from './entry.js';
import { FILL, tidy } from './fill.js';
import { folderMode } from './folder-mode.js';
import { keyOf, type Listing, sendListing } from './listing.js';
import { type Mending, planMending } from './mending.js';
import type { FileChanges, Method, Sent, Transfer } from './method.js';
import { isOnPath } from './on-path.js';
import { rsync } from './rsync.js';
import { Source } from './source.js';
import { Archive, LISTING_NAME } from './tar.js';

/** rsync needs several round trips where a tar stream needs one. From this size on, its differences repay them. */
const DELTA_SIZE = 256 * 1024;

/** Less than this is not worth a second process on the node. */
const ZSTD_SIZE = 128 * 1024;

type Tools = Readonly<Record<'rsync' | 'tar' | 'rsyncAlone', boolean>>;

/** One script's part in completing a release. */
interface Filling extends Pick<Mending, 'remove' | 'chmod'> {
  /** What has to run before anything is written. */
  readonly start?: Script | undefined;
  /** The source's listing, if the node has yet to get it. */
  readonly listing?: Promise<Listing> | undefined;
}

const isFile = ({ type }: Entry) => type !== 'dir';
const sizeOf = (entries: readonly Entry[]) => entries.reduce((sum, { size }) => sum + size, 0);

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

  async preview(target: Target, _: unknown, signal: AbortSignal): Promise<FileChanges | undefined> {
    return previewChanges(target, await this.source(target.settings.app), signal);
  }

  async send(transfer: Transfer): Promise<Sent> {
    const { target, reporter } = transfer;
    const tools = this.#tools(target);
    const source = await this.source(target.settings.app);
    const { whole, delta, changes, ...filling } = await this.#open(transfer, source, tools);
    const [first, byRsync] = tools.rsyncAlone
      ? [whole.filter((entry) => !isFile(entry)), [...whole.filter(isFile), ...delta]]
      : [whole, delta];

    let sent = 0;
    const onSent = (length: number, expected = 0) => {
      sent += length;
      reporter.progress(target.label, sent, Math.max(sent, expected + most));
    };
    const most = sizeOf(byRsync);
    const how = new Set(first.some(isFile) ? ['tar'] : []);
    await this.#fill(transfer, source, filling, first, { onSent, last: byRsync.length === 0 });
    if (byRsync.length > 0) {
      const refusal = await rsync(transfer, source, byRsync, this.environment, onSent);
      how.add(refusal ? 'tar' : 'rsync');
      if (refusal && !tools.tar) throw new SlipwayError(refusal, 'Install rsync 3 in its place, or tar and gzip.');
      if (refusal) {
        reporter.info(`${refusal} Changed files are sent whole.`, target.label);
        const replacing = { remove: delta.map(({ path }) => keyOf(path)), chmod: [] };
        await this.#fill(transfer, source, replacing, byRsync, { onSent, last: true });
      }
    }

    const [files, all] = [first.filter(isFile).length + byRsync.length, source.entries.filter(isFile).length];
    const summary = files
      ? `Sent ${grouped(files)} of ${count(all, 'file')} by ${[...how].join(' and ')} (${bytes(sent)}).`
      : `Nothing to send: the node has all of the ${count(all, 'file')}.`;
    return { files, bytes: sent, summary, changes };
  }

  close(): void {
    this.#closed.abort();
    for (const archive of this.#archives.values()) archive.spool.close();
    this.#archives.clear();
  }

  /** Clones the live release if it can, and works out what is left to do. */
  async #open(
    transfer: Transfer,
    source: Source,
    tools: Tools,
  ): Promise<Filling & Mending & { changes?: FileChanges | undefined }> {
    const { target, folder, open } = transfer;
    const [live, hasher] = [liveId(target.state), hasherOn(target.state)];
    const listing = source.hashes.get(hasher?.algorithm);
    const everything = { remove: [], chmod: [], whole: source.entries, delta: [], listing };
    if (!live || !hasher) return { ...everything, start: open, changes: live ? undefined : allAdded(source) };
    const clone = await cloneLive(transfer, live, source, hasher);
    if (!clone) {
      transfer.reporter.info('Could not list the files of the live release, so all are sent.', target.label);
      return { ...everything, start: sh`rm -rf ${folder}; mkdir ${folder}` };
    }
    const linked = target.settings.reuse === 'hardlink';
    const rules = {
      linked,
      mustBeFresh: (entry: Entry) => linked && isChangedOnNode(entry, target.settings),
      worthDelta: (entry: Entry) => tools.rsyncAlone || (tools.rsync && entry.size >= DELTA_SIZE),
    };
    return { ...planMending(await listing, clone.differences, rules), changes: clone.changes };
  }

  /** Tidies the clone and sends it these entries, in one round trip. */
  async #fill(
    { target, id, folder, signal }: Transfer,
    source: Source,
    { start, listing, ...mending }: Filling,
    entries: readonly Entry[],
    { onSent, last }: { onSent: (length: number, expected: number) => void; last: boolean },
  ): Promise<void> {
    const { state } = target;
    // tar would give a folder the source's mode, which drops an inherited setgid bit.
    const withFolders = entries.some(isFile) && source.modes.dir.every((mode) => folderMode(mode, state) === mode);
    const packed = withFolders ? entries : entries.filter(isFile);
    const tidying = tidy(mending, withFolders ? [] : entries.filter((entry) => !isFile(entry)), state);
    const archive = packed.length > 0 ? this.#archive(target, source, packed, listing) : undefined;
    if (!start && !archive && tidying.input.length === 0) return;
    async function* pieces({ spool }: Archive) {
      for await (const piece of spool.read()) {
        onSent(piece.length, archive?.expectedSize ?? 0);
        yield piece;
      }
    }
    const bare = listing && !archive ? sendListing(target, listing) : undefined;
    const script = lines(
      start,
      FILL,
      sh`root=$PWD; cd ${folder}`,
      tidying.script,
      archive && sh`unpack ${archive.compressor.name} ${archive.last}`,
      bare && sh`(umask o=; ${bare.receive} > ${LISTING_NAME})`,
      listing && sh`cd "$root"; keep_listing ${`${folder}/${LISTING_NAME}`} ${id}`,
    );
    await target.work(script, {
      signal,
      input: [tidying.input, archive ? pieces(archive) : (bare?.input ?? '')],
      last,
    });
  }

  #tools({ settings: { transfer }, state }: Target): Tools {
    const there = state.facts.all('tool');
    const here = isOnPath('rsync', this.environment);
    const rsync = transfer !== 'tar' && here && there.includes('rsync');
    const tar = there.includes('tar') && there.includes('gzip');
    if (rsync || (tar && transfer !== 'rsync')) return { rsync, tar, rsyncAlone: transfer === 'rsync' || !tar };
    if (transfer !== 'rsync') throw new SlipwayError('The node has no tar, or no gzip.', 'Install both there.');
    throw new SlipwayError(
      `transfer is rsync, but ${here ? 'the node' : 'this machine'} has no rsync.`,
      'Install it, or set transfer: auto, which can do without.',
    );
  }

  /** Nodes that lack the same files share one archive, so those files are read and compressed once. */
  #archive({ state }: Target, source: Source, entries: readonly Entry[], listing: Filling['listing']): Archive {
    const wantsZstd = state.facts.all('tool').includes('zstd') && sizeOf(entries) >= ZSTD_SIZE;
    const compressor = (wantsZstd && findZstd(this.environment)) || GZIP;
    const parts = [
      source.root,
      compressor.name,
      listing && hasherOn(state)?.algorithm,
      listing ? source.entries.length : '',
    ];
    const key = createHash('sha256')
      .update([...parts, ...entries.map(({ path }) => path)].join('\0'))
      .digest('hex');
    const archive = this.#archives.get(key) ?? new Archive(source, entries, listing, compressor, this.#signal);
    this.#archives.set(key, archive);
    return archive;
  }
}

/** Seeding a shared path moves a file, and `writable` changes its mode. Neither may happen to a file that is live. */
function isChangedOnNode({ path }: Entry, { shared, writable }: TargetSettings): boolean {
  return [...shared.map((entry) => entry.path), ...writable.paths].some((folder) => isAtOrInside(path, folder));
}
