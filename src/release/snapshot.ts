import { lines, type Script, sh } from '../shell/quote.js';
import { FORMAT, type ReleaseRecord } from './record.js';
import { LINKS, type LinkName } from './survey.js';

// The scripts here call change.sh.

/** Links and records to set. A link that is `null` is removed; one that is not named stays as it is. */
export interface Snapshot {
  readonly links: Readonly<Partial<Record<LinkName, string | null>>>;
  readonly records: readonly ReleaseRecord[];
}

export function releaseFolder(id: string): string {
  return `releases/${id}`;
}

export function writeRecord(record: ReleaseRecord, scratch: string): Script {
  return sh`write_record ${scratch} ${record.id} ${JSON.stringify(record)} ${FORMAT}`;
}

export function pointLink(name: LinkName, text: string | null, scratch: string, folder = '.'): Script {
  return text === null ? sh`drop_link ${scratch} ${name}` : sh`point_link ${scratch} ${name} ${text} ${folder}`;
}

export function pointLinks({ links }: Snapshot, scratch: string): Script {
  return lines(...LINKS.map((name) => links[name] !== undefined && pointLink(name, links[name], scratch)));
}

export function writeRecords({ records }: Snapshot, scratch: string): Script {
  return lines(...records.map((record) => writeRecord(record, scratch)));
}
