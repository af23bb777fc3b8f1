import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

// The bundle is an ES module, which has no __dirname, and ssh2 reads it while it loads.
Object.assign(globalThis, { __dirname: dirname(fileURLToPath(import.meta.url)) });
