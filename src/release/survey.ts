import { SlipwayError } from '../errors.js';
import { sh } from '../shell/quote.js';
import { FORMAT, parseRecord, type ReleaseRecord } from './record.js';

export const LINKS = ['previous', 'current', 'next'] as const;

export type LinkName = (typeof LINKS)[number];

export interface ReleaseLink {
  /** What the link says, exactly. */
  readonly text: string;
  /** The folder under `releases/` that it leads to, if it does. */
  readonly release: string | undefined;
}

/** What a deploy path holds. */
export interface NodeState {
  /** The deploy path, with `~` expanded. */
  readonly root: string;
  readonly links: Readonly<Partial<Record<LinkName, ReleaseLink>>>;
  /** Oldest first. */
  readonly records: readonly ReleaseRecord[];
  /** The names under `releases/`, ours or not. */
  readonly folders: readonly string[];
  /** Every line of the survey, for what only one reader cares about. */
  readonly facts: Facts;
}

/** Lines of `key value`, as our scripts print them. */
export class Facts {
  readonly #lines: string[];

  constructor(output: string) {
    this.#lines = output.split('\n');
  }

  all(key: string): string[] {
    return this.#lines.flatMap((line) => (line.startsWith(`${key} `) ? [line.slice(key.length + 1)] : []));
  }

  get(key: string): string | undefined {
    return this.all(key)[0];
  }
}

export const SAY = sh`say() { printf '%s %s\n' "$1" "$2"; }`;

/** Run in the deploy path. Ends the script if a later Slipway wrote it. */
export const CHECK_FORMAT = sh`
  format=
  if [ -s .slipway/format ]; then read -r format < .slipway/format || true; fi
  if [ "\${format:-${FORMAT}}" != ${FORMAT} ]; then say format "$format"; exit 0; fi`;

/** Sets `$base` to the real path of the current folder. Defines `resolve PATH`, which sets `$place` to that of another. */
export const RESOLVE = sh`
  cd -P .; base=$PWD
  resolve() {
    place=
    if cd -P "./$1" 2>/dev/null; then place=$PWD; cd "$base" || exit 1; fi
  }`;

/** Run in the deploy path. Changes nothing. */
export const SURVEY = sh`${RESOLVE}
  for link in ${LINKS}; do
    if [ -L "$link" ]; then
      say "$link" "$(readlink "$link")"
      resolve "$link"
      if [ "\${place%/*}" = "$base/releases" ]; then say "$link-release" "\${place##*/}"; fi
    elif [ "$link" = current ] && [ -d current ] && held=$(ls -A current 2>/dev/null) && [ -z "$held" ]; then
      say empty current
    elif [ -e "$link" ]; then
      say not-a-link "$link"
    fi
  done
  if [ -L releases ]; then say linked releases; fi
  for folder in releases/*; do
    if [ -d "$folder" ] && [ ! -L "$folder" ]; then say folder "\${folder#releases/}"; fi
  done
  for file in .slipway/records/*.json; do
    if [ -f "$file" ]; then line=; IFS= read -r line < "$file" || true; say record "$line"; fi
  done
  for file in .slipway/run/*/plan.json; do
    if [ -f "$file" ]; then line=; IFS= read -r line < "$file" || true; say plan "$line"; fi
  done
  for tool in rsync tar gzip b2sum sha256sum shasum sha256 openssl; do
    if command -v "$tool" >/dev/null 2>&1; then say tool "$tool"; fi
  done`;

export function parseSurvey(facts: Facts): NodeState {
  const root = facts.get('root') ?? '';
  const format = facts.get('format');
  if (format !== undefined) {
    throw new SlipwayError(
      `${root} is in format ${format}, and this version of Slipway reads format ${FORMAT}.`,
      'Use a newer version of Slipway.',
    );
  }
  const links = LINKS.flatMap((name) => {
    const text = facts.get(name);
    return text === undefined ? [] : [[name, { text, release: facts.get(`${name}-release`) }] as const];
  });
  const records = facts.all('record').flatMap((line) => parseRecord(line) ?? []);
  records.sort((a, b) => a.sequence - b.sequence);
  return { root, links: Object.fromEntries(links), records, folders: facts.all('folder'), facts };
}

/** Refuses a layout that a switch would damage. */
export function checkLayout({ root, facts }: NodeState): void {
  const name = facts.get('not-a-link');
  if (name) {
    throw new SlipwayError(
      `${root}/${name} is a real folder or file, not a link. Slipway will not replace it.`,
      name === 'current'
        ? `Make it the first release, then deploy again. In ${root}, run: mkdir -p releases && mv current releases/original && ln -s releases/original current`
        : 'Move it away, then try again.',
    );
  }
  if (facts.get('linked')) {
    throw new SlipwayError(
      `${root}/releases is a link, so the links from a release to shared/ would lead nowhere.`,
      'Make it a real folder. To use another disk, link or mount the whole deploy path.',
    );
  }
}

export function liveId(state: NodeState): string | undefined {
  return state.links.current?.release;
}

export function recordOf(state: NodeState, id: string | undefined): ReleaseRecord | undefined {
  return state.records.find((record) => record.id === id);
}
