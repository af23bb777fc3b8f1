import type { TargetSettings } from '../manifest/model.js';
import { lines, type Script, sh, shellFile } from '../shell/quote.js';
import type { Facts } from './reply.js';
import text from './web-user.sh';

type WebKey = 'web' | 'web-name' | 'access' | 'access-listing';

export const WEB_USER = shellFile<WebKey>(text);

/** Those that run the application come first. A web server in front of PHP-FPM writes nothing. */
const PROGRAMS = [/^named$/, /php/, /^(apache2|httpd)$/, /^nginx$/];

/** Defines `say_access`. Looks for nobody where an ACL grants the access, or where `processes` run the application. */
export function findWebUsers({ writable, processes }: TargetSettings): Script<WebKey> {
  if (writable.mode === 'acl' || (!writable.user && processes.some(({ listen }) => listen))) return WEB_USER;
  return lines(WEB_USER, writable.user ? sh`say_web_user ${writable.user}` : sh`find_web_users /proc`);
}

/** The users that may run the application. Several pools of PHP-FPM can each have their own. */
export function webUsers(facts: Facts<WebKey>): { name: string; uid: string; groups: string[] }[] {
  const all = facts.all('web').map((line) => line.trim().split(/\s+/));
  const kind = PROGRAMS.find((pattern) => all.some(([program = '']) => pattern.test(program)));
  return all.flatMap(([program = '', uid = '', ...groups]) =>
    kind?.test(program) ? { name: facts.about('web-name', uid) || uid, uid, groups } : [],
  );
}

/** A warning of the writable paths to which none of those users can write. */
export function unwritableWarning(facts: Facts<WebKey>): { message: string; remedy: string } | undefined {
  const users = webUsers(facts);
  const listings = facts.all('access-listing').map((line) => line.split(/\s+/));
  const closed = facts.all('access').flatMap((path, index) => {
    const [mode = '', , owner, group = ''] = listings[index] ?? [];
    const bit = ({ uid, groups }: (typeof users)[number]) => (uid === owner ? 2 : groups.includes(group) ? 5 : 8);
    // What an ACL grants does not show in the mode.
    return mode.endsWith('+') || users.some((user) => mode[bit(user)] === 'w') ? [] : { path, group };
  });
  const [user] = users;
  if (!user || !closed[0]) return undefined;
  const paths = closed.map(({ path }) => path).join(', ');
  return {
    message: `The web server's user, ${user.name}, cannot write to ${paths}.`,
    remedy: `Set writable.mode to acl and writable.user to ${user.name}. Or, as root, run "usermod -aG ${closed[0].group} ${user.name}" and restart the web server. If the site runs as another user, name that in writable.user.`,
  };
}
