import { spawn } from 'node:child_process';
import type { Strings } from '../strings.js';
import { trusting } from './ask.js';

export interface Ended {
  readonly ok: boolean;
  readonly stdout: string;
  readonly stderr: string;
}

/** For what may take long, as whatever asks a remote does. It never asks for a password, and `signal` ends it. */
export function runGit(cwd: string, args: readonly string[], environment: Strings, signal: AbortSignal) {
  const env = { ...environment, GIT_OPTIONAL_LOCKS: '0', GIT_TERMINAL_PROMPT: '0' };
  // Without a terminal, the ssh that git starts cannot ask either.
  const detached = process.platform !== 'win32';
  const child = spawn('git', [...trusting(cwd, env), ...args], {
    cwd,
    env,
    detached,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const stop = () => {
    try {
      if (child.pid) process.kill(detached ? -child.pid : child.pid);
    } catch {
      // It has ended already.
    }
  };
  if (signal.aborted) stop();
  signal.addEventListener('abort', stop);
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  return new Promise<Ended>((resolve) => {
    child.on('error', ({ message }) => resolve({ ok: false, stdout: '', stderr: message }));
    child.on('close', (status) => resolve({ ok: status === 0, ...output }));
  }).finally(() => signal.removeEventListener('abort', stop));
}
