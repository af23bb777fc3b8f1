import { InputError, SlipwayError } from '../../../errors.js';
import { type Notice, shorten } from './notice.js';

export const ENDPOINTS = { us: 'https://api.newrelic.com/graphql', eu: 'https://api.eu.newrelic.com/graphql' };

const LONGEST_FIELD = 4096;
const MUTATION = `mutation ($event: ChangeTrackingCreateEventInput!) {
  changeTrackingCreateEvent(changeTrackingEvent: $event) { changeTrackingEvent { changeTrackingId } messages }
}`;

export function changeEvent(notice: Notice, entity: string): object {
  // It becomes part of a search query, which has no parameters.
  if (!/^[\w+/=-]+$/.test(entity)) throw new InputError('`entity` is neither a GUID nor the number of an application.');
  const deployment = {
    version: notice.release ?? notice.commit ?? 'unknown',
    commit: notice.commit ?? undefined,
    changelog: notice.changelog ? shorten(notice.changelog, LONGEST_FIELD) : undefined,
    deepLink: notice.runUrl ?? notice.compareUrl ?? undefined,
  };
  const event = {
    entitySearch: { query: /^\d+$/.test(entity) ? `domainId = '${entity}' AND domain = 'APM'` : `id = '${entity}'` },
    user: notice.actor ?? undefined,
    description: shorten(notice.text, LONGEST_FIELD),
    categoryAndTypeData: { kind: { category: 'deployment', type: 'basic' }, categoryFields: { deployment } },
  };
  return { query: MUTATION, variables: { event } };
}

interface Answer {
  readonly errors?: readonly { readonly message?: string }[];
  readonly data?: { readonly changeTrackingCreateEvent?: { readonly changeTrackingEvent?: object } };
}

/** GraphQL reports a failure with status 200. */
export function checkRecorded(body: string): void {
  const answer: Answer | null = JSON.parse(body);
  if (answer?.data?.changeTrackingCreateEvent?.changeTrackingEvent) return;
  throw new SlipwayError(answer?.errors?.map(({ message }) => message).join('; ') || 'it recorded no event');
}
