import type { ListedTask } from '../commands/list.js';
import { table } from './table.js';

export function argumentRows({ args }: ListedTask): string[][] {
  return Object.entries(args).map(([name, { type, required, default: fallback, help }]) => {
    const need = fallback === undefined ? required && '(required)' : `(default: ${fallback})`;
    return [`  ${name}=<${type}>`, [help, need].filter(Boolean).join(' ')];
  });
}

export function taskHelp(task: ListedTask, stage: string): string {
  const words = Object.entries(task.args).map(([name, spec]) =>
    spec.required && spec.default === undefined ? `${name}=…` : `[${name}=…]`,
  );
  return [
    ['Usage: slipway run', stage, task.name, ...words].join(' '),
    task.description?.trim(),
    words.length > 0 ? `Arguments:\n${table(argumentRows(task))}` : 'It takes no arguments.',
    'For the options, see "slipway run --help".',
  ]
    .filter(Boolean)
    .join('\n\n');
}
