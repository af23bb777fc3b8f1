import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The private folder of one connection: its sockets, logs, scripts and public keys. */
export class Folder {
  // A socket's path holds about 100 bytes, and ssh reads quotes, spaces and % in the paths that it is given.
  readonly path = mkdtempSync(join(/^[\w./+-]{1,60}$/.test(tmpdir()) ? tmpdir() : '/tmp', 'slipway-'));

  file(name: string): string {
    return join(this.path, name);
  }

  write(name: string, text: string, mode = 0o600): string {
    writeFileSync(this.file(name), text, { mode });
    return this.file(name);
  }

  read(name: string): string {
    try {
      return readFileSync(this.file(name), 'utf8').replaceAll('\r', '');
    } catch {
      return '';
    }
  }

  remove(name = ''): void {
    try {
      rmSync(this.file(name), { recursive: true, force: true });
    } catch {
      // An ssh has just opened its log there. master.sh removes the folder too.
    }
  }
}
