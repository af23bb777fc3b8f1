import { expect, test } from 'vitest';
import { requireVariables } from '../../src/manifest/check/variables.ts';
import { stageOf } from './load.js';

const READS = { run: 'echo ${{ env.TOKEN }}' };

async function check(manifest, { events = ['update', 'test', 'switch.after'], env = {} } = {}) {
  const stage = await stageOf(manifest);
  requireVariables(stage, stage.targets, events, env);
}

test.each([
  { hooks: { 'switch.after': READS } },
  { hooks: { update: { steps: { upload: { text: '${{ env.TOKEN }}', to: '.env' } } } } },
  { env: { A: '${{ env.TOKEN }}' }, hooks: { test: { run: 'true' } } },
  { env: { TOKEN: '${{ env.TOKEN }}' }, hooks: { test: { run: 'true' } } },
  { hooks: { test: { run: 'true', env: { TOKEN: '${{ env.TOKEN }}' } } } },
  { tasks: { check: { run: 'true' } }, hooks: { test: 'check', 'check.after': READS } },
])('%j is sure to fail without the variable', async (manifest) => {
  await expect(check(manifest)).rejects.toMatchObject({ exitCode: 2, message: expect.stringContaining('env.TOKEN') });
  await check(manifest, { env: { TOKEN: '' } });
  await check(manifest, { events: ['transfer'] });
});

test.each([
  { tasks: { manual: READS } },
  { hooks: { 'deploy.after': READS } },
  { hooks: { test: { ...READS, if: 'env.TOKEN || false' } } },
  { hooks: { test: { ...READS, 'continue-on-error': true } } },
  { hooks: { test: { steps: READS, env: { TOKEN: 'x' } } } },
  { env: { TOKEN: 'x' }, hooks: { test: READS } },
  { hooks: { test: { run: "echo ${{ env.TOKEN || '' }} ${{ env.SLIPWAY_SHA }} # ${{ env.OLD }}" } } },
])('%j may well work without it', async (manifest) => {
  await expect(check(manifest)).resolves.toBeUndefined();
});
