import { getHashes } from 'node:crypto';
import type { NodeState } from './survey.js';

export type Algorithm = 'blake2b512' | 'sha256';

/** A program that `use_hasher` in listing.sh knows. The first 256 bits of its hash count. */
export interface Hasher {
  readonly program: string;
  readonly algorithm: Algorithm;
}

// Fastest first. BLAKE2 takes half the time of SHA-256 unless the processor helps with that.
export const HASHERS: readonly Hasher[] = [
  { program: 'b2sum', algorithm: 'blake2b512' },
  ...['openssl', 'sha256sum', 'sha256', 'shasum'].map((program) => ({ program, algorithm: 'sha256' as const })),
];

/** A Node.js in FIPS mode has no BLAKE2. */
export function likeliestAlgorithm(): Algorithm {
  return getHashes().includes('blake2b512') ? 'blake2b512' : 'sha256';
}

export function hasherOn({ facts }: NodeState): Hasher | undefined {
  const usable = ({ algorithm }: Hasher) => algorithm === 'sha256' || algorithm === likeliestAlgorithm();
  return HASHERS.find((hasher) => facts.all('tool').includes(hasher.program) && usable(hasher));
}
