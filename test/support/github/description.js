import { readFileSync } from 'node:fs';
import Ajv from 'ajv';

const { operations } = JSON.parse(readFileSync(new URL('openapi.json', import.meta.url), 'utf8'));

// Stricter than GitHub in one way: it ignores an unknown field, which here is most likely a typo.
const closed = (schema) => ({ ...schema, additionalProperties: false });
const forBodies = new Ajv({ useDefaults: true, strict: false, validateFormats: false });
const forUrls = new Ajv({ useDefaults: true, strict: false, validateFormats: false, coerceTypes: true });

const routes = operations.map(({ id, method, path, parameters = [], body }) => ({
  id,
  method,
  pattern: new RegExp(`^${path.replaceAll('.', '\\.').replace(/\{(\w+)\}/g, '(?<$1>[^/]+)')}$`),
  checkParameters: forUrls.compile(
    closed({
      type: 'object',
      properties: Object.fromEntries(parameters.map(({ name, schema }) => [name, schema])),
      required: parameters.filter(({ required }) => required).map(({ name }) => name),
    }),
  ),
  checkBody: body && forBodies.compile(closed(body)),
}));

/** Matches a request to GitHub's OpenAPI description, and fills in the defaults that it gives. */
export function describeRequest(method, path, query, body) {
  const route = routes.find((route) => route.method === method && route.pattern.test(path));
  if (!route) return { problem: `${method} ${path} is not in the description` };
  const named = Object.entries(route.pattern.exec(path).groups ?? {}).map(([key, text]) => [
    key,
    decodeURIComponent(text),
  ]);
  const parameters = { ...Object.fromEntries(named), ...Object.fromEntries(query) };
  const failed = [
    [route.checkParameters, parameters],
    [route.checkBody, body],
  ].find(([check, data]) => check && !check(data));
  const problem = failed && `${route.id}: ${JSON.stringify(failed[0].errors)}`;
  return { operation: route.id, parameters, problem };
}
