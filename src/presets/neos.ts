import { ACME } from './static.js';

const flow = '${{ vars.php }} flow';

export const neos = {
  // The ! rule lets the production settings seed shared/, even where git ignores them.
  exclude: ['/.github', '/node_modules', '/Data', '/Web/_Resources', '!/Configuration/Production'],
  logs: ['Data/Logs/*.log'],
  shared: { dirs: ['Data/Logs', 'Data/Persistent', 'Configuration/Production'] },
  writable: ['Data', 'Data/Logs', 'Data/Persistent', 'Web/_Resources'],
  disposable: ['/Data/Temporary', '/Web/_Resources', ACME],
  migrations: ['Packages/*/*/Migrations/*', 'DistributionPackages/*/Migrations/*'],
  vars: { php: 'php' },
  env: { FLOW_CONTEXT: 'Production' },
  tasks: {
    dependencies: { description: 'Install the Composer packages', dependencies: 'composer' },
    migrations: { description: 'Migrate the database', run: `${flow} neos.flow:doctrine:migrate`, once: true },
    'publish-resources': { description: 'Publish the resources', run: `${flow} neos.flow:resource:publish` },
    'cache-warmup': { description: 'Build the caches', run: `${flow} neos.flow:cache:warmup` },
    'clear-cache': { description: 'Flush all caches', run: `${flow} neos.flow:cache:flush` },
  },
  hooks: { update: ['dependencies'], migrate: ['migrations'], finalize: ['publish-resources', 'cache-warmup'] },
};
