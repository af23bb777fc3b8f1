const [CHARACTER, LINE, MARGIN] = [7.85, 18, 16];

/** The first pattern that a line matches gives its colour. */
const COLOURS = [
  [/^\$ /, '#ffffff'],
  [/^(Deployed|Rolled back)/, '#7ee787'],
  [/^Error|failed/, '#ff7b72'],
  [/^==>/, '#79c0ff'],
  [/^<==/, '#8b949e'],
  [/^/, '#c9d1d9'],
];

const escaped = (text) => text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** A terminal's text as an SVG. */
export function picture(text) {
  const lines = text.trimEnd().split('\n');
  const width = Math.ceil(Math.max(...lines.map((line) => line.length)) * CHARACTER) + 2 * MARGIN;
  const height = lines.length * LINE + 2 * MARGIN;
  const rows = lines.map((line, index) => {
    const [, colour] = COLOURS.find(([pattern]) => pattern.test(line));
    return `<text x="${MARGIN}" y="${MARGIN + 13 + index * LINE}" fill="${colour}">${escaped(line)}</text>`;
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" xml:space="preserve" font-family="ui-monospace,Menlo,Consolas,monospace" font-size="13">`,
    '<title>Slipway deploys a change to two servers, and rolls it back</title>',
    '<rect width="100%" height="100%" rx="8" fill="#0d1117"/>',
    ...rows,
    '</svg>\n',
  ].join('\n');
}
