// Rewrites openapi.json from GitHub's published description, which is too large (398 MB unpacked) to depend on:
//
//   npm pack @octokit/openapi && tar xzf octokit-openapi-*.tgz package/generated/api.github.com.json package/LICENSE
//   node test/support/github/extract.js package && npm run format
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { operations } from './operations.js';

const folder = process.argv[2];
const description = JSON.parse(readFileSync(join(folder, 'generated/api.github.com.json'), 'utf8'));

/** Follows references, and drops the prose. A property that is itself named `description` is an object, and stays. */
function bare(value) {
  if (Array.isArray(value)) return value.map(bare);
  if (value === null || typeof value !== 'object') return value;
  if (value.$ref) {
    const [, , section, name] = value.$ref.split('/');
    return bare(description.components[section][name]);
  }
  const isProse = ([key, item]) =>
    /^(examples?|x-.*)$/.test(key) || (key === 'description' && typeof item === 'string');
  return Object.fromEntries(
    Object.entries(value)
      .filter((entry) => !isProse(entry))
      .map(([key, item]) => [key, bare(item)]),
  );
}

const extract = {
  source: `GitHub's REST API description, from @octokit/openapi ${description.info.version}`,
  license: readFileSync(join(folder, 'LICENSE'), 'utf8'),
  operations: Object.entries(description.paths).flatMap(([path, methods]) =>
    Object.entries(methods)
      .filter(([, operation]) => operation.operationId in operations)
      .map(([method, operation]) => ({
        id: operation.operationId,
        method: method.toUpperCase(),
        path,
        parameters: bare(operation.parameters),
        body: bare(operation.requestBody?.content['application/json'].schema),
      })),
  ),
};
writeFileSync(new URL('openapi.json', import.meta.url), `${JSON.stringify(extract, null, 2)}\n`);
