/** One line of the table: ours beside its peer, measured in the same run. */
export interface Comparison {
  readonly what: string;
  readonly unit: string;
  readonly ours: number;
  readonly peerName: string;
  readonly peer: number;
  /** For the ratio of ours to the peer's. */
  readonly atMost?: number;
  readonly atLeast?: number;
}

const figure = (value: number): string =>
  Math.abs(value) >= 1000 ? Math.round(value).toLocaleString('en') : String(Number(value.toPrecision(3)));

function cellsOf({ what, unit, ours, peerName, peer, atMost, atLeast }: Comparison): string[] {
  const ratio = ours / peer;
  const target = atMost !== undefined ? `≤ ${atMost}` : atLeast !== undefined ? `≥ ${atLeast}` : '';
  const met = ratio <= (atMost ?? Infinity) && ratio >= (atLeast ?? -Infinity);
  return [
    `${what} (${unit})`,
    figure(ours),
    peerName,
    figure(peer),
    ratio.toFixed(2),
    target && `${target} ${met ? 'met' : 'MISSED'}`,
  ];
}

/** As Markdown, ready for the benchmark page. */
export function formatTable(comparisons: readonly Comparison[]): string {
  const rows = [['Measure', 'Tactus', 'Peer', 'Its figure', 'Ratio', 'Target'], ...comparisons.map(cellsOf)];
  const widths = rows[0]!.map((_, column) => Math.max(...rows.map((row) => row[column]!.length)));
  rows.splice(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );
  return rows.map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column]!)).join(' | ')} |`).join('\n');
}
