import { bytes, count, grouped } from '../report/plain.js';
import type { Changes } from './outcome.js';

/** One sentence, the same for a dry run and a deploy. */
export function countChanges(changes: Changes): string {
  const { commits, moreCommits, compared, added, changed, removed, drifted, migrations } = changes;
  const files = `${count(added.length, 'file')} added, ${grouped(changed.length)} changed, ${grouped(removed.length)} removed`;
  const parts = [
    commits.length > 0 && count(commits.length + moreCommits, 'commit'),
    compared ? files : 'the files were not compared',
    migrations.length > 0 && count(migrations.length, 'new migration'),
    drifted.length > 0 && `${count(drifted.length, 'file')} drifted`,
    changes.bytes > 0 && `${bytes(changes.bytes)} of content`,
  ];
  return `Changes: ${parts.filter(Boolean).join('; ')}.`;
}

/** A line for each commit and file, up to `most` of a kind. */
export function listChanges(changes: Changes, most: number): string[] {
  const { commits, added, changed, removed, drifted, migrations } = changes;
  return Object.entries({ commit: commits, added, changed, removed, migration: migrations, drifted }).flatMap(
    ([kind, all]) => {
      const left = Math.max(all.length - most, 0) + (kind === 'commit' ? changes.moreCommits : 0);
      const texts = [...all.slice(0, most), ...(left > 0 ? [`… and ${grouped(left)} more`] : [])];
      return texts.map((text) => `${kind.padEnd(9)} ${text.replaceAll('\n', '\\n')}`);
    },
  );
}
