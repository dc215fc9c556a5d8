import { describe, expect, it } from 'vitest';
import { page, stroke } from '../../../../tests/support/notebooks';
import { colorAt, drawn, inkIn } from '../../../../tests/support/rendering';
import { createRecord } from '../../base/record-kinds';
import { displayBounds, type DisplayList } from '../../canvas/display-list';
import { box, boxOfSize, scaling, translation } from '../../canvas/geometry';
import { Painter, type Surface } from '../../canvas/paint';
import {
  formulaRecord,
  notebookRecord,
  type NotebookRecord,
  type Page,
  pageRecord,
  type Stroke,
  textRecord,
} from '../records';
import { objectLook } from '.';
import { colorMatrixOf } from './display-colors';
import { measureWithoutFonts as measure } from './measure';
import { backgroundLook, hiddenPaperLook, paperLook } from './paper';
import { strokeLook } from './stroke';
import { fontOf, textLayout } from './text';

const size = { width: 200, height: 200 };
const notebook = (given: Partial<NotebookRecord> = {}) => createRecord(notebookRecord, 'notebook', given);
const paper = (given: Partial<Page>) => drawn(backgroundLook(page('A', { ...size, ...given })[0], notebook()), size);
const line = (points: number[], given: Partial<Stroke> = {}) => strokeLook(stroke('s', points, given));
const typed = (given: object) => textLayout(createRecord(textRecord, 't', { size: 10, ...given }), measure);

function pointsPainted(list: DisplayList, matrix = translation(0, 0)): number {
  let count = 0;
  const surface = {
    path: ({ points }) => void (count += points.length / 2),
    pushClip() {},
    popClip() {},
  } satisfies Partial<Surface>;
  new Painter(surface as unknown as Surface, boxOfSize(size), { speck: 1 }).list(list, matrix);
  return count;
}

describe('paper', () => {
  it('follows every key of its config [XOJ-8]', () => {
    const lined = paper({ ruling: 'lined', config: 'r1=10, lw=2,m1=-30,f1=0x00ff00,f2=0000ff,af1=ff0000' });
    expect([80, 85, 90, 140, 150].map((y) => colorAt(lined, 20, y))).toEqual([
      '#00ff00',
      '#ffffff',
      '#00ff00',
      '#00ff00',
      '#ffffff',
    ]);
    expect([colorAt(lined, 170, 20), colorAt(lined, 72, 20)]).toEqual(['#0000ff', '#ffffff']);
    const dark = paper({ ruling: 'lined', color: 'black', config: 'lw=2,f1=00ff00,af1=ff0000,af2=ffff00' });
    expect([colorAt(dark, 20, 80), colorAt(dark, 72, 20)]).toEqual(['#ff0000', '#ffff00']);
    const bold = paper({ ruling: 'graph', config: 'r1=20,lw=2,f1=0,bli=3,blw=6' });
    expect([20, 22, 60, 62].map((x) => colorAt(bold, x, 10))).toEqual(['#000000', '#ffffff', '#000000', '#000000']);
    const framed = (more: string) => paper({ ruling: 'graph', config: `r1=20,lw=2,f1=0,m1=30${more}` });
    expect([25, 35, 45].map((y) => colorAt(framed(''), 60, y))).toEqual(['#ffffff', '#000000', '#000000']);
    expect([25, 35, 45].map((y) => colorAt(framed(',rm=1'), 60, y))).toEqual(['#ffffff', '#ffffff', '#000000']);
  });

  it('takes a config that makes no sense as none', () => {
    expect(inkIn(paper({ ruling: 'graph', config: 'r1=0,lw=-1,f1=<>,=,bli=x,m1' }))).toBe(
      inkIn(paper({ ruling: 'graph' })),
    );
  });

  it.each(Object.keys(pageRecord.fields.ruling.options ?? {}).slice(1) as Page['ruling'][])(
    'costs only what shows when it is %s and a million points long [CNV-3]',
    (ruling) => {
      const [long] = page('A', { ruling, height: 1e6 });
      const looks = [
        backgroundLook(long, notebook()),
        backgroundLook(long, notebook({ extent: 'unbounded' }), box(-1e6, -1e6, 1e6, 1e6)),
      ];
      for (const [at, look] of looks.entries()) {
        const far = translation(0, at === 0 ? -500_000 : 500_000);
        expect(inkIn(drawn([{ op: 'group', matrix: far, ops: look }], size))).toBeGreaterThan(20);
        expect(pointsPainted(look, far)).toBeLessThan(2000);
        expect(pointsPainted(look, scaling(1e-4))).toBeLessThan(20);
      }
    },
  );

  it('turns its ruling and its picture with the page [CNV-5]', () => {
    const turned = paper({ ruling: 'ruled', config: 'lw=2,f1=0', turns: 1 });
    expect([colorAt(turned, 120, 10), colorAt(turned, 10, 80)]).toEqual(['#000000', '#ffffff']);
    const [sheet] = page('A', { width: 100, height: 300, background: 'picture', picture: 'p', turns: 3 });
    expect(displayBounds(backgroundLook(sheet, notebook()).slice(1))).toEqual(box(0, 0, 100, 300));
  });

  it('has an edge, and names a missing file, only on screen', () => {
    const [[sheet], lecture] = [page('A', { background: 'pdf', pdfPage: 3 }), notebook({ pdfPath: '/old/talk.pdf' })];
    expect(backgroundLook(sheet, lecture)).toHaveLength(1);
    expect(paperLook(sheet, lecture).slice(2)).toMatchObject([{ text: 'talk.pdf · 3' }, { stroke: { width: 0 } }]);
    expect(pointsPainted(hiddenPaperLook({ ...sheet, height: 1e6 }, lecture))).toBeLessThan(2000);
  });
});

