import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../errors.js';
import type { Home } from './home.js';
import { matchesList, matchesPattern } from './pattern.js';

/** How deep `Include` may nest, as in OpenSSH. */
const DEEPEST_INCLUDE = 16;

function words(text: string): string[] {
  const found = text.match(/(?:"[^"]*"|'[^']*'|\\ |\S)+/g) ?? [];
  const comment = found.findIndex((word) => word.startsWith('#'));
  return found
    .slice(0, comment < 0 ? undefined : comment)
    .map((word) => word.replace(/"([^"]*)"|'([^']*)'|\\( )/g, '$1$2$3'));
}

function expandWildcards(path: string): string[] {
  if (!/[*?]/.test(path)) return [path];
  return expandWildcards(dirname(path)).flatMap((folder) => {
    try {
      const visible = readdirSync(folder).filter((name) => !name.startsWith('.') || basename(path).startsWith('.'));
      return visible
        .filter((name) => matchesPattern(basename(path), name))
        .sort()
        .map((name) => join(folder, name));
    } catch {
      return [];
    }
  });
}

interface Line {
  readonly keyword: string;
  readonly text: string;
}

/** What ~/.ssh/config says about one host. Reading it runs no command and asks no name server. */
export class HostConfig {
  /** Keywords, in lower case, of the blocks that were left out because their `Match` cannot be decided here. */
  readonly undecided = new Set<string>();
  readonly #lines: Line[];
  readonly #alias: string;
  readonly #user: string | undefined;
  readonly #home: Home;

  /** `lines` are those that hold for the host, if ssh has worked them out. */
  constructor(alias: string, user: string | undefined, home: Home, lines?: Line[]) {
    this.#alias = alias;
    this.#user = user;
    this.#home = home;
    this.#lines = lines ?? [];
    if (!lines) this.#read('~/.ssh/config', 0);
  }

  get hostName(): string {
    return (
      this.first('hostname')?.replace(/%([h%])/g, (_, token) => (token === 'h' ? this.#alias : '%')) ?? this.#alias
    );
  }

  /** The first line with one of these keywords, which is the one that counts. */
  line(...keywords: string[]): Line | undefined {
    return this.#lines.find((line) => keywords.includes(line.keyword));
  }

  words(keyword: string): string[] | undefined {
    const line = this.line(keyword);
    return line && words(line.text);
  }

  first(keyword: string): string | undefined {
    return this.words(keyword)?.[0];
  }

  /** Every value of a keyword whose lines add up, such as IdentityFile. */
  all(keyword: string): string[] {
    return this.texts(keyword).flatMap(words);
  }

  texts(keyword: string): string[] {
    return this.#lines.filter((line) => line.keyword === keyword).map((line) => line.text);
  }

  #read(file: string, depth: number): void {
    if (depth > DEEPEST_INCLUDE) {
      throw new InputError(`${file} includes itself.`, 'Remove the Include line that leads back to it.');
    }
    let applies: boolean | undefined = true;
    for (const line of (this.#home.read(file) ?? '').split('\n')) {
      const [, name, text = ''] = /^(\w+)(?:\s*=\s*|\s+)(.+)$/.exec(line.trim()) ?? [];
      const keyword = name?.toLowerCase();
      if (!keyword) continue;
      if (keyword === 'host') applies = matchesList(words(text), this.#alias);
      else if (keyword === 'match') applies = this.#matches(words(text.replace(/(?<=^!?\w+|\s!?\w+)=/g, ' ')));
      else if (applies === undefined) this.undecided.add(keyword);
      else if (applies && keyword === 'include') this.#include(words(text), depth);
      else if (applies) this.#lines.push({ keyword, text });
    }
  }

  #include(patterns: string[], depth: number): void {
    const paths = patterns.flatMap((pattern) => this.#home.path(this.#home.expand(pattern), '~/.ssh') ?? []);
    for (const file of paths.flatMap(expandWildcards)) this.#read(file, depth + 1);
  }

  /** `undefined` when the answer rests on `exec` or on another criterion that is not evaluated. */
  #matches(criteria: string[]): boolean | undefined {
    const subjects = new Map([
      ['host', this.hostName.toLowerCase()],
      ['originalhost', this.#alias.toLowerCase()],
      ['user', this.#user ?? this.first('user') ?? this.#home.user],
      ['localuser', this.#home.user],
    ]);
    let result: true | undefined = true;
    for (let word = criteria.shift(); word; word = criteria.shift()) {
      const name = word.replace(/^!/, '').toLowerCase();
      const list = ['all', 'final', 'canonical'].includes(name) ? '' : (criteria.shift() ?? '');
      const subject = subjects.get(name);
      let holds: boolean | undefined;
      if (!list) holds = name !== 'canonical';
      else if (subject !== undefined)
        holds = matchesList((name.endsWith('host') ? list.toLowerCase() : list).split(','), subject);
      if (holds === undefined) result = undefined;
      else if (holds === word.startsWith('!')) return false;
    }
    return result;
  }
}
