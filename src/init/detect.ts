import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isMap } from '../manifest/schema/fields.js';
import type { PresetName } from '../presets/index.js';

interface Detected {
  readonly preset: PresetName | undefined;
  /** The file or package that gave it away. */
  readonly evidence: string | undefined;
  /** The folder that a site generator builds into. */
  readonly source: string | undefined;
}

/** Systems built on a framework come before that framework. */
const COMPOSER_PACKAGES: readonly [RegExp, PresetName][] = [
  [/^(magento|mage-os)\/(product-\w+-edition|magento2-base)$/, 'magento2'],
  [/^typo3\/(cms-core|minimal)$/, 'typo3'],
  [/^neos\/(neos|flow)$/, 'neos'],
  [/^laravel\/framework$/, 'laravel'],
  [/^symfony\/(framework-bundle|symfony)$/, 'symfony'],
];

const MARKER_FILES: readonly [string, PresetName][] = [
  ['bin/magento', 'magento2'],
  ['artisan', 'laravel'],
  ['wp-load.php', 'wordpress'],
  ['wp-config.php', 'wordpress'],
  ['wp-content', 'wordpress'],
  ['bin/rails', 'rails'],
  ['config/application.rb', 'rails'],
  ['manage.py', 'django'],
];

const NODE_SERVERS = [
  'express',
  'fastify',
  'koa',
  'hono',
  'nuxt',
  '@nestjs/core',
  '@astrojs/node',
  '@sveltejs/adapter-node',
];

/** Site generators and their output folders. Several are built on Vite, but have a folder of their own. */
const SITE_GENERATORS: readonly [string, string][] = [
  ['@11ty/eleventy', '_site'],
  ['@docusaurus/core', 'build'],
  ['@sveltejs/adapter-static', 'build'],
  ['react-scripts', 'build'],
  ['gatsby', 'public'],
  ['astro', 'dist'],
  ['parcel', 'dist'],
];

/** A file's text. A missing file counts as empty. */
export function textOf(folder: string, name: string): string {
  try {
    return readFileSync(join(folder, name), 'utf8').replace(/^\uFEFF/, '');
  } catch {
    return '';
  }
}

/** The keys of some maps in a JSON file. A broken file has none. */
function keysIn(folder: string, name: string, ...maps: string[]): string[] {
  try {
    const json = JSON.parse(textOf(folder, name));
    return maps.flatMap((map) => (isMap(json[map]) ? Object.keys(json[map]) : []));
  } catch {
    return [];
  }
}

export const packagesIn = (folder: string) => keysIn(folder, 'package.json', 'dependencies', 'devDependencies');
export const scriptsIn = (folder: string) => keysIn(folder, 'package.json', 'scripts');

export function detect(workspace: string): Detected {
  const has = (path: string) => existsSync(join(workspace, path));
  const composer = keysIn(workspace, 'composer.json', 'require');
  const [packages, scripts] = [packagesIn(workspace), scriptsIn(workspace)];
  const found = (preset?: PresetName, evidence?: string, source?: string) => ({ preset, evidence, source });

  for (const [pattern, preset] of COMPOSER_PACKAGES) {
    const name = composer.find((name) => pattern.test(name));
    if (name) return found(preset, `${name} in composer.json`);
  }
  // Flask applications have had a manage.py too.
  const isOther = (file: string) => file === 'manage.py' && !/django/i.test(textOf(workspace, file));
  const marker = MARKER_FILES.find(([file]) => has(file) && !isOther(file));
  if (marker) return found(marker[1], marker[0]);
  // These files mean another back end, whose package.json only builds its assets.
  if (['composer.json', 'Gemfile', 'manage.py', 'index.php'].some(has)) return found();
  const server = NODE_SERVERS.find((name) => packages.includes(name));
  if (server) return found('node', `${server} in package.json`);
  if (packages.includes('next')) {
    const config = ['js', 'mjs', 'ts'].map((type) => textOf(workspace, `next.config.${type}`)).join();
    const isExport = /^[^/\n]*\boutput: *["']export["']/m.test(config);
    return isExport ? found('static', 'a static export of Next.js', 'out') : found('next', 'next in package.json');
  }
  if (scripts.includes('build')) {
    const generator = SITE_GENERATORS.find(([name]) => packages.includes(name));
    if (generator) return found('static', `${generator[0]} in package.json`, generator[1]);
    if (packages.includes('vite')) return found('vite', 'vite in package.json');
  }
  if (scripts.includes('start')) return found('node', 'the start script in package.json');
  const folder = ['.', 'public', 'dist', '_site'].find((name) => has(`${name}/index.html`));
  if (folder === '.') return found('static', 'index.html');
  return folder ? found('static', `${folder}/index.html`, folder) : found();
}
