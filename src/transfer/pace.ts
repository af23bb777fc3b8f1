import { setImmediate } from 'node:timers/promises';

const SLICE = 2;

/**
 * Thousands of small files are read several times faster with blocking calls. Awaiting this between them lets the
 * connections, the leases and a cancellation have their turn every few milliseconds.
 */
export function pacer(signal: AbortSignal): () => Promise<void> | undefined {
  let since = performance.now();
  const pause = async () => {
    await setImmediate();
    signal.throwIfAborted();
    since = performance.now();
  };
  return () => (performance.now() - since > SLICE ? pause() : undefined);
}
