import type { Entry } from './entry.js';

export const BLOCK = 512;

export const END_OF_ARCHIVE = Buffer.alloc(2 * BLOCK);

/** What follows a file of this size, to fill its last block. */
export const padding = (size: number) => END_OF_ARCHIVE.subarray(0, (BLOCK - (size % BLOCK)) % BLOCK);

const TYPES = { file: '0', link: '2', dir: '5' } as const;
const LONGEST_NAME = 100;
const LARGEST_OCTAL = 8 ** 11 - 1;

function header(type: string, path: string, mode: number, size: number, link = '', time = 0): Buffer {
  const block = Buffer.alloc(BLOCK);
  const octal = (value: number, offset: number, digits: number) =>
    block.write(value.toString(8).padStart(digits, '0'), offset, 'latin1');
  block.write(path, 0, LONGEST_NAME);
  octal(mode, 100, 7);
  // Owner and group.
  block.write('0000000\0' + '0000000', 108, 'latin1');
  if (size <= LARGEST_OCTAL) octal(size, 124, 11);
  else block.fill(0x80, 124, 125).writeBigUInt64BE(BigInt(size), 128);
  octal(Math.min(Math.max(Math.floor(time / 1000), 0), LARGEST_OCTAL), 136, 11);
  // The checksum counts as spaces while it is worked out. The type follows it.
  block.write(`        ${type}`, 148, 'latin1');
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
 * The blocks that head an entry, with no owner. They are in GNU's format, whose long names are plain bytes. The tar
 * package writes POSIX's, which bsdtar converts to the node's locale, and refuses if it cannot.
 */
export function tarHeader({ path, type, mode, size, link = '' }: Omit<Entry, 'modified'>, time = 0): Buffer[] {
  return [...longName('K', link), ...longName('L', path), header(TYPES[type], path, mode, size, link, time)];
}
