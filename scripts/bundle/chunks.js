const LOOKUP = 'return "" + chunkId + ".index.js";';

/**
 * V8 compiles a function in parentheses as it reads it, but reads an arrow function twice. Nearly every module of a
 * chunk is run, so making each the first kind takes a fifth off the start-up.
 */
function eager(chunk) {
  return chunk.replace(/^\/\*\*\*\/ \(\(([^()]*)\) => \{$/gm, '/***/ (function($1) {');
}

/**
 * ncc's files as `[name, text]`, with each chunk under the name that the source gave it.
 * ncc itself only numbers them, which tells someone who audits dist/ nothing.
 */
export function nameChunks({ code, assets, stats }) {
  const chunks = [...stats.compilation.chunks].filter((chunk) => !chunk.hasRuntime());
  const names = Object.fromEntries(chunks.map(({ id, name }) => [id, `${name ?? `shared-${id}`}.js`]));
  if (!code.includes(LOOKUP)) throw new Error('ncc no longer finds its chunks the way this script expects.');
  return [
    ['index.js', code.replace(LOOKUP, `return ${JSON.stringify(names)}[chunkId];`)],
    ...Object.entries(assets).map(([file, { source }]) => [
      names[file.replace('.index.js', '')] ?? file,
      eager(`${source}`),
    ]),
  ];
}
