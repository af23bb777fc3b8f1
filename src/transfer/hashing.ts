import { createHash } from 'node:crypto';
import { type Algorithm, likeliestAlgorithm } from '../release/hashers.js';
import type { Contents } from './entry.js';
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
  const hashes = new Map<string, string>();
  for (const entry of source.entries) {
    if (entry.type !== 'file') continue;
    const hash = createHash(algorithm);
    for (const piece of source.read(entry, buffer)) {
      hash.update(source.inspect(entry, piece));
      await pace();
    }
    hashes.set(entry.path, hash.digest('hex').slice(0, 64));
  }
  return new Listing(source, hashes);
}
