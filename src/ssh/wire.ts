/** Up to `count` length-prefixed strings of the SSH wire format. Fewer, if the data is cut off. */
export function readStrings(data: Buffer, count: number, offset = 0): { strings: Buffer[]; end: number } {
  const strings: Buffer[] = [];
  let end = offset;
  while (strings.length < count && end + 4 <= data.length) {
    const next = end + 4 + data.readUInt32BE(end);
    if (next > data.length) break;
    strings.push(data.subarray(end + 4, next));
    end = next;
  }
  return { strings, end };
}

/** Numbers as 32 bits, anything else with its length in front. */
export function encode(...fields: (number | string | Buffer)[]): Buffer {
  return Buffer.concat(
    fields.flatMap((field) => {
      const head = Buffer.alloc(4);
      head.writeUInt32BE(typeof field === 'number' ? field : Buffer.byteLength(field));
      return typeof field === 'number' ? [head] : [head, Buffer.from(field)];
    }),
  );
}

/** The type of a public key, such as `ssh-ed25519`. */
export function keyType(publicKey: Buffer): string {
  return readStrings(publicKey, 1).strings[0]?.toString('latin1') ?? '';
}
