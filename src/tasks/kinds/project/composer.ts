import { lines, path, type Script, sh, shellFile } from '../../../shell/quote.js';
import text from './composer.sh';

export function composer(php: string | undefined, args: readonly string[]): Script {
  return lines(shellFile(text), sh`run_composer ${path(php ?? '')} ${args}`);
}
