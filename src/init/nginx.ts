import type { PresetName } from '../presets/index.js';

interface ServerPlan {
  readonly preset: PresetName | undefined;
  /** The deploy path, absolute. */
  readonly path: string;
  readonly url: string | undefined;
  /** Where the process `web` listens. */
  readonly port: number | undefined;
}

/** The folder in a release that is public. */
export const WEB_ROOTS: Partial<Record<PresetName, string>> = {
  laravel: 'public',
  symfony: 'public',
  typo3: 'public',
  rails: 'public',
  neos: 'Web',
  magento2: 'pub',
};

const word = (text: string) => (/^[\w/.:-]+$/.test(text) ? text : JSON.stringify(text));
const location = (match: string, ...lines: string[]) =>
  lines.length === 1
    ? [`location ${match} { ${lines[0]} }`]
    : [`location ${match} {`, ...lines.map((line) => `    ${line}`), '}'];

const NO_DOT_FILES = location(String.raw`~ /\.(?!well-known/)`, 'return 404;');
const FOR_EVER = 'expires max;';

// With $realpath_root, PHP sees each release under its own name, and opcache cannot serve an old one.
const PHP = [
  'include fastcgi_params;',
  'fastcgi_param SCRIPT_FILENAME $realpath_root$fastcgi_script_name;',
  'fastcgi_param DOCUMENT_ROOT $realpath_root;',
  'fastcgi_pass unix:/run/php/php-fpm.sock;',
];

function directives({ preset, path, port }: ServerPlan): string[] | undefined {
  const live = (inner?: string) => word([path, 'current', inner].filter(Boolean).join('/'));
  const root = `root ${live(preset && WEB_ROOTS[preset])};`;
  const proxy = location(
    '/',
    `proxy_pass ${word(port ? `http://127.0.0.1:${port}` : `http://unix:${path}/current/.run/web.sock`)};`,
    'proxy_set_header Host $host;',
    'proxy_set_header X-Forwarded-For $remote_addr;',
    'proxy_set_header X-Forwarded-Proto $scheme;',
  );
  switch (preset) {
    case 'static':
      return [root, ...location('/', 'try_files $uri $uri.html $uri/ =404;'), ...NO_DOT_FILES];
    case 'vite':
      return [
        root,
        ...location('/', 'expires -1;', 'try_files $uri $uri/ /index.html;'),
        ...location('/assets/', FOR_EVER),
        ...NO_DOT_FILES,
      ];
    case 'node':
      return proxy;
    case 'next':
      return [...proxy, ...location('/_next/static/', `alias ${live('.next/static/')};`, FOR_EVER)];
    case 'django':
      return [
        ...proxy,
        ...location('/static/', `alias ${live('staticfiles/')};`),
        ...location('/media/', `alias ${live('media/')};`),
      ];
    case 'laravel':
    case 'symfony':
      return [
        root,
        ...location('/', 'try_files $uri /index.php$is_args$args;'),
        ...location('= /index.php', ...PHP),
        ...location(String.raw`~ \.php$`, 'return 404;'),
        ...NO_DOT_FILES,
      ];
    case 'wordpress':
      return [
        root,
        'index index.php;',
        ...location('/', 'try_files $uri $uri/ /index.php$is_args$args;'),
        ...NO_DOT_FILES,
        ...location(String.raw`~ ^/wp-content/uploads/.*\.php$`, 'return 404;'),
        ...location(String.raw`~ \.php$`, 'try_files $uri =404;', ...PHP),
      ];
    default:
      // The other frameworks come with a long configuration of their own.
      return undefined;
  }
}

export function nginxBlock(plan: ServerPlan): string | undefined {
  const own = directives(plan);
  const name = plan.url && URL.canParse(plan.url) ? new URL(plan.url).hostname : 'example.com';
  return (
    own && ['server {', ...['listen 80;', `server_name ${name};`, ...own].map((line) => `    ${line}`), '}'].join('\n')
  );
}
