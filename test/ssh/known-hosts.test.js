import { spawnSync } from 'node:child_process';
import { createHmac } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { appliesTo, knownName, parseKnownHostsFile } from '../../src/ssh/known-hosts.js';
import { makeKey, tempDir } from '../support/index.js';
import { openSsh } from './client.js';

// Few letters, so that patterns and names often meet.
const textOf = (...units) => fc.string({ unit: fc.constantFrom(...units), minLength: 1, maxLength: 3 });
const port = fc.constantFrom(22, 22, 2222);
const name = fc.tuple(textOf('a', 'B', '.'), port).map(([host, number]) => knownName(host, number));
const pattern = fc
  .tuple(
    fc.constantFrom('', '', '', '!'),
    textOf('a', 'A', 'b', '.', '*', '*', '?'),
    fc.constantFrom('', '', '22', '2222', '*', '2?2?'),
  )
  .map(([not, host, number]) => not + (number ? `[${host}]:${number}` : host));
const hashed = fc.tuple(fc.uint8Array({ minLength: 20, maxLength: 20 }), name).map(([salt, text]) => {
  return `|1|${Buffer.from(salt).toString('base64')}|${createHmac('sha1', salt).update(text).digest('base64')}`;
});
const line = fc.tuple(
  fc.constantFrom('', '', '', '  ', '# ', '@revoked ', '@cert-authority ', '@unknown '),
  fc.oneof(
    hashed,
    fc.array(pattern, { minLength: 1, maxLength: 3 }).map((patterns) => patterns.join(',')),
  ),
);

test('the lines that apply to a host are those that ssh-keygen -F finds', async () => {
  const [keygen, { publicKey }] = await Promise.all([openSsh('ssh-keygen'), makeKey()]);
  const file = `${tempDir()}/known_hosts`;
  let matches = 0;
  const agree = fc.property(fc.array(line, { minLength: 20, maxLength: 40 }), name, (lines, wanted) => {
    const text = lines.map(([start, hosts]) => `${start}${hosts} ${publicKey} a comment\n`).join('');
    writeFileSync(file, text);
    const { stdout } = spawnSync(keygen, ['-F', wanted, '-f', file], { encoding: 'utf8' });
    const theirs = [...stdout.matchAll(/found: line (\d+) ?(\w*)/g)].map(([, number, marker]) => [
      Number(number),
      marker,
    ]);
    const ours = parseKnownHostsFile(text, file).filter((entry) => appliesTo(entry, wanted));
    expect(
      ours.map((entry) => [entry.line, { '@revoked': 'REVOKED', '@cert-authority': 'CA' }[entry.marker] ?? '']),
    ).toEqual(theirs);
    matches += theirs.length;
  });
  fc.assert(agree, { seed: 4253, numRuns: 150 });
  expect(matches).toBeGreaterThan(150);
});
