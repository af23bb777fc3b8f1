import { createHash } from 'node:crypto';
import type { Target } from '../../release/target.js';
import { lines, type Script, sh } from '../../shell/quote.js';
import type { Address } from '../repository/address.js';
import { Client, MAKE_CACHE, OR_REFUSED } from '../repository/client.js';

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

/** One bare repository holds the objects of the project and of its submodules, and the name of no remote. */
export const ENTER_CACHE = sh`${MAKE_CACHE}
  export GIT_DIR="$PWD/.slipway/cache/git"
  git init --quiet --bare --template=
  # We hold the deploy lock, so any lock of git's was left by a run that was killed.
  find "$GIT_DIR" -name objects -prune -o -name '*.lock' -exec rm -f {} +`;

function refsOf(url: string): string {
  return `refs/slipway/${createHash('sha256').update(url).digest('hex').slice(0, 16)}`;
}

/** Brings a commit into the cache. Not every server hands one out by its id, and none by a short id. */
export function fetchCommit(url: string, commit: string): Script {
  const refs = refsOf(url);
  const fetch = sh`remote fetch --quiet --no-tags --no-recurse-submodules`;
  return sh`
    if [ "$(git rev-parse --quiet --verify ${`${refs}/last`})" != ${commit} ]; then
      ${fetch} -- ${url} ${`+${commit}:${refs}/last`} 2>/dev/null ||
        ${fetch} --prune -- ${url} ${[`+refs/heads/*:${refs}/heads/*`, `+refs/tags/*:${refs}/tags/*`]} ${OR_REFUSED}
      git cat-file -e ${`${commit}^{commit}`} ${OR_REFUSED}
    fi`;
}
