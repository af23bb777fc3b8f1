import { createHash } from 'node:crypto';
import type { Target } from '../../release/target.js';
import { lines, type Script, sh, shellFile } from '../../shell/quote.js';
import type { Address } from '../repository/address.js';
import { CACHE, Client, OR_REFUSED } from '../repository/client.js';
import gitText from './git.sh';

const HELPER = '!f() { printf "username=%s\\npassword=%s\\n" "$SLIPWAY_GIT_USER" "$SLIPWAY_GIT_PASSWORD"; }; f';

export function gitClient(target: Target, signal: AbortSignal, failure: string): Client {
  return new Client('git', target, signal, [
    failure,
    'The node fetches by itself, so the commit must be pushed, and the node needs access: a deploy key and the ' +
      "server's host key in its ~/.ssh, ssh.forward-agent, or a token in an https URL.",
  ]);
}

/** Defines `remote`, a git that never prompts, and that gives the login to the repository's own server only. */
export function defineRemote({ url, login }: Address): Script {
  const origin = /^\w+:\/\/[^/]*/.exec(url)?.[0];
  // The empty helper switches off the node's own, which might store the password.
  const helpers = login ? ['-c', `credential.${origin}.helper=`, '-c', `credential.${origin}.helper=${HELPER}`] : [];
  return lines(
    login && sh`export SLIPWAY_GIT_USER=${login.user} SLIPWAY_GIT_PASSWORD=${login.password}`,
    sh`export GIT_TERMINAL_PROMPT=0 GIT_HTTP_LOW_SPEED_LIMIT=1 GIT_HTTP_LOW_SPEED_TIME=300
    remote() { git ${helpers} -c gc.autoDetach=false "$@"; }`,
  );
}

export const ENTER_CACHE = lines(CACHE, shellFile(gitText));

/** Brings a commit into the cache. */
export function fetchCommit(url: string, commit: string): Script {
  const refs = `refs/slipway/${createHash('sha256').update(url).digest('hex').slice(0, 16)}`;
  return sh`fetch_commit ${[url, commit, refs]} ${OR_REFUSED}`;
}
