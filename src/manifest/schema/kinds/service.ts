import { InputError } from '../../../errors.js';
import { choice, filled, list, matching } from '../fields.js';
import { defineKind } from '../task-options.js';

export const service = defineKind({
  keys: {
    service: list(matching(/^[^-\s]/, 'the name of a service')).describe(
      'A systemd unit, an init script (name or path) or a Supervisor program. `apache` and `php-fpm` find the name that the node uses.',
    ),
    verb: choice('reload', 'restart', 'start', 'stop')
      .default('reload')
      .describe('What to do. Supervisor cannot reload a program, so there `reload` restarts it.'),
    via: choice('auto', 'systemd', 'init', 'supervisor')
      .default('auto')
      .describe('What manages the service. `auto` tries them in this order.'),
    'supervisor-config': filled.optional().describe('The configuration file for supervisorctl, if not the usual one.'),
  },
  without: ['capture', 'cwd'],
  resolve: ({ service, verb, via, 'supervisor-config': supervisorConfig }) => {
    if (supervisorConfig !== undefined && via !== 'auto' && via !== 'supervisor') {
      throw new InputError(`\`supervisor-config\` has no use with \`via: ${via}\`.`, 'Remove one of them.');
    }
    return { services: service, verb, via: supervisorConfig === undefined ? via : 'supervisor', supervisorConfig };
  },
  label: ({ service, verb }) => `${verb} ${service.join(', ')}`,
});
