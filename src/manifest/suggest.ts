/** Edits needed to turn one word into the other, where swapping two neighbours counts as one. */
function distance(a: string, b: string): number {
  let older: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        (last[j] ?? Infinity) + 1,
        (row[j - 1] ?? Infinity) + 1,
        (last[j - 1] ?? Infinity) + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? (older[j - 2] ?? Infinity) + 1 : Infinity,
      );
    }
    [older, last] = [last, row];
  }
  return last[b.length] ?? Infinity;
}

export const simplify = (word: string) => word.toLowerCase().replace(/[-_\s]/g, '');

/** The known name that was most likely meant, if any is near enough. */
export function closest(word: string, known: Iterable<string>): string | undefined {
  const wanted = simplify(word);
  if (wanted.length > 64) return undefined;
  let best: string | undefined;
  let limit = wanted.length > 5 ? 3 : 2;
  for (const name of known) {
    const simple = simplify(name);
    if (Math.abs(simple.length - wanted.length) >= limit) continue;
    const edits = distance(wanted, simple);
    if (edits < limit) [best, limit] = [name, edits];
  }
  return best;
}

/** Such as `Unknown stage "prod". Did you mean "prod1"?`. Without a near name, it lists the known ones if they are few. */
export function unknown(what: string, word: string, known: Iterable<string>): string {
  const names = [...known];
  const near = closest(word, names) ?? names.find((name) => word.length > 3 && name.startsWith(word));
  const start = `Unknown ${what} ${JSON.stringify(word)}.`;
  if (near !== undefined) return `${start} Did you mean ${JSON.stringify(near)}?`;
  return names.length > 0 && names.length <= 16 ? `${start} Known: ${names.join(', ')}.` : start;
}
