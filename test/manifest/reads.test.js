import { expect, test } from 'vitest';
import { tasksMayRead } from '../../src/manifest/expressions/reads.ts';
import { stageOf } from './load.js';

const CHANGELOG = '${{ git.changelog }}';
const readsChangelog = async (manifest) => tasksMayRead(await stageOf(manifest), 'git', 'changelog');

test.each([
  { hooks: { test: { run: `echo ${CHANGELOG}` } } },
  { hooks: { test: { run: "echo ${{ Git['ChangeLog'] }}" } } },
  { hooks: { test: { run: 'echo ${{ toJSON(git) }}' } } },
  { hooks: { test: { run: 'echo ${{ join(git.*) }}' } } },
  { hooks: { test: { run: 'true', if: "contains(git.changelog, 'fix')" } } },
  { hooks: { test: { steps: { steps: { local: 'true', env: { NEWS: CHANGELOG } } } } } },
  { hooks: { test: { notify: { slack: 'https://example.com', message: CHANGELOG } } } },
  { hooks: { update: { upload: { template: 'news.tpl', to: 'news' } } } },
  { tasks: { manual: { uses: './task.js' } } },
  { env: { NEWS: CHANGELOG } },
])('%j may read the changelog', async (manifest) => {
  expect(await readsChangelog(manifest)).toBe(true);
});

test.each([
  { preset: 'laravel' },
  { hooks: { test: { run: 'cat CHANGELOG.md ${{ git.sha }} ${{ toJSON(vars) }}' } } },
  { hooks: { test: { run: `echo ${'x'.repeat(45)} \${{ release.path }}`, description: 'Writes ${{' } } },
  { hooks: { test: { run: `echo ${'x'.repeat(45)} \${{ release.path }}` } } },
  { hooks: { test: { notify: { slack: 'https://example.com' } } } },
])('%j does not', async (manifest) => {
  expect(await readsChangelog(manifest)).toBe(false);
});
