import { readCheckout } from '../git/checkout.js';
import type { Strings } from '../manifest/model.js';
import { count } from '../report/plain.js';
import { type Finding, ok, problem, some, warning } from './finding.js';
import type { Git } from './git.js';

type Ask = (...args: string[]) => ReturnType<Git>;

/** What `init` writes. Someone who is still setting up checks these before committing them. */
const SET_UP = /(^|\/)slipway\.ya?ml$|^\.github\/workflows\/deploy\.yml$/;

async function uncommitted(git: Ask, status: string, strict: boolean): Promise<Finding> {
  const entries = status.split('\0').filter(Boolean);
  const paths = entries.map((entry) => entry.slice(3));
  if (paths.length === 0) return ok('uncommitted', 'Everything is committed.');
  if (!strict && entries.every((entry) => entry.startsWith('??'))) {
    const listing = await git('ls-files', '-z', '--others', '--exclude-standard', '--full-name', ':/');
    const files = listing?.split('\0').filter(Boolean);
    if (files?.every((file) => SET_UP.test(file)))
      return ok('uncommitted', `Everything is committed, but for Slipway's new files: ${some(files)}.`);
  }
  return problem(
    'uncommitted',
    `Not committed: ${some(paths)}.`,
    'Commit or stash the changes. Build output belongs in .gitignore.',
  );
}

/** The commits that a remote's refs point at now. Asking, unlike fetching, changes nothing here. */
async function remoteRefs(git: Ask, remote: string, ...patterns: string[]): Promise<Map<string, string> | undefined> {
  const listing = await git('ls-remote', '--', remote, ...patterns);
  if (listing === undefined) return undefined;
  return new Map([...listing.matchAll(/^(\w+)\t(.+)$/gm)].map(([, sha = '', ref = '']) => [ref, sha]));
}

async function againstUpstream(git: Ask, remote: string, ref: string): Promise<Finding[]> {
  const upstream = `${remote}/${ref.replace('refs/heads/', '')}`;
  const refs = await remoteRefs(git, remote, ref);
  const tip = refs?.get(ref);
  if (refs && !tip) return [problem('unpushed', `The branch ${upstream} does not exist.`, 'Run "git push".')];
  const fetched = tip !== undefined && (await git('cat-file', '-e', `${tip}^{commit}`)) !== undefined;
  const counts = await git('rev-list', '--left-right', '--count', `HEAD...${fetched ? tip : '@{upstream}'}`, '--');
  if (!counts) return [problem('unpushed', `git cannot compare this checkout with ${upstream}.`, 'Run "git fetch".')];
  const [ahead = 0, behind = 0] = counts.split('\t').map(Number);

  const pushed = ahead
    ? problem('unpushed', `Not pushed to ${upstream}: ${count(ahead, 'commit')}.`, 'Run "git push".')
    : ok('unpushed', `Everything is pushed to ${upstream}.`);
  if (behind || (tip && !fetched)) {
    return [pushed, problem('unpulled', `${upstream} has commits that this checkout lacks.`, 'Run "git pull".')];
  }
  if (refs) return [pushed, ok('unpulled', `Nothing new on ${upstream}.`)];
  return [
    pushed,
    warning(
      'unpulled',
      `The remote ${remote} did not answer, so only the last fetch was compared.`,
      'Check that "git fetch" works.',
    ),
  ];
}

/** Checks that the commit is pushed, when HEAD is detached or its branch has no upstream. */
async function onAnyRemote(git: Ask, head: string): Promise<Finding> {
  const pushed = ok('unpushed', `The commit ${head.slice(0, 7)} is on a remote.`);
  if (await git('for-each-ref', '--count=1', '--contains', head, 'refs/remotes')) return pushed;
  // The one commit of a shallow checkout has been fetched: any made here would have a parent.
  const shallow = (await git('rev-parse', '--is-shallow-repository')) === 'true';
  if (shallow && (await git('rev-list', '--count', head, '--')) === '1') return pushed;
  const remotes = (await git('remote'))?.match(/.+/g) ?? [];
  for (const remote of remotes) {
    if ([...((await remoteRefs(git, remote))?.values() ?? [])].includes(head)) return pushed;
  }
  return problem(
    'unpushed',
    `The commit ${head.slice(0, 7)} was not found on any remote.`,
    remotes[0] ? `Push it: "git push --set-upstream ${remotes[0]} HEAD".` : 'Add one with "git remote add", and push.',
  );
}

async function againstRemote(git: Ask, head: string, environment: Strings): Promise<Finding[]> {
  const inWorkflow = environment.GITHUB_ACTIONS === 'true';
  // A workflow deploys the commit it was started for. Newer ones get runs of their own.
  if (inWorkflow && head === environment.GITHUB_SHA)
    return [ok('unpushed', 'This is the commit that the workflow was started for.')];
  const branch = inWorkflow ? undefined : await git('symbolic-ref', '--quiet', 'HEAD');
  const upstream =
    branch && (await git('for-each-ref', '--format=%(upstream:remotename)%00%(upstream:remoteref)', branch));
  const [remote, ref] = upstream?.split('\0') ?? [];
  return remote && ref && remote !== '.' ? againstUpstream(git, remote, ref) : [await onAnyRemote(git, head)];
}

/** Whether what is in the folder is what the team has. `strict` makes no allowance for a project that is being set up. */
export async function checkRepository(
  folder: string,
  anyGit: Git,
  environment: Strings,
  strict: boolean,
): Promise<Finding[]> {
  const git: Ask = (...args) => anyGit(folder, ...args);
  const [head, status] = await Promise.all([
    git('rev-parse', '--verify', 'HEAD'),
    git('status', '--porcelain', '-z', '--no-renames', '--untracked-files=normal'),
  ]);
  if (!head || status === undefined) {
    const { failure } = await readCheckout(folder, environment);
    if (failure) return [problem('repository', failure.message, failure.remedy ?? '')];
    return [
      warning(
        'repository',
        'git finds no commit here, so nothing was compared with one.',
        'Run Slipway in a git checkout. "git status" says what is wrong.',
      ),
    ];
  }
  const committed = await uncommitted(git, status, strict);
  const settingUp = !strict && environment.GITHUB_ACTIONS !== 'true' && (await git('remote')) === '';
  if (settingUp) return [committed, ok('unpushed', 'There is no remote to push to yet.')];
  return [committed, ...(await againstRemote(git, head, environment))];
}
