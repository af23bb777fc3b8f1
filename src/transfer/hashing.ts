import crypto from 'node:crypto';
import type { NodeState } from '../release/survey.js';
import type { Contents, Entry } from './entry.js';
import { Inventory } from './inventory.js';
import { pacer } from './pace.js';

type Algorithm = 'blake2b512' | 'sha256';

/** A program that prints a hash, a separator and a name for each file. The first 256 bits of the hash count. */
export interface Hasher {
  readonly algorithm: Algorithm;
  readonly command: string;
  /** For `cut`: those bits, one space and the name. */
  readonly columns: string;
}

// By the program's name, fastest first. BLAKE2 takes half the time of SHA-256 unless the processor helps with that.
const HASHERS: readonly Hasher[] = [
  { algorithm: 'blake2b512', command: 'b2sum', columns: '1-64,129,131-' },
  { algorithm: 'sha256', command: 'openssl dgst -sha256 -r', columns: '1-65,67-' },
  { algorithm: 'sha256', command: 'sha256sum', columns: '1-65,67-' },
  { algorithm: 'sha256', command: 'sha256 -r', columns: '1-' },
  { algorithm: 'sha256', command: 'shasum -a 256', columns: '1-65,67-' },
];

/** A Node.js in FIPS mode has no BLAKE2. */
function likeliestAlgorithm(): Algorithm {
  return crypto.getHashes().includes('blake2b512') ? 'blake2b512' : 'sha256';
}

export function hasherOn({ facts }: NodeState): Hasher | undefined {
  const usable = ({ algorithm }: Hasher) => algorithm === 'sha256' || algorithm === likeliestAlgorithm();
  return HASHERS.find((hasher) => facts.all('tool').includes(hasher.command.split(' ')[0] ?? '') && usable(hasher));
}

/** The hashes of a source's files, as its inventory. They are worked out once, however many nodes ask. */
export class Hashes {
  readonly #jobs = new Map<Algorithm, Promise<Inventory>>();
  #guess: AbortController | undefined;

  constructor(
    private readonly source: Contents,
    private readonly signal: AbortSignal,
  ) {}

  /** Starts before any node has said what it can use. */
  guess(): void {
    if (this.#jobs.size > 0) return;
    this.#guess = new AbortController();
    this.#start(likeliestAlgorithm(), AbortSignal.any([this.signal, this.#guess.signal])).catch(() => {});
  }

  /** For when no node turns out to need the guess. */
  dropGuess(): void {
    this.#guess?.abort();
    if (this.#guess) this.#jobs.delete(likeliestAlgorithm());
    this.#guess = undefined;
  }

  get(algorithm = likeliestAlgorithm()): Promise<Inventory> {
    if (algorithm === likeliestAlgorithm()) this.#guess = undefined;
    return this.#jobs.get(algorithm) ?? this.#start(algorithm, this.signal);
  }

  #start(algorithm: Algorithm, signal: AbortSignal): Promise<Inventory> {
    const job = hashAll(this.source, algorithm, signal);
    this.#jobs.set(algorithm, job);
    return job;
  }
}

async function hashAll(source: Contents, algorithm: Algorithm, signal: AbortSignal): Promise<Inventory> {
  const pace = pacer(signal);
  const buffer = Buffer.allocUnsafe(256 * 1024);
  const inPieces = async (entry: Entry) => {
    const hash = crypto.createHash(algorithm);
    for (const piece of source.read(entry, buffer)) {
      hash.update(piece);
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
      entry.size <= inOneCall ? crypto.hash(algorithm, source.readSmall(entry, buffer)) : await inPieces(entry);
    hashes.set(entry.path, hash.slice(0, 64));
    await pace();
  }
  return new Inventory(source, hashes);
}
