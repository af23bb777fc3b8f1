import { InputError } from '../../errors.js';

interface Field {
  readonly name: string;
  readonly first: number;
  readonly last: number;
  /** The names of its values, from the first on. */
  readonly words?: string;
}

const WEEKDAY: Field = { name: 'day of the week', first: 0, last: 7, words: 'sun mon tue wed thu fri sat' };
const FIELDS: readonly Field[] = [
  { name: 'minute', first: 0, last: 59 },
  { name: 'hour', first: 0, last: 23 },
  { name: 'day of the month', first: 1, last: 31 },
  { name: 'month', first: 1, last: 12, words: 'jan feb mar apr may jun jul aug sep oct nov dec' },
  WEEKDAY,
];

const WORDS: Readonly<Record<string, string>> = {
  '@hourly': '0 * * * *',
  '@daily': '0 0 * * *',
  '@midnight': '0 0 * * *',
  '@weekly': '0 0 * * 0',
  '@monthly': '0 0 1 * *',
  '@yearly': '0 0 1 1 *',
  '@annually': '0 0 1 1 *',
};

/**
 * A cron schedule in the few forms that every cron reads alike. Crons differ on words, on `5/10`, on `22-2` and on 7 for
 * Sunday, and some take any line and then ignore it without a word. Throws if it is no schedule.
 */
export function portableSchedule(at: string): string {
  if (at.startsWith('@')) return WORDS[at] ?? at;
  const written = at.toLowerCase().split(/ +/);
  const portable = (field: Field, text = '') => text.split(',').map((item) => portableItem(field, item));
  return FIELDS.map((field, index) => portable(field, written[index]).join(',')).join(' ');
}

function portableItem(field: Field, item: string): string {
  const { name, first, last, words = '' } = field;
  const refusal = new InputError(
    `"${item}" is no ${name}.`,
    `Write *, a number from ${first} to ${last}, a range or a step.`,
  );
  const numberOf = (value: string) => {
    const number = /^\d+$/.test(value) ? Number(value) : first + words.split(' ').indexOf(value);
    if (number < first || number > last) throw refusal;
    return number;
  };
  const [matched, start, end, step] = /^(?:\*|(\w+)(?:-(\w+))?)(?:\/(0*[1-9]\d*))?$/.exec(item) ?? [];
  if (!matched) throw refusal;
  if (start === undefined) return item;

  const from = numberOf(start);
  const to = end === undefined ? (step ? last : from) : numberOf(end);
  const cycle = field === WEEKDAY ? 7 : last - first + 1;
  if (from < to && to < first + cycle) return `${from}-${to}${step ? `/${step}` : ''}`;
  const values: number[] = [];
  for (let value = from; value <= (from > to ? to + cycle : to); value += Number(step ?? 1)) {
    values.push(first + ((value - first) % cycle));
  }
  return [...new Set(values)].join(',');
}
