import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { showLines } from '../../src/report/lines.ts';
import { plainLines } from '../../src/report/plain.ts';
import { Redactor } from '../../src/report/redactor.ts';
import { Reporter } from '../../src/report/reporter.ts';
import { Cursor } from '../../src/shell/cursor.ts';
import { tool } from '../support/index.js';

const hex = (number, width) => number.toString(16).padStart(width, '0');
const byBytes = (write) => (text) => [...Buffer.from(text)].map(write).join('');
const json = (text) => JSON.stringify(text).slice(1, -1);
const phpJson = (text) =>
  json(text)
    .replaceAll('/', '\\/')
    .replace(/[^ -~]/g, (unit) => `\\u${hex(unit.charCodeAt(0), 4)}`);
const rawurlencode = (text) =>
  text.replace(
    /[^\w.~-]/gu,
    byBytes((byte) => `%${hex(byte, 2).toUpperCase()}`),
  );
const singleQuotes = (text) => text.replaceAll("'", "'\\''");

const ENCODINGS = {
  plain: (text) => text,
  json,
  phpJson,
  goJson: (text) => json(text).replace(/[<>&]/g, (sign) => `\\u${hex(sign.charCodeAt(0), 4)}`),
  encodeURI,
  encodeURIComponent,
  rawurlencode,
  form: (text) => new URLSearchParams({ a: text }).toString().slice(2),
  everyByte: byBytes((byte) => `%${hex(byte, 2)}`),
  pythonBytes: (text) =>
    text.replace(
      /[^ -~]|['\\]/gu,
      byBytes((byte) => `\\x${hex(byte, 2)}`),
    ),
  html: (text) =>
    text.replace(/[&<>"']/g, (sign) => ({ '&': '&amp;', '<': '&lt;' })[sign] ?? `&#0${sign.charCodeAt(0)};`),
  singleQuotes,
  csv: (text) => text.replaceAll('"', '""'),
  unquotedEcho: (text) => text.replace(/ +/g, ' '),
  pythonAscii: (text) =>
    text.replace(/[^ -~]|\\/gu, (sign) => {
      const number = sign.codePointAt(0);
      return number < 256 ? `\\x${hex(number, 2)}` : number < 65_536 ? `\\u${hex(number, 4)}` : `\\U${hex(number, 8)}`;
    }),
  coloured: (text) => [...text].join('\x1b[1;31m'),
  jsonInJson: (text) => json(phpJson(text)),
  jsonInUrl: (text) => rawurlencode(phpJson(text)),
  quotedJson: (text) => json(singleQuotes(text)),
  base64: (text) => Buffer.from(text).toString('base64').replace(/=+$/, ''),
  base64url: (text) => Buffer.from(text).toString('base64url'),
  base64InPhpJson: (text) => phpJson(ENCODINGS.base64(text)),
  base64InUrl: (text) => rawurlencode(ENCODINGS.base64(text)),
};

const noise = (seed, length) =>
  createHash('shake256', { outputLength: length }).update(`${seed}`).digest('base64').slice(0, length);

const secrets = fc
  .array(
    fc.oneof(
      fc.constantFrom(...'/\'"\\()%+&<>$ =é日😀', '%41', '\\n', '&amp;', "''", '\\u0041'),
      fc.stringMatching(/^[a-zA-Z0-9]{1,6}$/),
      fc.nat(300).map((length) => noise(length, length)),
    ),
    { minLength: 6, maxLength: 14 },
  )
  .map((parts) => parts.join('').trim())
  .filter((secret) => secret.length >= 6);

function knowing(...known) {
  const redactor = new Redactor();
  for (const secret of known) redactor.add(secret);
  return redactor;
}

/** The lines that a log shows of a command's output, which arrives in chunks of the given sizes. */
async function logOf(redactor, text, sizes) {
  const data = Buffer.from(text);
  async function* chunks() {
    for (let at = 0, turn = 0; at < data.length; turn++) {
      const size = sizes[turn % sizes.length];
      yield data.subarray(at, at + size);
      at += size;
    }
  }
  const lines = [];
  const sink = { write: (event) => lines.push(...plainLines({ ...event, node: undefined })) };
  await showLines(chunks(), new Reporter([sink], redactor), 'web1');
  return lines;
}

test('a secret is masked, and nothing else is, in every encoding and wherever chunks and long lines are cut', async () => {
  const property = fc.asyncProperty(
    fc.array(secrets, { minLength: 1, maxLength: 4 }),
    fc.constantFrom(...Object.keys(ENCODINGS)),
    // The second range puts the secret around the first cut of a long line.
    fc.oneof({ arbitrary: fc.nat(20), weight: 4 }, { arbitrary: fc.integer({ min: 40_700, max: 41_000 }), weight: 1 }),
    fc.array(fc.integer({ min: 1, max: 60 }), { minLength: 1, maxLength: 5 }),
    async (known, encoding, indent, sizes) => {
      const [before, after] = ['.'.repeat(indent), '.'.repeat(indent > 20 ? 9000 : 1)];
      const lines = await logOf(knowing(...known), `${before}${ENCODINGS[encoding](known[0])}${after}\r\n`, sizes);
      expect(lines.join('').replace(/\*+/, '*')).toBe(`${before}*${after}`);
    },
  );
  await fc.assert(property, { seed: 11, numRuns: 400 });
});

test.each([
  ['bash', [], 'C'],
  ['bash', [], 'C.UTF-8'],
  ['dash', [], 'C'],
  ['busybox', ['sh'], 'C'],
])('what set -x prints of a secret in %s %j under %s is masked', async (name, args, LC_ALL) => {
  const { path } = await tool(name);
  const property = fc.property(secrets, fc.constantFrom('', '\tend'), (start, end) => {
    const TOKEN = start + end;
    const { stderr } = spawnSync(path, args, { input: 'set -x; : "$TOKEN"', env: { TOKEN, LC_ALL }, encoding: 'utf8' });
    expect(knowing(TOKEN).redact(stderr)).toMatch(/^\+ : \$?'?\*\*\*['"]*\n$/);
  });
  fc.assert(property, { seed: 11, numRuns: 40 });
});

test('a hundred secrets of 48 kB are masked, as one line or many', async () => {
  const known = Array.from({ length: 100 }, (_, index) => noise(index, 48 * 1024));
  known[1] = known[1].replace(/.{63}/g, '$&\n');
  known[2] = 'x'.repeat(48 * 1024);
  const redactor = knowing(...known);
  for (const secret of [...known.slice(0, 3), known[99]]) {
    for (const encode of [ENCODINGS.plain, phpJson, rawurlencode, ENCODINGS.base64]) {
      expect((await logOf(redactor, `<${encode(secret)}>`, [16_384])).join('')).toMatch(/^<\*+>$/);
    }
  }
  const other = noise('other', 100_000);
  expect(redactor.redact(other)).toBe(other);
});

test('secrets that overlap are both masked, and so is base64 in lines or inside more', () => {
  expect(knowing('abcdef', 'defghi', 'z').redact('<abcdefghi> z')).toBe('<***> ***');
  const secret = noise(1, 300);
  const redactor = knowing(secret);
  for (const line of [/.{1,76}/g, /.{1,64}/g, /.{1,60}/g]) {
    expect(
      new Set(
        btoa(secret)
          .match(line)
          .map((text) => redactor.redact(text)),
      ),
    ).toEqual(new Set(['***']));
  }
  for (const user of ['a:', 'ab:', 'abc:'])
    expect(redactor.redact(btoa(user + secret))).toMatch(/^.{0,8}\*\*\*.{0,4}$/);
});

test('the end of an error stream never begins inside a line', async () => {
  async function* printing(text) {
    yield Buffer.from(text);
  }
  expect(await new Cursor(printing(`${'s'.repeat(1400)}\n${'a'.repeat(200)}\n`)).tail()).toBe('a'.repeat(200));
  expect(await new Cursor(printing('s'.repeat(2000))).tail()).toBe('(a line too long to quote)');
});
