const LOOKUP = 'return "" + chunkId + ".index.js";';

/** The packages, or the folders of src/, that a chunk holds, the largest first. */
function contents(chunk, { chunkGraph }) {
  const sizes = new Map();
  for (const module of chunkGraph.getChunkModules(chunk).flatMap((outer) => outer.modules ?? [outer])) {
    const [, library, folder] =
      /.*node_modules\/((?:@[^/]+\/)?[^/]+)|\/src\/(\w+)/.exec(module.resource?.replaceAll('\\', '/')) ?? [];
    const name = library?.replace('@', '').replace('/', '-') ?? folder;
    if (name) sizes.set(name, { size: (sizes.get(name)?.size ?? 0) + module.size(), own: !library });
  }
  return [...sizes].map(([name, facts]) => ({ name, ...facts })).sort((a, b) => b.size - a.size);
}

/** For code that webpack split off by itself: `lib-` or `src-`, and each part that is an eighth of it or more. */
function nameByContents(parts) {
  const total = parts.reduce((sum, { size }) => sum + size, 0);
  const main = parts.filter(({ size }, index) => index === 0 || size >= total / 8).map(({ name }) => name);
  return `${parts[0].own ? 'src' : 'lib'}-${main.sort().join('+')}`;
}

/**
 * ncc's files as `[name, text]`, each chunk under a name that says what it holds.
 * ncc numbers them and has no option to do otherwise, so the one line that finds them is replaced.
 */
export function nameChunks({ code, assets, stats: { compilation } }) {
  if (!code.includes(LOOKUP)) throw new Error('ncc no longer finds its chunks the way this script expects.');
  const names = {};
  for (const chunk of [...compilation.chunks].filter((each) => !each.hasRuntime())) {
    const name = chunk.name ?? nameByContents(contents(chunk, compilation));
    const taken = Object.values(names).filter((other) => other.replace(/(-part\d+)?\.js$/, '') === name).length;
    names[chunk.id] = taken === 0 ? `${name}.js` : `${name}-part${taken + 1}.js`;
  }
  return [
    ['index.js', code.replace(LOOKUP, `return ${JSON.stringify(names)}[chunkId];`)],
    ...Object.entries(assets).map(([file, { source }]) => [names[file.replace('.index.js', '')] ?? file, `${source}`]),
  ];
}
