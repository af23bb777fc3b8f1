import { posix } from 'node:path';
import { InputError, SlipwayError } from '../../errors.js';
import type { TaskOf } from '../../manifest/task.js';
import { lines, path, type Script, sh } from '../../shell/quote.js';
import type { Call, Kind } from '../kind.js';

type Task = TaskOf<'service'>;

const APACHE = ['apache2', 'httpd', 'apache24'];
const FOUND = 'slipway-service';

/** Sets the positional parameters to the names that a service goes by, likeliest first. */
function candidates(name: string, php: string): Script {
  if (name === 'apache' || APACHE.includes(name)) return sh`set -- ${[...new Set([name, ...APACHE])]}`;
  if (name !== 'php-fpm') return sh`set -- ${name}`;
  return sh`v=$(${path(php)} -r 'echo PHP_MAJOR_VERSION, ".", PHP_MINOR_VERSION;' 2>/dev/null) || v=
    set -- "php$v-fpm" php-fpm "php-fpm\${v%.*}\${v#*.}" php_fpm`;
}

/** Each prints the manager, its program and the service's name. None needs root. */
const LOOKUPS = {
  systemd: sh`for name; do
    case $name in /*) continue ;; esac
    state=$(systemctl show --property=LoadState -- "$name" 2>/dev/null) || state=
    if [ "$state" = LoadState=loaded ]; then found systemd "$(command -v systemctl)" "$name"; fi
  done`,
  init: sh`for name; do
    for script in "/etc/init.d/$name" "/usr/local/etc/rc.d/$name" "$name"; do
      case $script in /*) if [ -f "$script" ]; then found init "$script" "$name"; fi ;; esac
    done
  done`,
  supervisor: sh`if program=$(command -v supervisorctl); then found supervisor "$program" "$1"; fi`,
};

/** The words of the one command that does it. */
async function commandFor(service: string, task: Task, call: Call): Promise<string[]> {
  if (!/^[^-\s]/.test(service)) throw new InputError(`"${service}" is not the name of a service.`);
  const lookup = lines(
    sh`found() { printf '%s\n' ${FOUND} "$@"; exit 0; }`,
    candidates(service, call.target.vars.php ?? 'php'),
    ...(task.via === 'auto' ? Object.values(LOOKUPS) : [LOOKUPS[task.via]]),
  );
  const { stdout } = await call.remote(lookup, { sudo: false, cwd: '/', capture: true, quiet: true });
  const [manager, program, name] = stdout.split(`${FOUND}\n`)[1]?.split('\n') ?? [];
  if (!program || !name) {
    const what = { auto: 'systemd unit, init script or supervisorctl', systemd: 'systemd unit', init: 'init script' };
    throw new SlipwayError(
      `Found no ${task.via === 'supervisor' ? 'supervisorctl' : what[task.via]} for the service ${service}.`,
      'Check its name on the node, or use `roles` to leave out the nodes that do not have it.',
    );
  }
  if (manager === 'systemd') return [program, task.verb, name];
  if (manager === 'init') return [program, task.verb];
  const config = task.supervisorConfig === undefined ? [] : ['-c', call.render(task.supervisorConfig)];
  // `supervisorctl reload` would restart supervisord itself, and every program with it.
  return [program, ...config, task.verb === 'reload' ? 'restart' : task.verb, name];
}

/** Only the command goes through sudo, not a shell, so that a sudoers rule for that command is enough. */
async function control(command: string[], task: Task, call: Call): Promise<void> {
  const user = task.sudo === undefined ? undefined : call.render(task.sudo);
  const run = (script: Script) => call.remote(script, { sudo: false, cwd: '/', allowFailure: true });
  const shown = [posix.basename(command[0] ?? ''), ...command.slice(1)].join(' ');
  call.reporter.output(call.label, user === undefined ? shown : `sudo ${shown}`);

  const { status } = await run(user === undefined ? sh`${command}` : sh`sudo -n -u ${user} -- ${command}`);
  if (status === 0) return;
  const failed = `${shown} failed with status ${status}.`;
  if (user === undefined) throw new SlipwayError(failed, 'If it needs root, add `sudo: root` to the task.');
  if (status === 127) throw new SlipwayError(failed, 'Check that sudo is installed on the node.');

  const words = command.map((word) => word.replace(/[,:=\\*?[\]\s]/g, '\\$&'));
  const rule = `${call.target.node.ssh.user ?? 'USER'} ALL=(${user}) NOPASSWD: ${words.join(' ')}`;
  const listed = await run(sh`sudo -n -l -u ${user} -- ${command} >/dev/null 2>&1`);
  if (listed.status !== 0) {
    throw new SlipwayError(`sudo does not allow ${shown} without a password.`, `Add this with visudo: ${rule}`);
  }
  // sudo also lists a command that needs a password, as soon as any other needs none.
  throw new SlipwayError(failed, status === 1 ? `If sudo wants a password, add this with visudo: ${rule}` : undefined);
}

export const service: Kind<Task> = {
  where: () => 'node',

  describe: (task, call) =>
    `${task.verb} ${task.services.map((name) => call.render(name)).join(', ')}` +
    (task.via === 'auto' ? '' : ` through ${task.via}`),

  async run(task, call) {
    for (const name of task.services) await control(await commandFor(call.render(name), task, call), task, call);
    return undefined;
  },
};
