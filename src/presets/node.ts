export const node = {
  // The runner's copy holds development packages, and addons built for the runner.
  exclude: ['node_modules/', '/.github'],
  tasks: {
    dependencies: {
      description: 'Install the production packages',
      dependencies: 'javascript',
      env: { NODE_ENV: 'production' },
    },
  },
  hooks: { update: ['dependencies'] },
};
