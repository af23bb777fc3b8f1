import { editorSchema } from './json-schema.js';
import { reference } from './reference.js';

export const FILES = {
  'slipway.schema.json': `${JSON.stringify(editorSchema(), null, 2)}\n`,
  'docs/reference.md': reference(),
};
