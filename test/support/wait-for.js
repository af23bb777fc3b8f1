import { setTimeout as sleep } from 'node:timers/promises';

/**
 * Asks until `condition` gives something truthy, and resolves to that. A throw counts as "not yet".
 * `what` (text, or a function that gives it) names the wait when it times out.
 */
export async function waitFor(condition, { what = String(condition), timeout = 90_000 } = {}) {
  const deadline = Date.now() + timeout;
  for (let pause = 5; ; pause = Math.min(pause * 2, 100)) {
    let cause;
    try {
      const value = await condition();
      if (value) return value;
    } catch (error) {
      cause = error;
    }
    if (Date.now() > deadline) {
      throw new Error(`Gave up waiting for ${typeof what === 'function' ? what() : what}`, { cause });
    }
    await sleep(pause);
  }
}
