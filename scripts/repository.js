import { readFileSync } from 'node:fs';

const { repository } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));

/** `account/name` on GitHub, from package.json. */
export const REPOSITORY = (repository.url ?? repository).replace(/^.*github(\.com)?[:/]|\.git$/g, '');
