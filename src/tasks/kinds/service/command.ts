import { InputError, SlipwayError } from '../../../errors.js';
import type { TaskOf } from '../../../manifest/task.js';
import { lines, path, sh, shellFile } from '../../../shell/quote.js';
import type { Call } from '../../kind.js';
import find from './find.sh';

type Task = TaskOf<'service'>;

const APACHE = ['apache2', 'httpd', 'apache24'];

const MISSING: Record<Task['via'], [what: string, remedy?: string]> = {
  auto: ['systemd unit, init script or supervisorctl'],
  systemd: ['systemd unit'],
  'systemd-user': ['systemd user unit', 'Check its name, and that the user lingers: sudo loginctl enable-linger USER'],
  init: ['init script'],
  supervisor: ['supervisorctl'],
  pm2: ['pm2', 'If it works when you log in, as under nvm, add its folder to path-prefix.'],
  signal: ['process id', 'Check that it runs, and that the deploy user can read its pid file.'],
};

function missing(service: string, { via }: Task): SlipwayError {
  const [what, remedy] = MISSING[via];
  return new SlipwayError(
    `Found no ${what} for the service ${service}.`,
    remedy ?? 'Check its name on the node, or use `roles` to leave out the nodes that do not have it.',
  );
}

/** Asks the node what manages a service, and gives the words of the one command that does the task's verb. */
export async function commandFor(service: string, task: Task, call: Call): Promise<string[]> {
  if (!/^[^-\s]/.test(service)) throw new InputError(`"${service}" is not the name of a service.`);
  if (task.via === 'systemd-user' && task.sudo !== undefined) {
    throw new InputError("`via: systemd-user` manages the login user's own units.", 'Remove `sudo`.');
  }
  const isApache = task.via !== 'pm2' && (service === 'apache' || APACHE.includes(service));
  const names = task.via === 'signal' ? path(service) : [...new Set([service, ...(isApache ? APACHE : [])])];
  const lookup = lines(sh`set -- ${task.via} ${path(call.target.vars.php ?? 'php')} ${names}`, shellFile(find));
  const { stdout } = await call.remote(lookup, {
    sudo: false,
    cwd: task.via === 'signal' ? call.contexts.paths.root : '/',
    query: true,
  });
  const [manager, program, name, detail = ''] = stdout.split('slipway-service\n')[1]?.split('\n') ?? [];
  if (!program || !name) throw missing(service, task);

  const verb = task.verb === 'graceful' ? 'reload' : task.verb;
  switch (manager) {
    case 'signal':
      // 0 and negative numbers stand for groups of processes, and 1 is init.
      if (!/^\d+$/.test(detail) || Number(detail) < 2) throw missing(service, task);
      return [program, '-s', task.signal, detail];
    case 'init':
      return [program, task.verb === 'graceful' ? detail : verb];
    case 'systemd-user':
      return ['env', `XDG_RUNTIME_DIR=${detail}`, program, '--user', verb, name];
    case 'supervisor': {
      const config = task.supervisorConfig === undefined ? [] : ['-c', call.render(task.supervisorConfig)];
      // `supervisorctl reload` would restart supervisord itself, and every program with it.
      const words = task.verb === 'graceful' ? ['signal', 'HUP'] : [verb === 'reload' ? 'restart' : verb];
      return [program, ...config, ...words, name];
    }
    default:
      return [program, verb, name];
  }
}
