import { join } from 'node:path';
import { expect, test } from 'vitest';
import { formatDotenv, parseDotenv } from '../../src/secrets/dotenv.ts';
import { exec, tempDir, tool, writeTree } from '../support/index.js';
import { installPhp } from '../tasks/support/php.js';
import { AWKWARD } from './values.js';

const SAMPLE = `# Keys
export A=plain text  # why
B = 'single $HOME \${X} \\n'

C="two
lines\\n\\"quoted\\" C:\\dir" # why
D=pass#word=
E=
F= # nothing
`;
const VALUES = {
  ...{ A: 'plain text', B: 'single $HOME ${X} \\n', C: 'two\nlines\n"quoted" C:\\dir' },
  ...{ D: 'pass#word=', E: '', F: '' },
};

test.each([
  ['as it is', Buffer.from(SAMPLE)],
  ['with CRLF and a byte order mark', Buffer.from(`\ufeff${SAMPLE.replaceAll('\n', '\r\n')}`)],
  ['as PowerShell saves it', Buffer.from(`\ufeff${SAMPLE.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['without a last newline', Buffer.from(SAMPLE.trimEnd())],
])('a dotenv file is read %s', (_, bytes) => {
  expect(parseDotenv(bytes, '.env')).toEqual(VALUES);
});

test.each([
  ['B: value', 'is not NAME=value'],
  ['B="open\nC=1', 'opens a quote'],
  ['B="one" two', 'has text after'],
  ['B=${A}/path', 'refers to another variable'],
  ['A=2', 'gives A a second value'],
  ['B=p\xe4ss', 'is not UTF-8'],
])('%j is named by its line', (line, fault) => {
  expect(() => parseDotenv(Buffer.from(`A=1\n\n${line}\n`, 'latin1'), '.env')).toThrow(`Line 3 of .env ${fault}`);
});

test.each([
  ['phpdotenv', 'laravel', `require 'Illuminate/autoload.php'; echo json_encode(Dotenv\\Dotenv::parse($text));`],
  [
    'symfony',
    'symfony',
    `require 'Symfony/Component/Dotenv/autoload.php'; echo json_encode((new Symfony\\Component\\Dotenv\\Dotenv)->parse($text));`,
  ],
])('%s reads back what is written for it', { timeout: 300_000 }, async (syntax, library, code) => {
  const php = await installPhp({ libraries: [(await tool(library)).file('usr/share/php')] });
  const cwd = tempDir('dotenv');
  writeTree(cwd, { env: formatDotenv(AWKWARD, syntax) });
  const stdout = await exec(join(php, 'php'), ['-r', `$text = file_get_contents('env'); ${code}`], { cwd });
  expect(JSON.parse(stdout)).toEqual(AWKWARD);
});
