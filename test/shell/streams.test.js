import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { showLines } from '../../src/report/lines.js';
import { inertLines } from '../../src/report/plain.js';
import { Reporter } from '../../src/report/reporter.js';
import { asRequest } from '../../src/shell/bootstrap.js';
import { Cursor, newMarker } from '../../src/shell/cursor.js';
import { LocalTransport } from '../../src/shell/local.js';
import { sh } from '../../src/shell/quote.js';
import { Shell } from '../../src/shell/shell.js';

async function* inPieces(text, size) {
  const data = Buffer.from(text);
  for (let start = 0; start < data.length; start += size) yield data.subarray(start, start + size);
}

async function shown(text, size, secret = '') {
  const lines = [];
  const reporter = new Reporter([{ write: (event) => lines.push(...inertLines(event.text)) }]);
  reporter.redactor.add(secret);
  await showLines(inPieces(text, size), reporter, 'node');
  return lines;
}

test('a marker is found however the stream is cut into chunks', async () => {
  const marker = newMarker();
  const text = fc.array(fc.constantFrom('a', 'é', '\x1e', '\n', marker.slice(0, 9))).map((parts) => parts.join(''));
  const property = fc.asyncProperty(text, text, fc.integer({ min: 1, max: 40 }), async (before, after, size) => {
    const cursor = new Cursor(inPieces(before + marker + after, size));
    expect([await cursor.text(marker), cursor.ended, await cursor.text(marker), cursor.ended]).toEqual([
      before,
      false,
      after,
      true,
    ]);
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

test('lines are the same however the stream is cut into chunks', async () => {
  for (const size of [1, 2, 3, 100]) expect(await shown('é€\r\n\nb\rc', size)).toEqual(['é€', '', 'b', 'c']);
});

test('a secret is hidden where an endless line is cut', async () => {
  for (const size of [997, 4096, 33_000]) {
    const lines = await shown('xsecret-word'.repeat(20_000), size, 'secret-word');
    expect(lines.length).toBeGreaterThan(3);
    expect(lines.join('')).toBe('x***'.repeat(20_000));
  }
});

test('any text reaches a script unchanged, and one broken script does not end the session', async () => {
  const shell = new Shell(new LocalTransport('/', { PATH: process.env.PATH }));
  const unit = fc.constantFrom(...'\'"\\$`\n\r\t !*?~#;&|<>(){}%aé€\x01\x7f\x81');
  const property = fc.asyncProperty(fc.string({ unit }), async (text) => {
    expect(await shell.ask(sh`printf %s ${text}`)).toEqual({ status: 0, stdout: text, stderr: '' });
  });
  expect((await shell.ask(sh`if (`)).status).not.toBe(0);
  expect(await shell.ask(sh`cat; echo no >&2; false; echo too far`)).toEqual({ status: 1, stdout: '', stderr: 'no' });
  await fc.assert(property, { seed: 1, numRuns: 200 });
  shell.close();
});

test('a request that is cut short is never run', () => {
  const request = asRequest(sh`echo ${'ran'}; echo ${'to the end'}`, '.');
  const output = (length) => `${spawnSync('sh', ['-s'], { input: request.slice(0, length) }).stdout}`;
  // Where a quote or a line ends, the text so far could pass for a command.
  const cuts = [...request.slice(0, request.lastIndexOf('}')).matchAll(/['\n]/g)].map(({ index }) => index + 1);
  expect(new Set(cuts.map(output))).toEqual(new Set(['']));
  expect(output(request.length)).toBe('ran\nto the end\n.0\n.');
});

test('a secret is hidden when it is coloured, wrapped as base64, or part of a Basic header', async () => {
  const secret = `ghp_${'abcdefghij0123456789'.repeat(4)}`;
  const base64 = (text) => Buffer.from(text).toString('base64');
  expect(await shown(`T=\x1b[01;31mghp_\x1b[m${secret.slice(4)}`, 100, secret)).toEqual(['T=***']);
  const encoded = [
    ...base64(`${secret}\n`).match(/.{1,76}/g),
    ...['a:', 'ab:', 'abc:'].map((user) => base64(user + secret)),
  ];
  for (const line of await shown(encoded.join('\n'), 100, secret)) expect(line).toMatch(/^.{0,8}\*\*\*.{0,4}$/);
});
