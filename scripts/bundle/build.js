import { spawnSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { nameChunks } from './chunks.js';
import { copyDependencies } from './dependencies.js';
import { licences } from './licences.js';
import { packageList } from './packages.js';

const NCC = 'node_modules/@vercel/ncc';
const entry = (name) => `import { ${name} } from './index.js';\n\nawait ${name}();\n`;

/**
 * The text of each file of dist/, by name.
 * Webpack numbers a module by its path and those of ncc's loaders, so all of them are copied to a folder that is
 * laid out alike on every machine.
 */
export async function build(root) {
  const stage = realpathSync(mkdtempSync(join(tmpdir(), 'slipway-bundle-')));
  const cwd = process.cwd();
  try {
    compile(root, join(stage, 'src'));
    wrapScripts(join(root, 'src'), join(stage, 'src'));
    cpSync(join(root, 'package.json'), join(stage, 'package.json'));
    const packages = copyDependencies(root, stage);
    const list = packageList(root, packages);
    cpSync(join(root, NCC), join(stage, NCC), { recursive: true });
    const ncc = createRequire(import.meta.url)(join(stage, NCC));
    process.chdir(stage);
    const bundle = await ncc(join(stage, 'src/index.js'), { cache: false, quiet: true, target: 'es2022' });

    const files = new Map([
      ...nameChunks(bundle),
      ['slipway.js', `#!/usr/bin/env node\n${entry('cli')}`],
      ['action-main.js', entry('action')],
      ['action-post.js', entry('post')],
      ['module-api.d.ts', readFileSync(join(stage, 'src/tasks/kinds/module-api.d.ts'), 'utf8')],
      ['licenses.txt', licences(packages)],
      ['packages.txt', list],
    ]);
    for (const [name, text] of files) inspect(name, text, [stage, realpathSync(join(root, 'node_modules'))]);
    return files;
  } finally {
    process.chdir(cwd);
    rmSync(stage, { recursive: true, force: true });
  }
}

/** ncc cannot load this TypeScript, so it is given JavaScript. */
function compile(root, outDir) {
  const tsc = [join(root, 'node_modules/typescript/bin/tsc'), '--declaration', '--outDir', outDir];
  if (spawnSync(process.execPath, tsc, { cwd: root, stdio: 'inherit' }).status !== 0) {
    throw new Error('The source does not compile.');
  }
}

/** Makes each .sh file a module that exports its text. A template literal keeps its lines readable in dist/. */
function wrapScripts(src, outDir) {
  for (const name of readdirSync(src, { recursive: true }).filter((file) => file.endsWith('.sh'))) {
    const text = readFileSync(join(src, name), 'utf8').replace(/\\|`|\$\{/g, '\\$&');
    mkdirSync(dirname(join(outDir, name)), { recursive: true });
    writeFileSync(join(outDir, name), `export default \`${text}\`;\n`);
  }
}

function inspect(name, text, localPaths) {
  if (!/^[\w.+-]+\.(js|json|txt|d\.ts)$/.test(name)) throw new Error(`ncc wants to ship ${name}, which is not code.`);
  const path = localPaths.find((local) => text.includes(local));
  if (path) throw new Error(`dist/${name} would hold the local path ${path}.`);
  if (name.endsWith('.d.ts') && /(from |import\()['"]\./.test(text)) {
    throw new Error(`dist/${name} would import a file that is not shipped.`);
  }
}
