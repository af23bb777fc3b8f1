import { expect, test } from 'vitest';
import { newReleaseId } from '../../src/release/record.js';

const now = new Date('2026-01-02T03:04:58Z');

test.each([
  ['the time, when that is free', ['20260102030457'], '20260102030458'],
  ['the next second, when it is taken', ['20260102030458-0000000'], '20260102030459'],
  ['never that of a release which quick deploys have pruned', ['20260102030459', '20260102030500'], '20260102030501'],
  ['not moved by a clock that was far ahead', ['20300101000000'], '20260102030458'],
])('a release id is %s', (_, inUse, stamp) => {
  expect(newReleaseId(now, 'abcdef0123', inUse)).toBe(`${stamp}-abcdef0`);
});
