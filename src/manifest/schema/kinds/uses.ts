import { InputError } from '../../../errors.js';
import { filled, list, map, name, place, text } from '../fields.js';
import { defineKind } from '../task-options.js';

export const uses = defineKind({
  keys: {
    uses: filled.describe('A JavaScript module: a path that starts with `./`, or the name of an installed package.'),
    with: map(text).default({}).describe('Its inputs.'),
    on: place('node').describe('`node` calls it once for each node, `runner` once in all.'),
    events: list(name).default([]).describe('The events that it fires, so that `hooks` may name them.'),
  },
  resolve: (written) => {
    if (/^(\w[\w.-]*\/[\w./-]+@[\w./-]+$|docker:\/\/)/.test(written.uses)) {
      throw new InputError(
        '`uses` takes a JavaScript module, not a GitHub Action.',
        'Make the Action a step of the workflow, before or after Slipway.',
      );
    }
    return { module: written.uses, inputs: written.with, on: written.on };
  },
  label: (written) => written.uses,
  events: (written) => written.events,
});
