import { InputError } from '../errors.js';
import type { Strings } from '../manifest/model.js';

/**
 * Reads `NAME=value` lines and `NAME<<END` blocks, as in a GITHUB_ENV file. Values are taken as they stand.
 * An error never quotes a line, which may be part of a secret.
 */
export function parseAssignments(input: string, text: string, namePattern: RegExp): Strings {
  const values = new Map<string, string>();
  const lines = text.split(/\r?\n/);
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index]?.trimStart() ?? '';
    if (line === '' || line.startsWith('#')) continue;
    const where = `Line ${index + 1} of the input "${input}"`;
    const [, name = '', sign, rest = ''] = /^(.*?)(=|<<)(.*)$/s.exec(line) ?? [];
    if (!namePattern.test(name)) {
      throw new InputError(
        `${where} is not NAME=value.`,
        /^[\w-]+: /.test(line)
          ? 'Write = in place of the colon: this input is text, not a YAML map.'
          : 'For a value of several lines, write NAME<<END on one line, then the value, then END on a line of its own.',
      );
    }
    if (sign === '=') {
      values.set(name, rest);
      continue;
    }
    const end = lines.findIndex((other, at) => at > index && other.trimEnd() === rest.trim());
    if (end < 0) throw new InputError(`${where} starts a block that never ends.`, 'Repeat its end mark on a line.');
    values.set(name, lines.slice(index + 1, end).join('\n'));
    index = end;
  }
  return Object.fromEntries(values);
}
