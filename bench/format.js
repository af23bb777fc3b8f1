export const count = (number) => number.toLocaleString('en');

export const nodesLabel = (nodes) => (nodes === 1 ? '1 node' : `${nodes} nodes`);

export function size(bytes) {
  const [unit, scale] = bytes >= 1e9 ? ['GB', 1e9] : bytes >= 1e6 ? ['MB', 1e6] : ['kB', 1e3];
  return `${Number((bytes / scale).toPrecision(3))} ${unit}`;
}

/** A Markdown table. The first `text` columns are set left, the others right. */
export function table(heading, rows, text = 1) {
  const rule = heading.map((_, column) => (column < text ? '---' : '--:'));
  return [heading, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
