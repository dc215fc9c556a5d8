import { decodeAs } from '../../../files/decode-text';
import type { Taker } from '../../../files/document';
import { guessEncoding } from '../../../files/guess-encoding';
import { isKnownTag } from '../../languages/languages';
import { unfenced } from '../../lists/fences';
import { isEdictHeader } from '../edict';
import { cellsOf, rowsOf } from './cells';

export type DictionaryFormat =
  'edict' | 'cedict' | 'tei' | 'dictd-index' | 'dictd' | 'table' | 'tanaka' | 'ipa' | 'pairs';

export const HEAD_BYTES = 16_384;
/** A smaller EDICT file is taken for a word list. The common words alone are over 1 MB. */
const LARGE_EDICT = 500_000;

/** So many may stand above a table's heading. */
const TITLE_LINES = 4;

export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** Enough of a file to tell its format. `bytes` may end in the middle of a character. */
export function headOf(bytes: Uint8Array): string {
  const head = bytes.subarray(0, HEAD_BYTES);
  return unfenced(decodeAs(head, guessEncoding(head).encoding));
}

const isTag = (cell: string): boolean => /^[a-z]{2,3}(-|$)/.test(cell) && isKnownTag(cell);
const areTags = (cells: readonly string[]): boolean => new Set(cells).size === cells.length && cells.every(isTag);

/** The languages that a table's heading names, and '' for each other column. Beside others, or in capitals, it takes three. */
export function columnsOf(line: string): string[] | undefined {
  const cells = cellsOf(line);
  if (cells.length > 1 && areTags(cells)) return cells;
  const columns = cells.map((cell) => (isTag(cell.toLowerCase()) ? cell.toLowerCase() : ''));
  const tags = columns.filter(Boolean);
  return tags.length > 2 && 2 * tags.length > cells.length && areTags(tags) ? columns : undefined;
}

/** Whether one of the first lines is a table's heading. Two tags further down may as well be two short words. */
const hasHeading = (lines: readonly string[]): boolean =>
  lines.slice(0, TITLE_LINES + 1).some((line, at) => (columnsOf(line)?.length ?? 0) > (at > 0 ? 2 : 1));

export function formatOf(head: string, name: string): DictionaryFormat | undefined {
  const lines = Array.from(rowsOf(head.split(/\r\n?|\n/)), ([, row]) => row.trim()).filter(
    (line) => line && !line.startsWith('#'),
  );
  const most = (pattern: RegExp): boolean =>
    2 * lines.slice(0, 20).filter((line) => pattern.test(line)).length > Math.min(lines.length, 20);
  if (/^\s*</.test(head) && /<TEI[\s>.]/.test(head)) return 'tei';
  if (/\.dict(\.dz)?$/i.test(name) || /^\s*00-?database-?\w+\n/.test(head)) return 'dictd';
  if (most(/^[^\t]*\t[\w+/]{1,6}\t[\w+/]{1,4}(\t|$)/) && (/^00-?database/m.test(head) || /\.index$/i.test(name)))
    return 'dictd-index';
  if (/^A: .+\t.+#ID=/.test(lines[0] ?? '')) return 'tanaka';
  if (most(/^[^\t]+\t"?\/.+\/"?(\t|$)/)) return 'ipa';
  if (most(/^\S+ \S+ \[[^\]]*\d[^\]]*\] \/.*\/$/)) return 'cedict';
  if (isEdictHeader(lines[0] ?? '') || most(/^\S+ (\[[^\]]*\] )?\/.*\/$/)) return 'edict';
  if (hasHeading(lines)) return 'table';
  return most(/\S\t\S/) ? 'pairs' : undefined;
}

async function startOf(file: File): Promise<Uint8Array> {
  const bytes = new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer());
  if (!isGzip(bytes)) return bytes;
  const reader = file.stream().pipeThrough(new DecompressionStream('gzip')).getReader();
  const { value = new Uint8Array() } = await reader.read();
  void reader.cancel().catch(() => undefined);
  return value;
}

/** It leaves alone what may as well be a word list. Dictionary setup takes those too. */
export const dictionaryTaker: Taker = {
  name: 'dictionary',
  workspace: 'study',
  async claims(file) {
    const head = headOf(await startOf(file));
    const [format, first = ''] = [formatOf(head, file.name), head.replace(/^[\r\n]+/, '').split(/[\r\n]/)[0]];
    if (format === 'edict') return isEdictHeader(first) && file.size >= LARGE_EDICT;
    if (format === 'cedict') return file.size >= LARGE_EDICT;
    if (format === 'table') {
      const cells = cellsOf(first);
      return (cells.length > 2 && areTags(cells)) || cells[0]!.toLowerCase() === 'eo';
    }
    if (format === 'pairs') return /^\d+\t[^\t]+\t\d+\t[^\t]+$/.test(first) && file.size >= LARGE_EDICT;
    return format !== undefined;
  },
};
