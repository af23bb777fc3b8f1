import { shellFile } from '../shell/quote.js';
import flushText from './flush.sh';

/** Defines `flush PATH…` and `flush_tree FOLDER`. */
export const FLUSH = shellFile(flushText);
