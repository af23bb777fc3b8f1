import { expect, test } from 'vitest';
import { allows } from '../../src/doctor/version-range.js';

test.each([
  ['php', '^8.1', '8.3.0', '8.0.9'],
  ['php', '~8.1', '8.3.0', '9.0.0'],
  ['php', '~8.1.0', '8.1.9', '8.2.0'],
  ['php', '^7.4|^8.0', '8.2.1', '7.3.0'],
  ['php', '>=8.1,<8.3', '8.2.9', '8.3.0'],
  ['php', '> 8.1', '8.1.5', '8.1.0'],
  ['php', '8.0 - 8.2', '8.2.9', '8.3.0'],
  ['php', '8.2.*@stable', '8.2.9', '8.3.0'],
  ['node', '~20.1', '20.1.5', '20.2.0'],
  ['ruby', '~> 3.1', '3.3.0', '4.0.0'],
  ['ruby', '>= 3.1.0, < 3.3', '3.2.2', '3.3.0'],
])('%s %s allows %s and not %s', (runtime, range, inside, outside) => {
  expect([allows(runtime, range, inside), allows(runtime, range, outside)]).toEqual([true, false]);
});

test('a range that is not understood gives no answer', () => {
  expect(allows('php', '>=8.0 !=8.1.0', '8.2.0')).toBeUndefined();
});
