import { Pax } from 'tar/pax';
import type { Entry } from './entry.js';

export const BLOCK = 512;

const TYPES = { file: '0', link: '2', dir: '5' } as const;
const LONGEST_NAME = 100;
const LARGEST_SIZE = 8 ** 11 - 1;

/** A POSIX ustar header with no owner and no time. The tar package's own encoder took a third of a first deploy's packing. */
export function tarHeader({ path, type, mode, size, link = '' }: Entry): Buffer {
  const block = Buffer.alloc(BLOCK);
  const octal = (value: number, offset: number, digits: number) =>
    block.write(value.toString(8).padStart(digits, '0'), offset, 'latin1');
  block.write(path, 0, LONGEST_NAME);
  octal(mode, 100, 7);
  // Owner and group.
  block.write('0000000\0' + '0000000', 108, 'latin1');
  octal(Math.min(size, LARGEST_SIZE), 124, 11);
  // The time, the checksum as spaces while it is worked out, and the type.
  block.write(`00000000000\0        ${TYPES[type]}`, 136, 'latin1');
  block.write(link, 157, LONGEST_NAME);
  block.write('ustar\0' + '00', 257, 'latin1');
  let sum = 0;
  for (let index = 0; index < 265; index++) sum += block[index] ?? 0;
  block.write(`${sum.toString(8).padStart(6, '0')}\0`, 148, 'latin1');

  const fits = Buffer.byteLength(path) < LONGEST_NAME && Buffer.byteLength(link) < LONGEST_NAME && size <= LARGEST_SIZE;
  return fits ? block : Buffer.concat([new Pax({ path, size, ...(link ? { linkpath: link } : {}) }).encode(), block]);
}
