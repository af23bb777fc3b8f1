import { InputError } from '../../../errors.js';
import type { TaskOf } from '../../../manifest/task.js';
import type { Reply } from './exchange.js';

export interface Expectations {
  readonly status: readonly number[] | undefined;
  readonly contains: readonly string[];
  readonly matches: string | undefined;
  readonly headers: readonly (readonly [name: string, text: string])[];
}

export function expectationsOf(
  { http }: Pick<TaskOf<'http'>, 'http'>,
  render: (template: string) => string,
): Expectations {
  const searched = (template: string) => {
    const text = render(template);
    if (text === '') throw new InputError(`${template} is empty, so every reply would pass the check.`);
    return text;
  };
  return {
    status: http.status,
    contains: http.contains.map(searched),
    matches: http.matches === undefined ? undefined : searched(http.matches),
    headers: Object.entries(http['response-headers']).map(([name, text]) => [name, render(text)]),
  };
}

function compile(source: string): RegExp {
  try {
    return new RegExp(source, 'm');
  } catch {
    throw new InputError(`/${source}/ is not a regular expression.`, 'To look for plain text, use `contains`.');
  }
}

/** Every way in which the reply falls short. */
export function unmet(expected: Expectations, reply: Reply): string[] {
  const faults: string[] = [];
  if (!(expected.status?.includes(reply.status) ?? (reply.status >= 200 && reply.status < 300))) {
    faults.push(`the status is ${reply.status}, not ${expected.status?.join(' or ') ?? '2xx'}`);
  }
  for (const [name, text] of expected.headers) {
    const value = reply.headers[name.toLowerCase()]?.toString();
    if (value === undefined) faults.push(`there is no ${name} header`);
    else if (!value.includes(text)) faults.push(`the ${name} header is "${value}", without "${text}"`);
  }
  const body = reply.cut ? 'the first MiB of the body' : 'the body';
  for (const text of expected.contains) {
    if (!reply.body.includes(text)) faults.push(`${body} does not contain "${text}"`);
  }
  if (expected.matches !== undefined && !compile(expected.matches).test(reply.body)) {
    faults.push(`${body} does not match /${expected.matches}/`);
  }
  return faults;
}
