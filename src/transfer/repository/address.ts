import { isAbsolute, relative, sep } from 'node:path';
import { unescape as decode } from 'node:querystring';
import { InputError } from '../../errors.js';
import type { App } from '../../manifest/model.js';
import type { Redactor } from '../../report/redactor.js';

/** A repository's URL, and apart from it the login, which must reach no command line and no file. */
export interface Address {
  readonly url: string;
  readonly login?: { readonly user: string; readonly password: string } | undefined;
}

export function parseAddress(text: string, redactor: Redactor): Address {
  const [, scheme, user = '', password, rest] =
    /^((?:https?|svn):\/\/)([^/:]*)(?::([^/]*))?@([^@/]*(?:\/.*)?)$/is.exec(text) ?? [];
  if (scheme === undefined) return { url: text };
  // A name without a password is a token.
  redactor.add(decode(password ?? user));
  return { url: scheme + rest, login: { user: decode(user), password: decode(password ?? '') } };
}

/** The app's `source`, as a folder of the repository. Empty for the whole of it. */
export function sourceFolder({ source }: App, workspace: string): string {
  const names = relative(workspace, source).split(sep);
  if (names[0] !== '..' && !isAbsolute(names.join(sep))) return names.join('/');
  throw new InputError(`The source ${source} is not a folder of the repository.`, 'Name one inside it.');
}
