import { path, type Script, sh } from '../../../shell/quote.js';

/** Composer, run by the chosen PHP where it is a PHP file, since that PHP decides which packages fit. */
export function composer(php: string | undefined, args: readonly string[]): Script {
  return sh`if [ -f composer.phar ]; then ${path(php ?? 'php')} composer.phar ${args}
elif program=$(command -v composer) && ${php ? sh`head -n 1 "$program" | grep -q '^#!.*php'` : sh`false`}; then
  ${path(php ?? 'php')} "$program" ${args}
else composer ${args}; fi`;
}
