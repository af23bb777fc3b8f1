import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The licence of each package. ncc's own list would leave out the packages of lazy chunks. */
export function licences(packages) {
  const notices = packages.map((dir) => {
    const { name, version, license, licenses, author } = JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8'));
    const kind = license ?? licenses?.map(({ type }) => type).join(', ');
    const texts = readdirSync(dir)
      .filter((file) => /^(licen[cs]e|copying|notice)\b/i.test(file))
      .sort()
      .map((file) => readFileSync(join(dir, file), 'utf8').replaceAll('\r\n', '\n').trim());
    if (!kind && texts.length === 0) throw new Error(`${name} states no licence, so it cannot be shipped.`);
    const heading = [`${name} ${version}`, kind, texts.length === 0 && (author?.name ?? author)].filter(Boolean);
    return [heading.join('\n'), ...texts].join('\n\n');
  });
  return `${[...new Set(notices)].sort().join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}
