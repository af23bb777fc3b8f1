import { isUtf8 } from 'node:buffer';
import { ManifestError } from '../problems.js';

function utf16(bytes: Buffer): string | undefined {
  const [first, second] = bytes;
  if (bytes.length % 2 !== 0) return undefined;
  // YAML starts with an ASCII character, so without a byte-order mark the zero half of it tells the order.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return bytes.toString('utf16le');
  if ((first === 0xfe && second === 0xff) || first === 0) return Buffer.from(bytes).swap16().toString('utf16le');
  return undefined;
}

/** The text of a file in UTF-8 or UTF-16, without a byte-order mark and with plain line feeds. */
export function decode(bytes: Buffer, file: string): string {
  const wide = utf16(bytes);
  const text = (wide ?? bytes.toString()).replace(/^\uFEFF+/, '').replace(/\r*\n|\r/g, '\n');
  const refuse = (offset: number, message: string): never => {
    const lines = text.slice(0, offset).split('\n');
    throw new ManifestError([{ file, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1, path: '', message }]);
  };
  if (wide === undefined && !isUtf8(bytes)) {
    refuse(text.indexOf('\uFFFD'), 'This character is not valid UTF-8. Save the file as UTF-8.');
  }
  const control = /[^\t\n -~\u00a0-\uffff]/.exec(text);
  if (control) {
    const code = control[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    refuse(control.index, `The file holds the control character U+${code}. Remove it, or save the file as UTF-8.`);
  }
  const space = /^ *[^\S \t\n]/m.exec(text);
  if (space) refuse(space.index + space[0].length - 1, 'This line is indented with a special space. Use plain spaces.');
  return text;
}