describe('ink', () => {
  it('gives each segment its own width, however thin [XOJ-4]', () => {
    const look = line([0, 10, 100, 10, 200, 10], { width: 2, widths: [0.5, 1.5], cap: 'butt' });
    const halves = [0, -100].map((x) =>
      inkIn(drawn([{ op: 'group', matrix: translation(x, 0), ops: look }], { width: 100, height: 20 })),
    );
    expect(halves.map((ink) => Math.round(ink / 10))).toEqual([5, 15]);
  });

  it('goes on with its dashes from one width to the next [XPP-14]', () => {
    const picture = drawn(line([0, 10, 15, 10, 100, 10], { widths: [2, 6], dash: [20, 10], cap: 'butt' }), size);
    expect([5, 18, 25, 35, 55].map((x) => colorAt(picture, x, 10) === '#000000')).toEqual([
      true,
      true,
      false,
      true,
      false,
    ]);
    expect([5, 18].map((x) => colorAt(picture, x, 12))).toEqual(['#ffffff', '#000000']);
  });

  it('does not darken where a translucent stroke has a joint or crosses itself [XPP-14]', () => {
    const loop = [20, 20, 100, 100, 180, 180, 180, 20, 20, 180];
    const kinds: Partial<Stroke>[] = [
      { tool: 'highlighter' },
      { tool: 'highlighter', fill: 100 },
      { color: '#00000080', widths: [9, 10, 11, 12] },
    ];
    for (const given of kinds) {
      const picture = drawn(line(loop, { width: 12, ...given }), size);
      const seen = new Set(
        [
          [50, 50],
          [100, 100],
          [178, 100],
          [181, 100],
          [50, 152],
          [50, 147],
        ].map(([x, y]) => colorAt(picture, x!, y!)),
      );
      expect([...seen]).toEqual([expect.not.stringMatching(/#ffffff|#000000/)]);
    }
  });

  it('multiplies a highlighter, fills, paints whiteout, and leaves a dot for a tap [XPP-14] [XPP-15]', () => {
    const picture = drawn(
      [
        ...line([0, 20, 200, 20], { width: 6 }),
        ...line([50, 0, 50, 60], { tool: 'highlighter', color: 'yellow', width: 20 }),
        ...line([150, 0, 150, 60], { tool: 'eraser', width: 20 }),
        ...line([20, 100, 100, 100, 100, 180], { color: '#0000ff', fill: 51 }),
        ...line([150, 150, 150, 150], { width: 6, widths: [6], cap: 'butt' }),
      ],
      size,
    );
    const places = [
      [50, 20],
      [50, 40],
      [150, 20],
      [80, 120],
      [150, 150],
    ] as const;
    expect(places.map(([x, y]) => colorAt(picture, x, y))).toEqual([
      '#000000',
      '#ffff87',
      '#ffffff',
      '#ccccff',
      '#000000',
    ]);
  });
});

describe('text', () => {
  it('reads the style from a font’s name, and substitutes a family of its kind [XOJ-6]', () => {
    expect(fontOf({ font: 'Serif Bold Italic', size: 9 })).toEqual({
      family: '"DejaVu Serif", Georgia, serif',
      size: 9,
      bold: true,
      italic: true,
    });
    expect(fontOf({ font: 'Times New Roman, Oblique 12', size: 9 })).toMatchObject({
      family: expect.stringMatching(/^"Times New Roman", .*, serif$/),
      bold: false,
      italic: true,
    });
    expect(fontOf({ font: 'Fira "Code"; Semi-Bold', size: 9 })).toMatchObject({
      family: expect.stringMatching(/^"Fira Code", .*monospace$/),
      bold: true,
    });
  });

  it('keeps empty lines and spaces, and has tab stops [XOJ-6]', () => {
    const { ops, height } = typed({ text: ' a\n\nb\tc' });
    expect(ops.map(({ text, x, y }) => [text, +x.toFixed(1), +y.toFixed(1)])).toEqual([
      [' a', 0, 9.3],
      ['b', 0, 32.6],
      ['c', 25.4, 32.6],
    ]);
    expect(height).toBeCloseTo(34.92);
  });

  it('wraps, aligns and justifies all lines but the last [XOJ-8]', () => {
    const endsOf = (given: object) =>
      typed({ text: 'one two three four five', wrap: 80, ...given }).ops.map(({ x, width }) => Math.round(x + width));
    expect(endsOf({})).toEqual([70, 42]);
    expect(endsOf({ align: 'right' })).toEqual([80, 80]);
    expect(endsOf({ align: 'center' })).toEqual([75, 61]);
    expect(endsOf({ justify: true }).slice(2)).toEqual([80, 42]);
  });

  it('underlines a link, and shows the source of a formula that has no picture', () => {
    expect(
      objectLook(createRecord(textRecord, 't', { text: 'a', url: 'https://example.org' }), measure).map(({ op }) => op),
    ).toEqual(['text', 'path']);
    expect(objectLook(createRecord(formulaRecord, 'f', { source: 'x^2' }), measure)[1]).toMatchObject({ text: 'x^2' });
  });
});

it('swaps black and white at night, and keeps hues and the highlighter [CNV-9]', () => {
  const matrix = colorMatrixOf({ paper: '#000000', ink: '#ffffff', color: 1 });
  const shown = (...rgb: number[]) =>
    [0, 5, 10].map((row) =>
      Math.round(
        Math.max(
          0,
          Math.min(
            255,
            rgb.reduce((sum, part, at) => sum + part * matrix[row + at]!, 255 * matrix[row + 4]!),
          ),
        ),
      ),
    );
  expect([shown(255, 255, 255), shown(0, 0, 0), shown(255, 0, 0), shown(255, 255, 135)]).toEqual([
    [0, 0, 0],
    [255, 255, 255],
    [255, 85, 85],
    [80, 80, 0],
  ]);
});
