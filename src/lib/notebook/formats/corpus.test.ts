import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect } from 'vitest';
import { CORPUS } from '../../../../tests/support/machine';
import { it, skipWithout } from '../../../../tests/support/vitest';
import { type Folder, readXournal, writeXournal } from '../../../../tests/support/xournal';
import type { DocumentFile } from '../../files/document';

const FOLDER = join(CORPUS, 'notebook');
const COUNTS = ['pages', 'layers', 'strokes', 'points', 'texts', 'images', 'formulas'];
/** The table counts elements as they are stored. */
const REPAIRED: Record<string, object> = { 'zip-width-recovery.xopp': { strokes: 9, points: expect.any(Number) } };

const withoutPaths = ({ records }: DocumentFile) => records.map((record) => ({ ...record, pdfPath: '' }));

describe('the corpus', () => {
  it('has the counts of its table, and survives each round trip [XOJ-8]', async ({ skip }) => {
    skipWithout(skip, 'corpus');
    const rows = readFileSync(join(FOLDER, 'SOURCES.md'), 'utf8').matchAll(/^\| `(\S+\.(?:xoj|xopp))` (.*)/gm);
    const files: Folder = new Map(readdirSync(FOLDER).map((name) => [name, readFileSync(join(FOLDER, name))]));
    const table = [...rows];
    expect(table.length).toBeGreaterThanOrEqual(16);
    for (const [, name = '', cells] of table) {
      const numbers = cells!.split('|').slice(5).map(Number);
      const { file, counts, report } = await readXournal(files.get(name)!, name, files);
      expect(counts, name).toEqual({
        ...Object.fromEntries(COUNTS.map((key, at) => [key, numbers[at]])),
        ...REPAIRED[name],
      });
      expect(
        report.filter(({ level }) => level === 'warning'),
        name,
      ).toEqual([]);

      const [folder, saved] = [new Map() as Folder, name.replace('.xoj', '.xopp')];
      const { bytes, warnings } = await writeXournal(file, saved, folder);
      const again = await readXournal(bytes, saved, folder);
      expect([warnings, again.said, [...again.file.blobs.keys()]], name).toEqual([[], [], [...file.blobs.keys()]]);
      expect(JSON.stringify(withoutPaths(again.file)) === JSON.stringify(withoutPaths(file)), name).toBe(true);

      const old = await readXournal((await writeXournal(file, 'a.xoj', folder)).bytes, 'a.xoj', folder);
      expect([old.said, old.counts.strokes, old.counts.layers], name).toEqual([[], counts.strokes, counts.layers]);
    }
  });
});
