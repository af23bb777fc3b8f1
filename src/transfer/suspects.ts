import { unwrapKey } from '../ssh/key-text.js';

export const LFS_POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n(ext-.*\n)*oid sha256:/;

/** The armour of a key, and how it starts in base64. */
export const KEY_SIGNS = ['PRIVATE KEY', 'LS0tLS1CRUdJTi'];
const SIGNS = KEY_SIGNS.map((sign) => Buffer.from(sign));
const POINTER_SIGN = Buffer.from('git-lfs.github.com');

/** Whether a piece of a file deserves a closer look. It sees every byte of a source, so it must be quick. */
export function isSuspect(data: Buffer): boolean {
  return SIGNS.some((sign) => data.includes(sign)) || (data.length < 1024 && data.includes(POINTER_SIGN));
}

/** Without line breaks, real or written out as in JSON, and with what is in base64 decoded as well. */
function flatten(text: string): string {
  const strip = (some: string) => some.replace(/\\+[rn]|[\s\\]/g, '');
  const flat = strip(text);
  const decoded = flat
    .match(/LS0tLS1CRUdJTi[A-Za-z\d+/]+/g)
    ?.map((run) => Buffer.from(run, 'base64').toString('latin1'));
  return [flat, ...(decoded ?? []).map(strip)].join('\n');
}

/** A mention of the armour, as in a library that parses keys, is no key. */
export function holdsSomeKey(text: string): boolean {
  return /BEGIN[A-Z]*PRIVATEKEY-+(Proc-Type:.{0,60},)?[A-Za-z\d+/]{60}/.test(flatten(text));
}

export function holdsKey(text: string, key: string): boolean {
  try {
    const body = unwrapKey(key, '').body.toString('base64').replace(/=+$/, '');
    return body.length >= 60 && flatten(text).includes(body);
  } catch {
    // The login says what is wrong with a key.
    return false;
  }
}
