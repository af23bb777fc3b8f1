import { hasExpression } from '../manifest/expressions/template.js';
import type { TargetSettings } from '../manifest/model.js';
import type { Task } from '../manifest/task.js';
import { sh } from '../shell/quote.js';
import { type Finding, ok, problem, warning } from './finding.js';
import type { Probe } from './probe.js';

/** Parts of the names that these services have on different systems. */
const SPELLINGS: Record<string, string[]> = { 'php-fpm': ['fpm'], apache: ['apache', 'httpd'] };

/** A service task needs a rule for its one command only. That cannot be tried without reloading, so it is looked for. */
function judgeRules(tasks: readonly Task[], rules: readonly string[], login: string): Finding {
  const services = [...new Set(tasks.flatMap((task) => (task.kind === 'service' ? task.services : [])))];
  const named = (service: string) =>
    (SPELLINGS[service] ?? [service]).some((part) => rules.some((rule) => rule.includes(part)));
  const unnamed = services.filter((service) => !named(service));
  if (unnamed.length === 0) return ok('sudo', `sudo has a rule without a password for ${services.join(', ')}.`);
  return warning(
    'sudo',
    `No sudo rule of ${login} without a password names ${unnamed.join(', ')}.`,
    'Unless a wider rule covers it, add one with visudo. "sudo -l" lists them.',
  );
}

function sudoProbe(user: string, tasks: readonly Task[], { shell }: TargetSettings): Probe {
  const names = [...new Set(tasks.map(({ name }) => `"${name}"`))].join(', ');
  const servicesOnly = tasks.every(({ kind }) => kind === 'service');
  return {
    script: sh`sudo_rules ${user} ${shell}`,
    judge([login = '', ...rules]) {
      if (rules[0] === 'absent')
        return [problem('sudo', `sudo is not installed. It is needed by ${names}.`, 'Install it.')];
      if (rules[0] === 'all') return [ok('sudo', `sudo lets ${login} become ${user} without a password.`)];
      if (servicesOnly && rules.length > 0) return [judgeRules(tasks, rules, login)];
      const rule = `${login} ALL=(${user}) NOPASSWD: ${servicesOnly ? '/usr/bin/systemctl reload SERVICE' : 'ALL'}`;
      const message = `sudo does not let ${login} become ${user} without a password. That is needed by ${names}.`;
      return [problem('sudo', message, `Add a rule with visudo: ${rule}`)];
    },
  };
}

/** A probe for each user that tasks become, except those whose name is known only during a run. */
export function sudoProbes(tasks: readonly Task[], target: TargetSettings): Probe[] {
  const users = new Set(tasks.flatMap(({ sudo }) => (sudo === undefined || hasExpression(sudo) ? [] : [sudo])));
  return [...users].map((user) =>
    sudoProbe(
      user,
      tasks.filter(({ sudo }) => sudo === user),
      target,
    ),
  );
}
