import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Strings } from '../manifest/model.js';

/** Never on Windows, where its name would end in .exe. */
export function isOnPath(program: string, { PATH = '' }: Strings): boolean {
  return PATH.split(delimiter).some((folder) => existsSync(join(folder, program)));
}
