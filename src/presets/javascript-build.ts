/** Builds on the runner, once for all nodes. Two tasks and not `steps`, whose parts would run again for each node. */
export const buildTasks = (options: { readonly cwd?: string } = {}) => ({
  'build-dependencies': {
    description: 'Install the packages for the build',
    dependencies: 'javascript',
    on: 'runner',
    dev: true,
    ...options,
  },
  build: {
    description: 'Run the build script',
    // npm can run it whoever installed the packages, unless they are in Yarn's own format.
    local: 'if [ -f .pnp.cjs ]; then yarn run build; else npm run build; fi',
    ...options,
  },
});

export const BUILD = ['build-dependencies', 'build'];
