import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isMap } from '../manifest/schema/fields.js';
import type { PresetName } from '../presets/index.js';

export interface Detected {
  readonly preset: PresetName | undefined;
  /** The file or package that gave it away. */
  readonly evidence: string | undefined;
  /** The folder that a site generator builds into. */
  readonly source: string | undefined;
  /** Installs and builds the JavaScript, where package.json has a build script. */
  readonly build: string | undefined;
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
];

const NODE_SERVERS = [
  'express',
  'fastify',
  'koa',
  'hono',
  'next',
  'nuxt',
  '@nestjs/core',
  '@astrojs/node',
  '@sveltejs/adapter-node',
];

const SITE_GENERATORS: readonly [string, string][] = [
  ['@11ty/eleventy', '_site'],
  ['@docusaurus/core', 'build'],
  ['@sveltejs/adapter-static', 'build'],
  ['react-scripts', 'build'],
  ['gatsby', 'public'],
  ['astro', 'dist'],
  ['parcel', 'dist'],
  ['vite', 'dist'],
];

const BUILDS: readonly [string, string][] = [
  ['pnpm-lock.yaml', 'pnpm install --frozen-lockfile && pnpm run build'],
  ['yarn.lock', 'yarn install --frozen-lockfile && yarn run build'],
  ['package-lock.json', 'npm ci && npm run build'],
  ['package.json', 'npm install && npm run build'],
];

/** The keys of some maps in a JSON file. A file that is absent or broken tells nothing. */
function keysIn(file: string, ...maps: string[]): string[] {
  try {
    const json = JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, ''));
    return maps.flatMap((name) => (isMap(json[name]) ? Object.keys(json[name]) : []));
  } catch {
    return [];
  }
}

export function detect(workspace: string): Detected {
  const has = (path: string) => existsSync(join(workspace, path));
  const composer = keysIn(join(workspace, 'composer.json'), 'require');
  const packages = keysIn(join(workspace, 'package.json'), 'dependencies', 'devDependencies');
  const scripts = keysIn(join(workspace, 'package.json'), 'scripts');
  const build = scripts.includes('build') ? BUILDS.find(([file]) => has(file))?.[1] : undefined;
  const found = (preset?: PresetName, evidence?: string, source?: string) => ({ preset, evidence, source, build });

  for (const [pattern, preset] of COMPOSER_PACKAGES) {
    const name = composer.find((name) => pattern.test(name));
    if (name) return found(preset, `${name} in composer.json`);
  }
  const marker = MARKER_FILES.find(([file]) => has(file));
  if (marker) return found(marker[1], marker[0]);
  // Some other back end, whose package.json only builds its assets.
  if (['composer.json', 'Gemfile', 'manage.py', 'index.php'].some(has)) return found();
  const server = NODE_SERVERS.find((name) => packages.includes(name));
  if (server) return found('node', `${server} in package.json`);
  const generator = build && SITE_GENERATORS.find(([name]) => packages.includes(name));
  if (generator) return found('static', `${generator[0]} in package.json`, generator[1]);
  if (scripts.includes('start')) return found('node', 'the start script in package.json');
  const folder = ['.', 'public', 'dist', '_site'].find((name) => has(`${name}/index.html`));
  if (folder === '.') return found('static', 'index.html');
  return folder ? found('static', `${folder}/index.html`, folder) : found();
}
