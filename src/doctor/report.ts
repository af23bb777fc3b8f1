import { count } from '../report/plain.js';
import type { Finding } from './finding.js';

export interface Report {
  readonly stage: string;
  /** Whether there is no problem. There may be warnings. */
  readonly ok: boolean;
  readonly checkout: readonly Finding[];
  readonly nodes: readonly {
    readonly name: string;
    readonly host: string;
    /** The node's host, with its user and port where the manifest gives them. */
    readonly address: string;
    readonly path: string;
    readonly findings: readonly Finding[];
  }[];
}

export function verdict({ stage, checkout, nodes }: Report): string {
  const all = [...checkout, ...nodes.flatMap(({ findings }) => findings)];
  const counts = (['problem', 'warning'] as const).flatMap((kind) => {
    const number = all.filter(({ status }) => status === kind).length;
    return number > 0 ? [count(number, kind)] : [];
  });
  return `${stage}: ${counts.join(' and ') || 'no problems'}.`;
}

function section(title: string, findings: readonly Finding[]): string {
  const rows = findings.map((finding) => {
    const text = finding.status === 'ok' ? finding.message : `${finding.message}\n${finding.remedy}`;
    return `  ${finding.status.padEnd(9)}${text.replaceAll('\n', `\n${' '.repeat(11)}`)}`;
  });
  return [title, ...rows].join('\n');
}

/** Every finding, as plain text. */
export function describeReport({ checkout, nodes }: Report): string {
  const sections = nodes.map(({ name, address, path, findings }) => section(`${name}  ${address}  ${path}`, findings));
  return [section('Checkout', checkout), ...sections].join('\n\n');
}
