import { InputError } from '../../errors.js';
import { isPending, shown, VARYING } from '../expressions/pending.js';
import type { Guard } from '../expressions/settings.js';

const SYSTEM_FOLDER =
  /^\/(etc|home|media|mnt|opt|root|run|srv|tmp|Users|Library|private|usr(\/(local|share|src))?|var(\/(cache|lib|log|run|spool|tmp))?)$/;
const IN_SYSTEM_FOLDER =
  /^\/(boot|dev(?!\/shm\/)|proc|sys|System|(usr\/(local\/)?)?s?bin|lib(32|64)?|usr\/lib(32|64)?$)(\/|$)|\/\.ssh(\/|$)/;

export const segments = (path: string): string[] => path.split('/').filter((part) => part !== '' && part !== '.');

export const hasControl = (text: string): boolean => /[^ -~\u00a0-\uffff]/.test(text);

export const isInside = (inner: string, outer: string): boolean => inner.startsWith(`${outer}/`);

export const isAtOrInside = (inner: string, outer: string): boolean => inner === outer || isInside(inner, outer);

/** The normal form of a deploy path. Refuses one that is not clearly a folder for an application alone. */
export function deployPath(text: string): string {
  const quoted = JSON.stringify(shown(text));
  const remedy = 'Give the application a folder of its own, such as /var/www/site or ~/site.';
  if (hasControl(text) || text !== text.trim()) {
    throw new InputError(`The path ${quoted} holds a control character, or starts or ends with a space.`);
  }
  const parts = segments(text);
  if (parts.includes('..')) throw new InputError(`The path ${quoted} holds "..".`, 'Write it out in full.');
  if (isPending(text.charAt(0))) return parts.join('/');
  // A relative path could mean the home folder or, on a local node, the workspace. A wrong guess deploys elsewhere.
  if (!/^(\/|~\/|~$)/.test(text)) {
    throw new InputError(
      `The path ${quoted} is not absolute.`,
      "Start it with /, or with ~/ for the user's home folder.",
    );
  }
  const path = (text.startsWith('/') ? '/' : '') + parts.join('/');
  if (path === '/' || path === '~') {
    throw new InputError(`The ${path === '/' ? 'root' : 'home'} folder cannot be a deploy path.`, remedy);
  }
  if (SYSTEM_FOLDER.test(path) || IN_SYSTEM_FOLDER.test(path)) {
    throw new InputError(`The path ${quoted} is a system folder.`, remedy);
  }
  return path;
}

/** Refuses values that would move a path somewhere its author did not mean. `foreign` are texts that others choose. */
export function pathGuard(foreign: readonly string[], appIsNamed: boolean): Guard {
  return ({ source, value, reads, isWhole }) => {
    const expression = `\${{ ${source} }}`;
    // A variable that is empty as a whole is judged where it is used, since a fallback may follow there.
    if (isWhole && value === '') return;
    if (segments(value.trim()).length === 0) {
      throw new InputError(
        `${expression} is ${value ? JSON.stringify(value) : 'empty'}, which would move the path elsewhere.`,
      );
    }
    const readsForeign = reads.some(({ context }) => context === 'git' || context === 'pr');
    if (readsForeign && foreign.some((text) => text.includes('/') && value.includes(text))) {
      throw new InputError(
        `${expression} holds a slash, which would move the path elsewhere.`,
        'In a preview, use pr.slug.',
      );
    }
    if (!appIsNamed && reads.some(({ context, keys }) => context === 'app' && keys[0] === 'name')) {
      throw new InputError(
        'app.name comes from the name of the checkout, so the path would move with it.',
        'Set "app".',
      );
    }
  };
}

/** Whether the number can be read back from the text, whatever the branch or commit is. */
export function identifies(text: string, number: number): boolean {
  return text.split('/').some((segment) =>
    [...segment.matchAll(new RegExp(`(?=${number})`, 'g'))].some(({ index }) => {
      const [before, after] = [segment.slice(0, index), segment.slice(index + String(number).length)];
      const touches = new RegExp(`${VARYING}\\d*$`).test(before) || new RegExp(`^\\d*${VARYING}`).test(after);
      return !touches && !(before.includes(VARYING) && after.includes(VARYING));
    }),
  );
}
