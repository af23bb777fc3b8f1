import { isAlias, isMap, isScalar, isSeq, LineCounter, type ParsedNode, type Scalar, type YAMLMap } from 'yaml';
import { LIMITS } from '../limits.js';
import { ManifestError, type Problems } from '../problems.js';
import { Document, type Spot } from './document.js';
import { parseSyntax, type Report, TOO_DEEP } from './yaml-syntax.js';

interface Read {
  readonly value: unknown;
  readonly children?: Spot['children'];
}

/** A number or boolean that would not be written back the same way stays text, so `8.10` never turns into `8.1`. */
function scalarValue({ value, source }: Scalar.Parsed): unknown {
  return value === null || typeof value === 'string' || String(value) === source ? value : source;
}

/** Turns a syntax tree into plain data. Aliases become copies, and count against the limits as such. */
class Reader {
  readonly #anchors = new Map<string, ParsedNode>();
  readonly #targets = new Map<ParsedNode, ParsedNode | undefined>();
  #aliasDepth = 0;
  #values = 0;
  #characters = 0;

  constructor(
    private readonly report: Report,
    private readonly stop: (offset: number, message: string) => never,
  ) {}

  read(node: ParsedNode | null, depth: number): Read {
    if (!node) return { value: null };
    const offset = node.range[0];
    if (depth > LIMITS.depth) this.stop(offset, `${TOO_DEEP} Does an alias stand inside its own anchor?`);
    if (isScalar(node)) this.#characters += node.source.length;
    if (++this.#values > LIMITS.values || this.#characters > LIMITS.characters) {
      const limit = this.#values > LIMITS.values ? `${LIMITS.values} values` : `${LIMITS.characters} characters`;
      this.stop(offset, `With its aliases expanded, the file holds more than ${limit}, which is the limit.`);
    }
    if (isAlias(node)) return this.#alias(node, node.source, depth);
    if (node.anchor && this.#aliasDepth === 0) this.#anchors.set(node.anchor, node);
    if (isMap(node)) return this.#map(node, depth);
    if (!isSeq(node)) return { value: scalarValue(node) };
    const children: Spot[] = [];
    const value = node.items.map((item, key) => {
      const read = this.read(item, depth + 1);
      children.push({ key, keyOffset: item.range[0], offset: item.range[0], children: read.children });
      return read.value;
    });
    return { value, children };
  }

  #alias(node: ParsedNode, name: string, depth: number): Read {
    // An anchor's name can be used again later, so an alias keeps the target that it had when first met.
    if (!this.#targets.has(node)) this.#targets.set(node, this.#anchors.get(name));
    const target = this.#targets.get(node);
    if (!target)
      this.stop(node.range[0], `No anchor &${name} comes before this. Put text that starts with * in quotes.`);
    this.#aliasDepth++;
    const read = this.read(target, depth);
    this.#aliasDepth--;
    return read;
  }

  #map(node: YAMLMap.Parsed, depth: number): Read {
    const value: Record<string, unknown> = {};
    const children = new Map<string, Spot>();
    const own = new Set<string>();
    for (const pair of node.items) {
      const keyOffset = (pair.key ?? node).range[0];
      const { value: written, children: isCollection } = this.read(pair.key, depth + 1);
      const key = String(written);
      const read = this.read(pair.value, depth + 1);
      if (isCollection || key === '__proto__') {
        this.report(keyOffset, 'This cannot be a key. Put text that starts with { or [ in quotes.');
      } else if (key === '<<') {
        const sources = Array.isArray(read.children) ? read.children : [read];
        for (const [index, source] of [read.value].flat().entries()) {
          const spots = sources[index]?.children;
          if (!(spots instanceof Map)) this.stop(keyOffset, '<< takes a map or a list of maps, such as *defaults.');
          for (const [name, spot] of spots) {
            if (children.has(name)) continue;
            value[name] = Reflect.get(Object(source), name);
            children.set(name, spot);
          }
        }
      } else if (own.has(key)) {
        this.report(keyOffset, `The key ${JSON.stringify(key)} is given twice in one map.`);
      } else {
        own.add(key);
        value[key] = read.value;
        const offset = read.value === null ? keyOffset : (pair.value?.range[0] ?? keyOffset);
        children.set(key, { key, keyOffset, offset, children: read.children });
      }
    }
    return { value, children };
  }
}

/** Throws when the text cannot be read as YAML at all. Lesser mistakes are added to `problems`. */
export function readYaml(text: string, file: string, problems: Problems): Document {
  const lines = new LineCounter();
  const report: Report = (offset, message) => {
    const { line, col } = lines.linePos(offset);
    problems.add({ file, line, column: col, path: '' }, message);
  };
  const tree = parseSyntax(text, lines, report);
  if (!tree) throw new ManifestError(problems.all);
  const reader = new Reader(report, (offset, message) => {
    report(offset, message);
    throw new ManifestError(problems.all);
  });
  const { value, children } = reader.read(tree, 1);
  const offset = tree.range[0];
  return new Document(file, value, { key: '', keyOffset: offset, offset, children }, lines.linePos);
}
