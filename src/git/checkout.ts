import { asSlipwayError, type SlipwayError } from '../errors.js';
import type { Strings } from '../strings.js';
import { askGit } from './ask.js';

/** A pull request, and its head. */
export interface Merged {
  readonly number: number;
  readonly commit: string;
}

/** The commit that is being deployed. Outside a git checkout, and outside a workflow, nothing is known. */
export interface Checkout {
  readonly sha: string | undefined;
  readonly branch: string | undefined;
  /** The one that the workflow was started for. */
  readonly tag?: string | undefined;
  /** What has been merged into `sha`, for a stage with `merge`. */
  readonly merged?: Merged[] | undefined;
  /** The commit's subject line. */
  readonly message: string | undefined;
  /** Such as `https://github.com/owner/name`, for links. */
  readonly repositoryUrl: string | undefined;
  /** Whether `sha` comes from git. Without a repository, it is only the commit that the workflow was started for. */
  readonly fromGit: boolean;
  /** Whether it is a temporary worktree, which holds nothing but commits. */
  readonly temporary?: boolean | undefined;
  /** Why git could not read it. Then nothing is known and no release is made, but a rollback still works. */
  readonly failure?: SlipwayError | undefined;
}

/** The web address of a remote, without the credentials that its URL may hold. */
function webUrl(remote: string): string | undefined {
  const web = /^(https?):\/\/(?:[^/]*@)?([^/]+)\/(.+?)(?:\.git)?\/?$/.exec(remote);
  if (web) return `${web[1]}://${web[2]}/${web[3]}`;
  const ssh = /^(?:ssh:\/\/(?:[^/]*@)?([^/:]+)(?::\d+)?\/|[^/@]+@([^/:]+):\/?)(.+?)(?:\.git)?\/?$/.exec(remote);
  return ssh ? `https://${ssh[1] ?? ssh[2]}/${ssh[3]}` : undefined;
}

/** What is checked out counts. A workflow's own commit and ref are used only where they describe it. */
export async function readCheckout(workspace: string, env: Strings): Promise<Checkout> {
  const git = async (...args: string[]) => (await askGit(workspace, args, env)) ?? [];
  const own = env.GITHUB_REPOSITORY && `${env.GITHUB_SERVER_URL || 'https://github.com'}/${env.GITHUB_REPOSITORY}`;
  try {
    const [[head, message], [attached], [remote = '']] = await Promise.all([
      git('log', '-1', '--no-show-signature', '--encoding=UTF-8', '--format=%H%n%s', 'HEAD', '--').catch(
        async (error) => {
          // A repository without a commit has no HEAD to show, which is no failure.
          if ((await git('rev-parse', '--quiet', '--verify', 'HEAD')).length > 0) throw error;
          return [];
        },
      ),
      git('symbolic-ref', '--quiet', 'HEAD'),
      own ? [own] : git('config', '--get', 'remote.origin.url'),
    ]);
    const sha = head || env.GITHUB_SHA || undefined;
    const [, kind, name] = (sha === env.GITHUB_SHA && /^refs\/(\w+)\/(.+)$/.exec(env.GITHUB_REF ?? '')) || [];
    const [tag, onBranch] = [kind === 'tags' ? name : undefined, attached?.replace('refs/heads/', '')];
    const branch = kind === 'heads' ? name : kind === 'pull' ? undefined : onBranch;
    return { sha, branch, tag, message, repositoryUrl: webUrl(remote), fromGit: Boolean(head) };
  } catch (error) {
    const unknown = { sha: undefined, branch: undefined, message: undefined, fromGit: false };
    return { ...unknown, repositoryUrl: webUrl(own || ''), failure: asSlipwayError(error) };
  }
}
