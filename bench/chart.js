import { CASES, TOOLS } from './cases/peers.js';
import { nodesLabel } from './format.js';

const [LABELS, PANEL, BAR, ROW, HEADING] = [140, 250, 180, 22, 48];

/** Median times as bars: a column for each case, a row of panels for each number of nodes, one scale a column. */
export function chart(rows) {
  const distinct = (key) => [...new Set(rows.map((row) => row[key]))];
  const [cases, nodeCounts, tools] = [distinct('name'), distinct('nodes'), distinct('tool')];
  const panelHeight = HEADING + tools.length * ROW;
  const [width, height] = [LABELS + cases.length * PANEL, nodeCounts.length * panelHeight + 14];

  const shapes = rows.flatMap(({ name, nodes, tool, seconds }) => {
    const longest = Math.max(...rows.filter((row) => row.name === name).map((row) => row.seconds));
    const x = LABELS + cases.indexOf(name) * PANEL;
    const y = nodeCounts.indexOf(nodes) * panelHeight + HEADING + tools.indexOf(tool) * ROW;
    const length = Math.max(1, Math.round((seconds / longest) * BAR));
    const colour = TOOLS[tool].label.startsWith('Slipway') ? '#0969da' : '#afb8c1';
    return [
      tool === tools[0] &&
        `<text x="${x}" y="${y - 10}" font-weight="600">${CASES[name].title}, ${nodesLabel(nodes)}</text>`,
      name === cases[0] && `<text x="${LABELS - 10}" y="${y + 13}" text-anchor="end">${TOOLS[tool].label}</text>`,
      `<rect x="${x}" y="${y}" width="${length}" height="16" rx="2" fill="${colour}"/>`,
      `<text x="${x + length + 6}" y="${y + 13}">${seconds.toFixed(2)} s</text>`,
    ].filter(Boolean);
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="12" fill="#1f2328">
<title>Median time of each tool. Shorter is better.</title>
<rect width="${width}" height="${height}" rx="6" fill="#fff"/>
${shapes.join('\n')}
</svg>
`;
}
