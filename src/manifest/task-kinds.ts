import { filled } from './fields.js';
import { defineKind } from './task-options.js';

function firstLine(script: string): string {
  const [line = '', ...rest] = script.trim().split('\n');
  return line.length > 60 || rest.length > 0 ? `${line.slice(0, 60).trimEnd()} …` : line;
}

const run = defineKind({
  keys: {
    run: filled.describe('A script for the nodes. It runs in the release folder, and stops at the first failure.'),
  },
  resolve: (written) => ({ script: written.run }),
  label: (written) => firstLine(written.run),
});

const local = defineKind({
  keys: { local: filled.describe('A script that runs once, where Slipway runs.') },
  without: ['concurrency', 'padding'],
  resolve: (written) => ({ script: written.local }),
  label: (written) => firstLine(written.local),
});

/** Every kind of task by its key, except `steps`, which is made of the others. */
export const TASK_KINDS = { run, local };
