import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import ignore from 'ignore';
import { expect, test } from 'vitest';
import { disposableFilter } from '../../src/release/disposable.js';
import { fewNames } from '../../src/release/drift.js';

function kept(patterns, paths) {
  const input = paths.map((path) => `added ./${path}\n`).join('');
  const output = execFileSync('sed', ['-E', disposableFilter(patterns)], {
    input,
    env: { ...process.env, LC_ALL: 'C' },
  });
  return output.toString().match(/(?<=^added \.\/).+$/gm) ?? [];
}

const NAMES = ['a', 'b', 'a.log', 'axlog', 'c (1)+$', 'é', '#x'];
const PATHS = NAMES.flatMap((a) => [a, ...NAMES.flatMap((b) => [`${a}/${b}`, ...NAMES.map((c) => `${a}/${b}/${c}`)])]);

test('disposable drops what git would ignore, and with a ! never more', () => {
  const name = fc.constantFrom(...NAMES.slice(0, -1), '\\#x', '*', '**', '*.log', 'a?log', '[ab]');
  const slash = fc.constantFrom('', '', '/');
  const pattern = fc
    .tuple(fc.constantFrom('', '', '', '!'), slash, fc.array(name, { minLength: 1, maxLength: 3 }), slash)
    .map(([not, start, names, end]) => not + start + names.join('/') + end)
    // The library and git disagree on these.
    .filter((text) => !/\*\*\/(\*\*|$)|^!?\/\*\*$/.test(text));
  const property = fc.property(fc.array(pattern, { minLength: 1, maxLength: 3 }), (patterns) => {
    const byGit = ignore({ ignorecase: false }).add(patterns).filter(PATHS);
    const ours = kept(patterns, PATHS);
    if (patterns.some((text) => text.startsWith('!'))) expect(byGit.filter((path) => !ours.includes(path))).toEqual([]);
    else expect(ours).toEqual(byGit);
  });
  fc.assert(property, { seed: 5, numRuns: 200 });
});

test('litter is disposable unasked, and comments and broken patterns drop nothing', () => {
  const litter = ['a/__pycache__/x.pyc', 'tmp/server.pid', 'web/node_modules/.cache/x', '.run/web.log'];
  const others = ['a', 'b/.run/x', '[x', 'é'];
  expect(kept(['# a', '', '[', '[z-a]', '[[:nope:]]', 'x\\', '[!a]x[!b-c]'], [...litter, ...others])).toEqual(others);
});

test('any number of files gets a few names', () => {
  const uploads = Array.from({ length: 2000 }, (_, at) => `public/uploads/${at % 40}/${at}.jpg`);
  expect(fewNames([...uploads, 'public/index.php'])).toBe('public/uploads/ (2,000 files), public/index.php');
  expect(fewNames([...'abcdefg'])).toBe('a, b, c, d, e and 2 more');
});
