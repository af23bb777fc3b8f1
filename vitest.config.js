import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { CORE_FILES, CORE_TOOLS } from './test/core.js';
import { LongFilesFirst } from './test/support/sequencer.js';

const shellScripts = {
  name: 'shell-scripts',
  transform: (text, file) => (file.endsWith('.sh') ? `export default ${JSON.stringify(text)};` : undefined),
};

const project = (settings) => ({
  plugins: [shellScripts],
  test: {
    setupFiles: ['test/support/setup.js'],
    // Generous, because these only end a test that hangs. No test asserts on speed.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    ...settings,
  },
});

/** These files once more over the system's ssh. test/support/keys.js reads the variable. */
const again = (name, files) =>
  project({ name, include: files.map((file) => `test/${file}.test.js`), env: { SLIPWAY_TEST_LOGIN: name } });

export default defineConfig({
  test: {
    projects: [
      project({ name: 'core', include: CORE_FILES, env: { SLIPWAY_ONLY_TOOLS: CORE_TOOLS.join() } }),
      project({ name: 'rest', include: ['test/**/*.test.js'], exclude: CORE_FILES }),
      again('openssh', [
        'ssh/{deploy,host-keys,limited-key,link,login,routes}',
        'deploy/{all-or-none,rollback}',
        'action/cancel',
        'cli/exec',
        'doctor/doctor',
        'tasks/http',
      ]),
      again('certificate', ['{action,deploy}/deploy']),
    ],
    // One worker for each core. Vitest's default, one fewer, leaves a small machine idle while a test waits on a server.
    // More would starve the runs that have real deadlines, such as the seconds for putting back after a cancellation.
    maxWorkers: availableParallelism(),
    sequence: { sequencer: LongFilesFirst },
  },
});
