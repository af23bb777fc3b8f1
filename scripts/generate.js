// Writes slipway.schema.json and docs/reference.md from the manifest's schema. With --check, fails if they are stale.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const ROOT = new URL('..', import.meta.url);

// Node 20 cannot load the TypeScript that the generators import.
async function load(path) {
  const dir = mkdtempSync(join(tmpdir(), 'slipway-generate-'));
  const outfile = join(dir, 'bundle.mjs');
  try {
    await build({
      entryPoints: [fileURLToPath(new URL(path, ROOT))],
      bundle: true,
      format: 'esm',
      platform: 'node',
      loader: { '.sh': 'text' },
      outfile,
    });
    return await import(pathToFileURL(outfile));
  } finally {
    rmSync(dir, { recursive: true });
  }
}

const { FILES } = await load('scripts/generate/files.js');
for (const [name, text] of Object.entries(FILES)) {
  const file = new URL(name, ROOT);
  if (!process.argv.includes('--check')) writeFileSync(file, text);
  else if (!existsSync(file) || readFileSync(file, 'utf8') !== text) {
    console.error(`${name} does not match the schema in src/manifest/. Run: npm run generate`);
    process.exitCode = 1;
  }
}
