import functions from './composer-packages.sh';

const branch = { required: true, help: 'the branch' };

function task(description: string, lines: string[], own: Record<string, object> = {}) {
  const args = { ...own, match: { help: "patterns, separated by spaces, in place of the stage's packages.match" } };
  const given = Object.keys(args).map((name) => [name.toUpperCase(), `\${{ args.${name} }}`]);
  return {
    description,
    local: [functions, 'find_packages', ...lines].join('\n'),
    cwd: '${{ app.source }}',
    args,
    env: { DIRTY: '', CREATE: '', ...Object.fromEntries(given) },
  };
}

/** For a workstation, where a team's own packages are git checkouts in the vendor folder. */
export const composerPackages = {
  tasks: {
    'packages-run': task('Run a command in each matching Composer package', ['each run_command'], {
      command: { required: true, help: 'a line for the shell' },
      dirty: { type: 'boolean', default: 'false', help: 'run it even where there is uncommitted work' },
    }),
    'packages-checkout': task('Check out a branch in the packages that have it', ['find_branch', 'each check_out'], {
      branch,
      create: { type: 'boolean', default: 'false', help: 'create it in the others' },
    }),
    'packages-merge': task(
      'Merge a branch into the current one, in the packages that have it',
      ['find_branch', 'refuse cannot_merge "On no branch" "Run packages-checkout first."', 'each merge'],
      { branch },
    ),
    'packages-update': task('Update the packages with Composer, and pull those that are on a branch', [
      'update',
      'each pull',
    ]),
  },
};
