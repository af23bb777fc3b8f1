import { ACME } from './static.js';

const magento = '${{ vars.php }} bin/magento';

/** Runs commands when a status command exits with 2, which is how Magento says that there is work to do. */
const whenBehind = (status: string, ...commands: string[]) => [
  `status=0; ${magento} ${status} || status=$?`,
  `case $status in 0) ;; 2) ${commands.join('; ')} ;; *) exit $status ;; esac`,
];

// Magento only asks whether the flag exists. Its text tells our maintenance from a person's, which is theirs to end.
const FLAG = 'var/.maintenance.flag';
const enableMaintenance = [
  'cd ${{ paths.current }}',
  `echo slipway > ${FLAG}`,
  `${magento} maintenance:enable`,
  'exit 0',
];

export const magento2 = {
  exclude: ['/.github', '/node_modules', '/app/etc/env.php', '/generated/code', '/generated/metadata', '/var'],
  logs: ['var/log/*.log'],
  shared: {
    dirs: [
      'pub/media',
      'pub/sitemap',
      'pub/static/_cache',
      'var/backups',
      'var/export',
      'var/import',
      'var/import_history',
      'var/importexport',
      'var/log',
      'var/report',
      'var/session',
      'var/tmp',
    ],
    files: ['app/etc/env.php'],
  },
  writable: ['generated', 'pub/media', 'pub/static', 'var', 'var/log', 'var/report', 'var/session', 'var/tmp'],
  disposable: [
    '/generated',
    '/pub/static',
    '/var/cache',
    '/var/page_cache',
    '/var/view_preprocessed',
    '/var/composer_home',
    '/var/locks',
    '/var/.*',
    ACME,
  ],
  migrations: ['app/code/*/*/Setup/Patch/*'],
  vars: { php: 'php', locales: 'en_US' },
  tasks: {
    dependencies: { description: 'Install the Composer packages', dependencies: 'composer' },
    compile: { description: 'Generate the code for dependency injection', run: `${magento} setup:di:compile` },
    'static-content': {
      description: 'Build the static files for the languages in vars.locales',
      run: [
        'locales=${{ vars.locales }}',
        // One version on every node, so that their asset URLs agree.
        'version=$(printf %s "$SLIPWAY_RELEASE" | tr -cd 0-9 | cut -c1-14)',
        `${magento} setup:static-content:deploy -f --content-version="$version" $locales`,
      ].join('\n'),
    },
    'maintenance-on': {
      description: 'Put the live release into maintenance, if the database is about to change',
      run: [
        `if [ ! -d \${{ paths.current }} ] || [ -e \${{ paths.current }}/${FLAG} ]; then exit 0; fi`,
        ...whenBehind('setup:db:status', ...enableMaintenance),
        ...whenBehind('app:config:status', ...enableMaintenance),
      ].join('\n'),
    },
    migrations: {
      description: 'Import the configuration and upgrade the database, where they are behind',
      run: [
        ...whenBehind('app:config:status', `${magento} app:config:import --no-interaction`),
        ...whenBehind(
          'setup:db:status',
          `${magento} cache:clean config`,
          `${magento} setup:db-schema:upgrade --no-interaction`,
          `${magento} setup:db-data:upgrade --no-interaction`,
        ),
      ].join('\n'),
      once: true,
    },
    'maintenance-keep': {
      description: 'Leave the shop as open or as closed as it is, whichever release goes live',
      run: [
        'if [ ! -d ${{ paths.current }} ] || [ . -ef ${{ paths.current }} ]; then exit 0; fi',
        `for file in ${FLAG} var/.maintenance.ip; do`,
        '  if [ -L "$file" ]; then continue; fi',
        '  rm -f "$file"',
        '  if [ -e ${{ paths.current }}/"$file" ]; then mkdir -p var && cp ${{ paths.current }}/"$file" "$file"; fi',
        'done',
      ].join('\n'),
    },
    'maintenance-off': {
      description: 'End the maintenance that maintenance-on began',
      run: [
        `if grep -qs slipway \${{ paths.current }}/${FLAG}; then (cd \${{ paths.current }} && ${magento} maintenance:disable); fi`,
        `for flag in \${{ paths.root }}/releases/*/${FLAG}; do if grep -qs slipway "$flag"; then rm "$flag"; fi; done`,
      ].join('\n'),
    },
    'clear-cache': { description: 'Flush all caches', run: `${magento} cache:flush` },
  },
  hooks: {
    update: ['dependencies', 'compile', 'static-content'],
    migrate: ['maintenance-on', 'migrations'],
    'switch.before': ['maintenance-keep'],
    // Unlike migrate.failed, this fires after a cancellation too.
    'deploy.failed': ['maintenance-off'],
    // Only now does the live code fit the database again.
    'switch.after': ['clear-cache', 'maintenance-off'],
  },
};
