import ignore, { type Ignore } from 'ignore';
import type { App } from '../manifest/model.js';

/** An app's `exclude`, as git would read it. A folder is asked about with a slash at its end. */
export function excludeRules({ exclude }: Pick<App, 'exclude'>): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true }).add([...exclude]);
}
