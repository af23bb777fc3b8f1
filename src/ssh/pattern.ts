/** OpenSSH's wildcards: `*` is any text and `?` any one character. */
export function matchesPattern(pattern: string, text: string): boolean {
  let [inPattern, inText] = [0, 0];
  let star: { inPattern: number; inText: number } | undefined;
  while (inText < text.length) {
    if (pattern[inPattern] === '*') star = { inPattern: ++inPattern, inText };
    else if (pattern[inPattern] === '?' || pattern[inPattern] === text[inText])
      [inPattern, inText] = [inPattern + 1, inText + 1];
    else if (star) [inPattern, inText] = [star.inPattern, ++star.inText];
    else return false;
  }
  return /^\**$/.test(pattern.slice(inPattern));
}

/** One pattern must match, and none of those that start with `!`. */
export function matchesList(patterns: readonly string[], text: string): boolean {
  const hits = patterns.filter((pattern) => matchesPattern(pattern.replace(/^!/, ''), text));
  return hits.length > 0 && !hits.some((pattern) => pattern.startsWith('!'));
}
