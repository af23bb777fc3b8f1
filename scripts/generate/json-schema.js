import * as z from 'zod';
import { manifest } from '../../src/manifest/schema/manifest.ts';
import { task, taskOrChange } from '../../src/manifest/schema/task.ts';

z.globalRegistry.add(task, { id: 'task', title: 'task' });
z.globalRegistry.add(taskOrChange, { id: 'named-task', title: 'task' });

/** What may be written for a zod schema. `title` names a sort of value, for the reference. */
export function toJsonSchema(schema) {
  return z.toJSONSchema(schema, {
    io: 'input',
    target: 'draft-7',
    override({ zodSchema, jsonSchema }) {
      if (zodSchema._zod.def.type !== 'object') return;
      Object.assign(jsonSchema, { patternProperties: { '^x-': {} }, additionalProperties: false });
      // Zod cannot tell through a transform whether a key is needed or what its default is, so try leaving it out.
      const required = [];
      for (const [key, field] of Object.entries(zodSchema.shape)) {
        const { success, data } = field.safeParse(undefined);
        if (!success) required.push(key);
        else if (data !== undefined && typeof data !== 'object') jsonSchema.properties[key].default = data;
      }
      if (required.length > 0) jsonSchema.required = required;
    },
  });
}

/** Copies a schema, changing each map in it, innermost first. */
function transform(value, change, isKeys = false) {
  if (Array.isArray(value)) return value.map((item) => transform(item, change));
  if (typeof value !== 'object' || value === null) return value;
  const entries = Object.entries(value).map(([key, inner]) => [
    key,
    !isKeys && key === 'default' ? inner : transform(inner, change, !isKeys && key === 'properties'),
  ]);
  return isKeys ? Object.fromEntries(entries) : change(Object.fromEntries(entries));
}

/** Most keys are allowed at several levels. Each is defined once, under its own name, so that diffs stay small. */
export function editorSchema() {
  const names = new Map();
  const shared = {};
  function refer(key, schema) {
    const text = JSON.stringify(schema);
    if (!names.has(key + text)) {
      let name = key;
      for (let count = 2; name in shared; count++) name = `${key}-${count}`;
      shared[name] = schema;
      names.set(key + text, name);
    }
    return { $ref: `#/definitions/${names.get(key + text)}` };
  }
  const { $schema, definitions, ...top } = transform(toJsonSchema(manifest), ({ title: _, ...schema }) => {
    if (!schema.properties) return schema;
    const properties = Object.entries(schema.properties).map(([key, inner]) => [key, refer(key, inner)]);
    return { ...schema, properties: Object.fromEntries(properties) };
  });
  return { $schema, title: 'Slipway manifest', ...top, definitions: { ...definitions, ...shared } };
}
