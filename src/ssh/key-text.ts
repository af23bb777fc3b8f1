import { InputError } from '../errors.js';

export const OPENSSH_MAGIC = 'openssh-key-v1\0';

/** A private key without its armour. */
export interface KeyText {
  /** Such as `OPENSSH PRIVATE KEY`. */
  readonly label: string;
  /** The cipher and IV of an encrypted key in the old PEM format. */
  readonly dekInfo?: string | undefined;
  readonly body: Buffer;
}

export function armour({ label, dekInfo, body }: KeyText): string {
  const headers = dekInfo ? ['Proc-Type: 4,ENCRYPTED', `DEK-Info: ${dekInfo}`, ''] : [];
  const lines = body.toString('base64').match(/.{1,64}/g) ?? [];
  return [`-----BEGIN ${label}-----`, ...headers, ...lines, `-----END ${label}-----`, ''].join('\n');
}

export function damaged(name: string): InputError {
  return new InputError(
    `${name} is cut off or damaged.`,
    'Copy the whole key file again, with its BEGIN and END lines.',
  );
}

/** The line of a `-cert.pub` file. */
export function certificateIn(text: string): string | undefined {
  return /[\w-]+-cert-v01@openssh\.com\s+AAAA[\w+/=]+/.exec(text.replace(/\\+[rn]/g, '\n'))?.[0];
}

function notAKey(text: string, name: string): InputError {
  if (certificateIn(text) && !/PRIVATE\s*KEY/.test(text)) {
    return new InputError(
      `${name} is a certificate, without its private key.`,
      'Give the private key, with the certificate on a line after it or in KEY-cert.pub, and set ssh.client: openssh.',
    );
  }
  if (/(^|\s)(ssh|ecdsa|sk)-\S+\s+AAAA|BEGIN[A-Z\d\s]*(PUBLIC\s*KEY|CERTIFICATE)/.test(text)) {
    return new InputError(
      `${name} is a public key, and the private one is needed.`,
      'Give the file without ".pub". The public key belongs in authorized_keys on the node.',
    );
  }
  if (text.includes('PuTTY-User-Key-File')) {
    return new InputError(
      `${name} is in PuTTY's format.`,
      'Convert it: "puttygen KEY.ppk -O private-openssh -o KEY", or Conversions > Export OpenSSH key in PuTTYgen.',
    );
  }
  if (/^(~|\.{0,2}|[A-Za-z]:)[\\/][^\n]{1,200}$/.test(text)) {
    return new InputError(
      `${name} is a path, and the key's text is needed.`,
      "Give the file's content, or set ssh.key-file.",
    );
  }
  if (/PRIVATE\s*KEY/.test(text)) return damaged(name);
  return new InputError(
    `${name} is not a private key.`,
    'Give the whole text of a key file, such as ~/.ssh/id_ed25519.',
  );
}

/** Finds the key in text that has been through a clipboard, a secret store or a shell. Errors never quote it. */
export function unwrapKey(pasted: string, name: string): KeyText {
  // Dropping NULs undoes UTF-16, which is what PowerShell's ">" writes.
  const text = pasted
    .replaceAll('\0', '')
    .replace(/\\+[rn]/g, '\n')
    .trim();
  const [, kind, content] =
    /BEGIN\s*([A-Z]*?)\s*PRIVATE\s*KEY[-–—]+(.*?)[-–—]+\s*END\s*\1\s*PRIVATE\s*KEY/s.exec(text) ?? [];
  if (content !== undefined) {
    const headers = /Proc-Type:.*DEK-Info:\s*(DES[\w-]+,[\dA-F]{16}|[\w-]+,[\dA-F]{32})/is.exec(content);
    const body = Buffer.from(content.replace(headers?.[0] ?? '', '').replace(/\s/g, ''), 'base64');
    return { label: `${kind} PRIVATE KEY`.trim(), dekInfo: headers?.[1], body };
  }
  if (/^["']?[A-Za-z\d+/=\s]+["']?$/.test(text)) {
    const decoded = Buffer.from(text, 'base64');
    const inner = decoded.toString('latin1');
    if (inner.startsWith(OPENSSH_MAGIC)) return { label: 'OPENSSH PRIVATE KEY', body: decoded };
    if (/BEGIN| AAAA|PuTTY/.test(inner.replaceAll('\0', ''))) return unwrapKey(inner, name);
  }
  throw notAKey(text, name);
}
