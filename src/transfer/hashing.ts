import crypto from 'node:crypto';
import { type Algorithm, likeliestAlgorithm } from '../release/hashers.js';
import type { Contents, Entry } from './entry.js';
import { Listing } from './listing.js';
import { pacer } from './pace.js';

/** The hashes of a source's files, as its listing. They are worked out once, however many nodes ask. */
export class Hashes {
  readonly #jobs = new Map<Algorithm, Promise<Listing>>();

  constructor(
    private readonly source: Contents,
    private readonly signal: AbortSignal,
  ) {}

  get(algorithm = likeliestAlgorithm()): Promise<Listing> {
    const job = this.#jobs.get(algorithm) ?? hashAll(this.source, algorithm, this.signal);
    // It may be started well before it is waited for.
    job.catch(() => {});
    this.#jobs.set(algorithm, job);
    return job;
  }
}

async function hashAll(source: Contents, algorithm: Algorithm, signal: AbortSignal): Promise<Listing> {
  const pace = pacer(signal);
  const buffer = Buffer.allocUnsafe(256 * 1024);
  const inPieces = async (entry: Entry) => {
    const hash = crypto.createHash(algorithm);
    for (const piece of source.read(entry, buffer)) {
      hash.update(source.inspect(entry, piece));
      await pace();
    }
    return hash.digest('hex');
  };
  // One call for a whole file costs less than a Hash object. Node.js has it since 20.12.
  const inOneCall = typeof crypto.hash === 'function' ? buffer.length : -1;
  const hashes = new Map<string, string>();
  for (const entry of source.entries) {
    if (entry.type !== 'file') continue;
    const hash =
      entry.size <= inOneCall
        ? crypto.hash(algorithm, source.inspect(entry, source.readSmall(entry, buffer)))
        : await inPieces(entry);
    hashes.set(entry.path, hash.slice(0, 64));
    await pace();
  }
  return new Listing(source, hashes);
}
