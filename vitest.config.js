import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { CORE_FILES, CORE_TOOLS } from './test/core.js';

const shellScripts = {
  name: 'shell-scripts',
  transform: (text, file) => (file.endsWith('.sh') ? `export default ${JSON.stringify(text)};` : undefined),
};

const project = (settings) => ({
  plugins: [shellScripts],
  test: {
    setupFiles: ['test/support/setup.js'],
    // Generous, because these only end a test that hangs. No test asserts on speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    ...settings,
  },
});

export default defineConfig({
  test: {
    projects: [
      project({ name: 'core', include: CORE_FILES, env: { SLIPWAY_ONLY_TOOLS: CORE_TOOLS.join() } }),
      project({ name: 'rest', include: ['test/**/*.test.js'], exclude: CORE_FILES }),
    ],
    // Tests wait on servers much of the time, so the default of one fewer than the cores leaves a small machine idle.
    maxWorkers: availableParallelism() + 1,
  },
});
