import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const shellScripts = {
  name: 'shell-scripts',
  transform: (text, file) => (file.endsWith('.sh') ? `export default ${JSON.stringify(text)};` : undefined),
};

export default defineConfig({
  plugins: [shellScripts],
  test: {
    include: ['test/**/*.test.js'],
    setupFiles: ['test/support/setup.js'],
    // Tests wait on servers much of the time, so the default of one fewer than the cores leaves a small machine idle.
    maxWorkers: availableParallelism() + 1,
    // Generous, because these only end a test that hangs. No test asserts on speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
