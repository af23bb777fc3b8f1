import { InputError } from '../errors.js';
import type { Strings } from '../manifest/model.js';

export type Warn = (text: string) => void;

const BLOCK_FORM =
  'For a value of several lines, write NAME<<END on one line, then the value, then END on a line of its own.';

/**
 * Whether a value looks like the first line of a dotenv file: a comment, or itself an assignment. The runner fills in
 * `${{ }}` before the Action starts, so only this tells the file's other lines from further variables.
 * Base64 with its padding, and a connection string with its semicolons, are no assignments.
 */
const startsFile = (value: string) =>
  /^(#[\s#]|(export )?[A-Z][A-Z\d]*_\w*=(?!=)|(export )?[A-Za-z_]\w* ?=[^=;][^;]*$)/.test(value);

/**
 * Reads `NAME=value` lines and `NAME<<END` blocks, as in a GITHUB_ENV file. Values are taken as they stand.
 * An error or a warning never quotes a line, which may be part of a secret.
 */
export function parseAssignments(input: string, text: string, namePattern: RegExp, warn?: Warn): Strings {
  const values = new Map<string, string>();
  const lines = text.split(/\r?\n/);
  let warned = false;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index]?.trimStart() ?? '';
    if (line === '' || line.startsWith('#')) continue;
    const where = `Line ${index + 1} of the input "${input}"`;
    const [, name = '', sign, rest = ''] = /^(.*?)(=|<<)(.*)$/s.exec(line) ?? [];
    if (!namePattern.test(name)) {
      throw new InputError(
        `${where} is not NAME=value.`,
        /^[\w-]+: /.test(line) ? 'Write = in place of the colon: this input is text, not a YAML map.' : BLOCK_FORM,
      );
    }
    if (sign === '=') {
      values.set(name, rest);
      if (!warned && startsFile(rest) && lines.slice(index + 1).some((other) => other.trim())) {
        warn?.(`${where} seems to start a value of several lines, but NAME=value takes only the first.\n${BLOCK_FORM}`);
        warned = true;
      }
      continue;
    }
    const end = lines.findIndex((other, at) => at > index && other.trimEnd() === rest.trim());
    if (end < 0) throw new InputError(`${where} starts a block that never ends.`, 'Repeat its end mark on a line.');
    values.set(name, lines.slice(index + 1, end).join('\n'));
    index = end;
  }
  return Object.fromEntries(values);
}
