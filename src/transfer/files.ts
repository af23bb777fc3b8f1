import { SlipwayError } from '../errors.js';
import type { App, Strings } from '../manifest/model.js';
import { hasherOn } from '../release/hashers.js';
import { liveId } from '../release/survey.js';
import type { Target } from '../release/target.js';
import { bytes, count, grouped } from '../report/plain.js';
import { sh } from '../shell/quote.js';
import { allAdded, previewChanges } from './changes.js';
import { cloneLive } from './clone.js';
import { type Entry, isFile, sizeOf } from './entry.js';
import { Filler, type Filling } from './filler.js';
import { keyOf } from './listing.js';
import { type Mending, planMending } from './mending.js';
import type { FileChanges, Method, Sent, Transfer } from './method.js';
import { isOnPath } from './on-path.js';
import { rsync } from './rsync.js';
import { Source } from './source.js';

/** rsync needs several round trips where a tar stream needs one. From this size on, its differences repay them. */
const DELTA_SIZE = 256 * 1024;

type Tools = Readonly<Record<'rsync' | 'tar' | 'rsyncAlone', boolean>>;

/** `transfer: auto`, `rsync` and `tar`: sends a folder of this machine, but only what the live release lacks. */
export class Files implements Method {
  readonly #sources = new Map<string, Promise<Source>>();
  readonly #closed = new AbortController();
  readonly #signal: AbortSignal;
  readonly #filler: Filler;

  /** `localPaths` are the deploy paths on this machine, which must not be deployed into themselves. */
  constructor(
    private readonly environment: Strings,
    private readonly localPaths: readonly string[],
    signal: AbortSignal,
  ) {
    this.#signal = AbortSignal.any([signal, this.#closed.signal]);
    this.#filler = new Filler(environment, this.#signal);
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
    return `send what changed in ${settings.app.source} (transfer: ${settings.transfer})`;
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
    await this.#filler.fill(transfer, source, filling, first, onSent);
    if (byRsync.length > 0) {
      const refusal = await rsync(transfer, source, byRsync, this.environment, onSent);
      how.add(refusal ? 'tar' : 'rsync');
      if (refusal && !tools.tar) throw new SlipwayError(refusal, 'Install rsync 3 in its place, or tar and gzip.');
      if (refusal) {
        reporter.info(`${refusal} Changed files are sent whole.`, target.label);
        const replacing = { remove: delta.map(({ path }) => keyOf(path)), chmod: [] };
        await this.#filler.fill(transfer, source, replacing, byRsync, onSent);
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
    this.#filler.close();
  }

  /** Clones the live release if it can, and works out what is left to do. */
  async #open(
    transfer: Transfer,
    source: Source,
    tools: Tools,
  ): Promise<Filling & Mending & { changes?: FileChanges | undefined }> {
    const { target, folder, open } = transfer;
    const [live, hasher] = [liveId(target.found), hasherOn(target.found)];
    const listing = source.hashes.get(hasher?.algorithm);
    const everything = { remove: [], chmod: [], whole: source.entries, delta: [], listing };
    if (!live || !hasher) return { ...everything, start: open, changes: live ? undefined : allAdded(source) };
    const clone = await cloneLive(transfer, live, source, hasher);
    if (!clone) {
      transfer.reporter.info('Could not list the files of the live release, so all are sent.', target.label);
      return { ...everything, start: sh`rm -rf ${folder}; mkdir ${folder}` };
    }
    const worthDelta = (entry: Entry) => tools.rsyncAlone || (tools.rsync && entry.size >= DELTA_SIZE);
    return { ...planMending(await listing, clone.differences, worthDelta), changes: clone.changes };
  }

  #tools({ settings: { transfer }, found }: Target): Tools {
    const there = found.facts.all('tool');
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
}
