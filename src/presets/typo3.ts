import { ACME } from './static.js';

const typo3Console = '${{ vars.php }} vendor/bin/typo3';

export const typo3 = {
  // The ! rule lets settings.php seed shared/, even where git ignores it.
  exclude: [
    '/.github',
    '/node_modules',
    '/public/fileadmin',
    '/public/typo3temp',
    '/var',
    '!/config/system/settings.php',
  ],
  logs: ['var/log/*.log'],
  shared: {
    dirs: ['public/fileadmin', 'public/typo3temp/assets', 'var/lock', 'var/log', 'var/session', 'var/spool'],
    files: ['config/system/settings.php'],
  },
  writable: ['public/fileadmin', 'public/typo3temp/assets', 'var', 'var/lock', 'var/log', 'var/session', 'var/spool'],
  disposable: ['/var/cache', '/var/charset', '/var/labels', '/var/transient', '/public/typo3temp', ACME],
  vars: { php: 'php' },
  env: { TYPO3_CONTEXT: 'Production' },
  tasks: {
    dependencies: { description: 'Install the Composer packages', dependencies: 'composer' },
    migrations: {
      description: 'Set up the extensions and their tables',
      run: `${typo3Console} extension:setup`,
      once: true,
    },
    'language-update': { description: 'Fetch the language packs', run: `${typo3Console} language:update` },
    'clear-cache': { description: 'Flush all caches', run: `${typo3Console} cache:flush` },
    'cache-warmup': { description: 'Build the system caches', run: `${typo3Console} cache:warmup --group system` },
  },
  hooks: {
    update: ['dependencies'],
    migrate: ['migrations'],
    finalize: ['language-update'],
    // The page caches are in the database, where the old release fills them until the switch.
    'switch.after': ['clear-cache', 'cache-warmup'],
  },
};
