import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { loadImage } from '@napi-rs/canvas';
import { describe, expect } from 'vitest';
import { toPng } from '../../../../cli/drawing-pictures';
import { CORPUS } from '../../../../tests/support/machine';
import type { Scratch } from '../../../../tests/support/processes';
import { byXournal, drawnPages, mismatch } from '../../../../tests/support/rendering';
import { it, skipWithout } from '../../../../tests/support/vitest';
import { notebookXml, PLAIN, readXournal } from '../../../../tests/support/xournal';
import { translation } from '../../canvas/geometry';
import { PDF } from '../../canvas/picture-files';
import type { DocumentFile } from '../../files/document';
import { type Formula, isStroke, type Stroke } from '../records';
import { transformed } from '../transform';

/** Pixels for each point. */
const RATIO = 2;
/** Of the ink: what may lie elsewhere than in Xournal++'s picture. Letters and fine rulings are smoothed differently, and so differ more. */
const [TOLERANCE, WITH_FINE_DETAIL] = [0.03, 0.1];

async function formulasOf({ records, blobs }: DocumentFile) {
  const pictures = new Map<string, unknown>();
  for (const { picture, width, height } of records.filter(({ type }) => type === 'formula') as Formula[]) {
    const [bytes, side] = [blobs.get(picture.split('#')[0]!)!, RATIO * Math.max(width, height)];
    const image = await loadImage(Buffer.from(await toPng({ picture, bytes, mediaType: PDF, side })));
    for (const id of [picture, `${picture}/-2/0/0`]) pictures.set(id, image);
  }
  return pictures;
}

const PAGE = '<page width="210" height="300">';
const FINE = expect.toSatisfy((share: number) => share < WITH_FINE_DETAIL) as number;

/** Above the foot, where Xournal++ 1.1 leaves less room than later ones do. */
async function mismatchesOf(scratch: Scratch, xml: string, range: string): Promise<number[]> {
  writeFileSync(scratch.path('papers.xopp'), xml);
  const [expected, { file }] = await Promise.all([
    byXournal(scratch, scratch.path('papers.xopp'), RATIO, range),
    readXournal(xml),
  ]);
  return drawnPages(file.records, RATIO, { range }).map((ours, at) => mismatch(expected[at]!, ours, 240 * RATIO));
}

describe('beside the picture that Xournal++ makes', () => {
  it.for([
    ['handwritten-notes.xoj', TOLERANCE],
    ['handwritten-layers.xopp', TOLERANCE],
    ['strokes.xopp', TOLERANCE],
    ['handwritten-formulas.xopp', WITH_FINE_DETAIL],
    ['xournal-colours.xoj', WITH_FINE_DETAIL],
  ] as const)(
    '%s matches, and would not with ink moved by half a point or a quarter wider [XOJ-4] [XOJ-8]',
    async ([name, tolerance], { scratch, skip }) => {
      skipWithout(skip, 'corpus', 'xournalpp');
      const path = join(CORPUS, 'notebook', name);
      const theirs = byXournal(scratch, path, RATIO);
      const { file } = await readXournal(readFileSync(path), name);
      const pictures = await formulasOf(file);
      const drawnWith = (change: (stroke: Stroke) => Stroke) =>
        drawnPages(
          file.records.map((each) => (isStroke(each) ? change(each) : each)),
          RATIO,
          { range: '1' },
          pictures,
        )[0]!;
      // While Xournal++ is at work.
      const ours = [
        drawnWith((same) => same),
        drawnWith((each) => transformed(each, translation(0.5, 0))),
        drawnWith((each) => ({ ...each, width: 1.25 * each.width, widths: each.widths.map((one) => 1.25 * one) })),
      ];
      const [expected] = await theirs;
      const [same, moved, wider] = ours.map((each) => mismatch(expected!, each));
      expect(same).toBeLessThan(tolerance);
      expect(moved).toBeGreaterThan(tolerance);
      expect(wider).toBeGreaterThan(tolerance);
    },
  );

  it('every ruling of the corpus matches, on smaller pages and without their labels [XPP-12] [XOJ-8]', async ({
    scratch,
    skip,
  }) => {
    skipWithout(skip, 'corpus', 'xournalpp');
    const xml = gunzipSync(readFileSync(join(CORPUS, 'notebook/pages.xopp')))
      .toString()
      .replaceAll(/<text .*<\/text>/g, '')
      .replaceAll(/<page .*>/g, PAGE)
      .replace(/<background type="pixmap".*>/, PLAIN);
    // Xournal++ 1.1 cannot draw the margin on the right of page 4, and draws the rounded one of page 10 askew.
    expect(await mismatchesOf(scratch, xml, '2-3,5-9')).toEqual(Array(7).fill(FINE));
  });

  it('rulings with a config, and the spacing of text, match [XOJ-6] [XOJ-8]', async ({ scratch, skip }) => {
    skipWithout(skip, 'xournalpp');
    const words = '<text font="Sans Bold" size="72" x="9" y="0" color="black">H\n\nE</text>';
    const papers = [
      ['lined', 'lw=2,f1=008000,f2=0000ff'],
      ['graph', 'r1=20,lw=1'],
      ['dotted', 'r1=9,lw=3,f1=ff0000'],
      ['isodotted', 'r1=25,lw=4'],
      ['isograph', 'r1=30'],
      ['plain', '', words],
    ];
    const pages = papers.map(
      ([style, config, ink = '']) =>
        `${PAGE}<background type="solid" color="white" style="${style}" config="${config}"/><layer>${ink}</layer></page>`,
    );
    expect(await mismatchesOf(scratch, notebookXml(pages.join('')), '1-6')).toEqual(Array(6).fill(FINE));
  });
});
