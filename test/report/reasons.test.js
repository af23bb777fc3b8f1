import { expect, test } from 'vitest';
import { reasons, Tail } from '../../src/report/reasons.ts';
import { backgroundWarning } from '../../src/tasks/hints.ts';

function tail(text) {
  const kept = new Tail();
  for (const line of text.split('\n')) kept.add(line);
  return kept;
}

const frames = '    at Module._load (node:internal/modules/cjs/loader:1038:27)\n'.repeat(500);

test.each([
  [
    'npm',
    '',
    'npm warn deprecated a@1\nnpm error code E404\nnpm error 404 Not Found - GET /nope\nnpm error\nnpm error A complete log of this run can be found in: /x.log',
    ['npm error code E404', 'npm error 404 Not Found - GET /nope'],
  ],
  [
    'Node.js',
    '',
    `  throw err;\n  ^\n\nError: Cannot find module 'x'\n${frames}  code: 'MODULE_NOT_FOUND',\n}\n\nNode.js v20.20.2`,
    ["Error: Cannot find module 'x'"],
  ],
  [
    'Python',
    '',
    'Traceback (most recent call last):\n  File "manage.py", line 9, in <module>\n    main()\nshop.Misconfigured: Set DB_URL\n\nnote: This error originates from a subprocess\nhint: See above for details.',
    ['shop.Misconfigured: Set DB_URL'],
  ],
  [
    'tsc under make',
    "Building error-page.tsx\nsrc/a.ts(1,7): error TS2322: Type 'string' is not 'number'.\nFound 1 error.",
    'make: *** [Makefile:2: all] Error 2',
    ["src/a.ts(1,7): error TS2322: Type 'string' is not 'number'."],
  ],
  [
    'Composer',
    '',
    '\nIn Locker.php line 163:\n   \n  The lock file lacks its hash.  \n   \n\ninstall [--prefer-source] [--] [<packages>...]\n',
    ['The lock file lacks its hash.'],
  ],
  [
    'Vite',
    '',
    "error during build:\n  Build failed with 1 error:\n\n  [UNRESOLVED_IMPORT] Could not resolve './a.js'\n    at x (y.js:1)",
    ['error during build:', 'Build failed with 1 error:', "[UNRESOLVED_IMPORT] Could not resolve './a.js'"],
  ],
  ['a script of its own', 'working', 'one\nthe database is down\n', ['the database is down']],
  ['a script that says nothing', 'working', '', []],
  ['an endless one', '', `${'fatal: early\n'}${'..........\n'.repeat(100_000)}fatal: late`, ['fatal: late']],
])('of a failure of %s, the lines that say why are quoted', (_, stdout, stderr, expected) => {
  expect(reasons(tail(stdout), tail(stderr), (text) => text)).toEqual(expected);
});

test.each([
  ['nohup node server.js &', true],
  ['cd app\nnode server.js > app.log &\necho started', true],
  ['(bin/worker &)', true],
  ['nohup node server.js > app.log 2>&1 &', false],
  ['node server.js &> app.log &', false],
  ['a & b & wait', false],
  ['make && echo "this & that" >&2 # a & b', false],
])('%j is warned of: %s', (script, warned) => {
  expect(backgroundWarning(script) !== undefined).toBe(warned);
});
