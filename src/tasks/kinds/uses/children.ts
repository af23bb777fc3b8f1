import childProcess, { ChildProcess, type StdioOptions } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Lines } from '../../../report/lines.js';

/** Gives a new reader for what a child meant for Slipway's standard output (1) or standard error (2). */
type ReaderFor = (descriptor: 1 | 2) => Lines;

interface Options {
  readonly stdio?: StdioOptions | undefined;
}

/** A child's `stdio` as a list, and the places in it that lead to Slipway's own output. */
function inherited({ stdio = [] }: Options) {
  const list: unknown[] = typeof stdio === 'string' ? [stdio, stdio, stdio] : [...(stdio ?? [])];
  const places = list.flatMap((entry, index) => {
    const descriptor: unknown = entry === 'inherit' ? index : (Object(entry).fd ?? entry);
    return descriptor === 1 || descriptor === 2 ? [{ index, descriptor } as const] : [];
  });
  return { list, places };
}

/** `spawn`, `fork`, `exec` and `execFile` all end in this one method. */
function divertRunning(readerFor: ReaderFor): void {
  const start: (this: ChildProcess, options: object) => unknown = Reflect.get(ChildProcess.prototype, 'spawn');
  Reflect.set(ChildProcess.prototype, 'spawn', function (this: ChildProcess, options: Options) {
    const { list, places } = inherited(options);
    for (const { index } of places) list[index] = 'pipe';
    const result = start.call(this, places.length > 0 ? { ...options, stdio: list } : options);
    for (const { index, descriptor } of places) {
      const lines = readerFor(descriptor);
      this.stdio?.[index]?.on('data', (chunk) => lines.push(Buffer.from(chunk))).on('close', () => lines.end());
    }
    return result;
  });
}

/** Nothing can read a pipe while these wait, so the child writes to a file without a name, which is read afterwards. */
function divertWaiting(name: 'spawnSync' | 'execSync' | 'execFileSync', readerFor: ReaderFor): void {
  const run = childProcess[name];
  Reflect.set(childProcess, name, (...args: unknown[]) => {
    const options: Options = args.find((arg): arg is Options => 'stdio' in Object(arg)) ?? {};
    const { list, places } = inherited(options);
    if (places.length === 0) return Reflect.apply(run, undefined, args);
    const path = join(tmpdir(), `slipway-${randomUUID()}`);
    const file = openSync(path, 'ax+', 0o600);
    unlinkSync(path);
    for (const { index } of places) list[index] = file;
    try {
      const changed = args.map((arg) => (arg === options ? { ...options, stdio: list } : arg));
      return Reflect.apply(run, undefined, changed);
    } finally {
      const [lines, buffer] = [readerFor(1), Buffer.alloc(64 * 1024)];
      for (let position = 0, length = 1; length > 0; position += length) {
        length = readSync(file, buffer, { position });
        lines.push(buffer.subarray(0, length));
      }
      lines.end();
      closeSync(file);
    }
  });
}

/** A child that inherits Slipway's output would print past the redactor. From now on, its output goes to these readers. */
export function divertChildren(readerFor: ReaderFor): void {
  divertRunning(readerFor);
  for (const name of ['spawnSync', 'execSync', 'execFileSync'] as const) divertWaiting(name, readerFor);
  syncBuiltinESMExports();
}
