import { posix } from 'node:path';
import { SlipwayError } from '../errors.js';
import { sh } from '../shell/quote.js';
import type { Facts } from './reply.js';

/** For what `refuse_closed` in deploy-path.sh found: a folder of the deploy path to which the user cannot write. */
export function closedError(
  root: string,
  facts: Facts<'closed' | 'closed-listing' | 'path-listing' | 'user' | 'groups' | 'used'>,
): SlipwayError {
  const user = facts.get('user') ?? '';
  const folder = posix.join(root, facts.get('closed') ?? '.');
  const [mode, , owner] = facts.get('closed-listing')?.split(/\s+/) ?? [];
  const [, , , group = ''] = facts.get('path-listing')?.split(/\s+/) ?? [];
  const message = `${user} cannot write to ${folder}, which belongs to ${owner} and has the mode ${mode}.`;
  if (owner === user) {
    return new SlipwayError(message, `Unless the disk is read-only, run: ${sh`chmod u+rwx ${folder}`.text}`);
  }
  // Nothing in shared/ is touched, and no file of a release: their owner or group may be how the web server gets in.
  const folders = sh`cd ${root} && find . -path './shared/*' -prune -o -type d`;
  if (!facts.get('used') || ['root', 'wheel'].includes(group)) {
    const own = facts.get('used')
      ? sh`${folders} -exec chown ${user} {} + && chown -R ${user} .slipway`
      : sh`chown ${user} ${folder}`;
    return new SlipwayError(message, `As root, run: ${own.text}`);
  }
  const join = facts.get('groups')?.split(' ').includes(group) ? [] : sh`usermod -aG ${group} ${user} && `;
  const open = sh`${join}${folders} -exec chgrp ${group} {} + -exec chmod g+rwxs {} + && chgrp -R ${group} .slipway && chmod -R g+rwX .slipway`;
  return new SlipwayError(message, `To let the group ${group} deploy there, run as root: ${open.text}`);
}
