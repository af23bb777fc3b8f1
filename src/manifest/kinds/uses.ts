import { choice, filled, list, map, name, text } from '../fields.js';
import { defineKind } from '../task-options.js';

export const uses = defineKind({
  keys: {
    uses: filled.describe('A JavaScript module: a path that starts with `./`, or the name of an installed package.'),
    with: map(text).default({}).describe('Its inputs.'),
    on: choice('node', 'runner').default('node').describe('`node` calls it once for each node, `runner` once in all.'),
    events: list(name).default([]).describe('The events that it fires, so that `hooks` may name them.'),
  },
  resolve: (written) => ({ module: written.uses, inputs: written.with, on: written.on }),
  label: (written) => written.uses,
  events: (written) => written.events,
});
