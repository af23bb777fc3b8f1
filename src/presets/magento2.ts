const magento = '${{ vars.php }} bin/magento';

/** Runs commands when a status command exits with 2, which is how Magento says that there is work to do. */
const whenBehind = (status: string, ...commands: string[]) => [
  `status=0; ${magento} ${status} || status=$?`,
  `case $status in 0) ;; 2) ${commands.join('; ')} ;; *) exit $status ;; esac`,
];

// The mark tells our maintenance from one that a person began, which is theirs to end.
const MARK = 'var/.maintenance.slipway';
const enableMaintenance = ['cd ${{ paths.current }}', `touch ${MARK}`, `${magento} maintenance:enable`, 'exit 0'];

export const magento2 = {
  exclude: ['/.github', '/node_modules', '/app/etc/env.php', '/generated/code', '/generated/metadata', '/var'],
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
        'if [ ! -d ${{ paths.current }} ] || [ -e ${{ paths.current }}/var/.maintenance.flag ]; then exit 0; fi',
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
    'maintenance-off': {
      description: 'End the maintenance that maintenance-on began',
      run: [
        `if [ ! -e \${{ paths.current }}/${MARK} ]; then exit 0; fi`,
        'cd ${{ paths.current }}',
        `${magento} maintenance:disable`,
        `rm ${MARK}`,
      ].join('\n'),
    },
    'clear-cache': { description: 'Flush all caches', run: `${magento} cache:flush` },
  },
  hooks: {
    update: ['dependencies', 'compile', 'static-content'],
    migrate: ['maintenance-on', 'migrations', 'maintenance-off'],
    // Unlike migrate.failed, this fires after a cancellation too.
    'deploy.failed': ['maintenance-off'],
    'switch.after': ['clear-cache'],
  },
};
