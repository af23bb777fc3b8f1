import { readFile } from 'node:fs/promises';
import * as z from 'zod';
import { InputError, messageOf } from '../errors.js';
import type { Strings } from '../manifest/model.js';

const repository = z.object({ full_name: z.string() }).nullish();

/** As events and the API both give it. */
export const pullSchema = z.object({
  number: z.number().int().positive(),
  state: z.string(),
  merged: z.boolean().nullish(),
  labels: z.array(z.object({ name: z.string() })).default([]),
  // `repo` is null once a fork has been deleted.
  head: z.object({ ref: z.string(), sha: z.string(), repo: repository }),
});

export type Pull = z.infer<typeof pullSchema>;

const payloadSchema = z.object({
  action: z.string().nullish(),
  pull_request: pullSchema.optional(),
  label: z.object({ name: z.string() }).optional(),
  workflow_run: z.object({ head_sha: z.string(), head_repository: repository }).optional(),
});

/** What started the workflow. */
export type WorkflowEvent = z.infer<typeof payloadSchema> & { readonly name: string };

export async function readEvent(environment: Strings): Promise<WorkflowEvent> {
  const { GITHUB_EVENT_NAME: name = '', GITHUB_EVENT_PATH: path } = environment;
  if (!path) return { name };
  try {
    return { name, ...payloadSchema.parse(JSON.parse(await readFile(path, 'utf8'))) };
  } catch (error) {
    throw new InputError(`The workflow's event could not be read from ${path}: ${messageOf(error)}`);
  }
}

const same = (a: string | undefined, b: string | undefined) => a !== undefined && a.toLowerCase() === b?.toLowerCase();

export function isFromFork(head: Pull['head']['repo'], repository: string | undefined): boolean {
  return !same(head?.full_name, repository);
}

/** Whether it is open, and has the label that previews ask for, if they ask for one. */
export function wantsPreview(pull: Pull, label: string | undefined): boolean {
  return pull.state === 'open' && (label === undefined || pull.labels.some(({ name }) => same(name, label)));
}

/** Whether the event only adds or removes a label that previews do not care about. */
export function isOtherLabel(event: WorkflowEvent, label: string | undefined): boolean {
  return (event.action === 'labeled' || event.action === 'unlabeled') && !same(event.label?.name, label);
}
