import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { PRESETS } from '../../src/presets/index.ts';
import { mistakesIn, STAGES } from './load.js';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const accepts = new Ajv({ strictTypes: false }).compile(JSON.parse(read('../../slipway.schema.json')));

test('the JSON Schema accepts a full manifest and every preset', () => {
  for (const manifest of [parse(read('full.yml')), ...Object.values(PRESETS)]) {
    accepts(manifest);
    expect(accepts.errors).toBeNull();
  }
});

test.each([
  [true, { 'x-note': [1], lock: { 'x-note': 1, wait: 30 } }],
  [true, { exclude: 'a', shared: { dirs: ['a', { path: 'b', at: 'c' }] }, writable: 'a' }],
  [true, { ssh: { port: '22' }, vars: { n: 1, on: true }, batch: 2 }],
  [true, { ssh: { port: '${{ env.PORT }}' }, batch: '25%', writable: { paths: 'a', chmod: 'g+w' } }],
  [true, { tasks: { a: { steps: [{ run: 'x' }, { steps: { local: 'y' } }], sudo: 'www' } }, hooks: { test: 'a' } }],
  [true, { hooks: { verify: { http: 'https://example.com', timeout: '1m30s' } } }],
  [true, { preset: 'laravel', tasks: { dependencies: { flags: '--no-scripts' } }, shared: { except: '.env' } }],
  [false, { keeep: 1 }],
  [false, { keep: 0 }],
  [false, { keep: null }],
  [false, { preset: 'jango' }],
  [false, { ssh: { port: 70_000 } }],
  [false, { lock: { wait: 'soon' } }],
  [false, { batch: 'half' }],
  [false, { env: { 'NOT-A-NAME': 'x' } }],
  [false, { vars: { a: ['x'] } }],
  [false, { tasks: { a: {} } }],
  [false, { tasks: { a: { run: 'x', local: 'y' } } }],
  [false, { tasks: { a: { run: 'x', verb: 'reload' } } }],
  [false, { tasks: { a: { steps: [{ run: 'x', retrys: 1 }] } } }],
  [false, { stages: { production: { ...STAGES.production, label: 'x' } } }],
])('it and the loader both say %s to %j', async (valid, settings) => {
  expect(accepts({ stages: STAGES, ...settings })).toBe(valid);
  expect((await mistakesIn(settings)).length === 0).toBe(valid);
});
