import { shellFile } from '../shell/quote.js';
import text from './in-use.sh';

/** Defines `in_use ID`. */
export const IN_USE = shellFile(text);
