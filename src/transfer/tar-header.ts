import type { Entry } from './entry.js';

export const BLOCK = 512;

const TYPES = { file: '0', link: '2', dir: '5' } as const;
const LONGEST_NAME = 100;
const LARGEST_OCTAL = 8 ** 11 - 1;

function header(type: string, path: string, mode: number, size: number, link = ''): Buffer {
  const block = Buffer.alloc(BLOCK);
  const octal = (value: number, offset: number, digits: number) =>
    block.write(value.toString(8).padStart(digits, '0'), offset, 'latin1');
  block.write(path, 0, LONGEST_NAME);
  octal(mode, 100, 7);
  // Owner and group.
  block.write('0000000\0' + '0000000', 108, 'latin1');
  if (size <= LARGEST_OCTAL) octal(size, 124, 11);
  else block.fill(0x80, 124, 125).writeBigUInt64BE(BigInt(size), 128);
  // The time, the checksum as spaces while it is worked out, and the type.
  block.write(`00000000000\0        ${type}`, 136, 'latin1');
  block.write(link, 157, LONGEST_NAME);
  block.write('ustar  ', 257, 'latin1');
  let sum = 0;
  for (let index = 0; index < 265; index++) sum += block[index] ?? 0;
  block.write(`${sum.toString(8).padStart(6, '0')}\0`, 148, 'latin1');
  return block;
}

function longName(type: 'L' | 'K', name: string): Buffer[] {
  const size = Buffer.byteLength(name) + 1;
  if (size <= LONGEST_NAME) return [];
  const text = Buffer.alloc(Math.ceil(size / BLOCK) * BLOCK);
  text.write(name);
  return [header(type, '././@LongLink', 0, size), text];
}

/**
 * The blocks that head an entry, with no owner and no time. They are in GNU's format, whose long names are plain bytes:
 * bsdtar converts those of POSIX to the node's locale, and fails if it cannot. The tar package's own encoder took a
 * third of a first deploy's packing.
 */
export function tarHeader({ path, type, mode, size, link = '' }: Omit<Entry, 'modified'>): Buffer[] {
  return [...longName('K', link), ...longName('L', path), header(TYPES[type], path, mode, size, link)];
}
