import { writeFileSync } from 'node:fs';
import { degrees, PDFDocument, PDFRawStream, PDFString, rgb, decodePDFRawStream } from '@cantoo/pdf-lib';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { describe, expect } from 'vitest';
import { page, pages, stroke } from '../../../../tests/support/notebooks';
import { wedgePdf } from '../../../../tests/support/pictures';
import { byPoppler, colorAt, decoded, drawnPages, inkIn, mismatch } from '../../../../tests/support/rendering';
import { it, skipWithout } from '../../../../tests/support/vitest';
import { createRecord } from '../../base/record-kinds';
import type { DocRecord } from '../../base/records';
import { pictureRecord } from '../../canvas/picture-record';
import { Contents } from '../contents';
import { notebookFile } from '../document-kind';
import { measureWithoutFonts } from '../looks/measure';
import { formulaRecord, layerRecord, notebookRecord, type Page, textRecord } from '../records';
import { jobOf, svgFilesOf } from './of-file';
import { type ExportOptions, pagesIn, USUAL_OPTIONS } from './options';
import { pdfOf } from './pdf';
import { FOR_PDF, FOR_PRINT, sheetsOf, WHOLE } from './sheets';

/** With `pdf` as the picture of that name. */
function exporting(records: readonly DocRecord[], options: Partial<ExportOptions> = {}, pdf?: Uint8Array) {
  const warnings: string[] = [];
  const picture = createRecord(pictureRecord, 'pdf', { blob: 'pdf', mediaType: 'application/pdf' });
  const file = notebookFile('Notes', [...records, picture], new Map(pdf && [['pdf', pdf]]));
  return { ...jobOf(file, ({ en }) => warnings.push(en), { choices: options }), warnings };
}

const annotating = createRecord(notebookRecord, 'notebook', { pdf: 'pdf' });
const onPdf = (id: string, order: number, pdfPage: number, given: Partial<Page> = {}) =>
  page(id, { order, background: 'pdf', pdfPage, width: 150, height: 75, ...given });
const dot = (pageId: string, x: number, y: number) =>
  stroke(`dot ${pageId} ${x}`, [x, y, x, y], { layer: `${pageId} 1`, color: '#ff0000', width: 5, cap: 'square' });
const sizesOf = (records: DocRecord[], options: Partial<ExportOptions>, cut = WHOLE) =>
  sheetsOf(new Contents(records), { ...USUAL_OPTIONS, ...options }, measureWithoutFonts, cut).map(({ box }) =>
    Object.values(box).map(Math.round),
  );

/** Three pages that share their fonts, with an outline and links from the first: one straight, one by name, one to the web. */
async function lecture(): Promise<Uint8Array> {
  const pdf = await PDFDocument.load(await wedgePdf(3));
  const [{ context, catalog }, refs] = [pdf, pdf.getPages().map(({ ref }) => ref)];
  const leads = [
    { Dest: [refs[1]!, 'Fit'] },
    { A: { S: 'GoTo', D: PDFString.of('end') } },
    { A: { S: 'URI', URI: PDFString.of('https://example.org/') } },
  ];
  for (const lead of leads)
    pdf.getPage(0).node.addAnnot(context.register(context.obj({ Subtype: 'Link', Rect: [0, 0, 9, 9], ...lead })));
  const [root, ...entries] = [0, 1, 2, 3].map(() => context.nextRef());
  for (const [at, ref] of entries.entries())
    context.assign(
      ref,
      context.obj({
        Title: PDFString.of(`Part ${at + 1}`),
        Parent: root,
        Prev: entries[at - 1],
        Next: entries[at + 1],
        Dest: [refs[at]!, 'Fit'],
      }),
    );
  context.assign(root!, context.obj({ First: entries[0], Last: entries[2], Count: 3 }));
  for (const [key, value] of context
    .obj({ Outlines: root, Names: { Dests: { Names: [PDFString.of('end'), [refs[2]!, 'Fit']] } } })
    .entries())
    catalog.set(key, value);
  return pdf.save();
}

/** As pdf.js reads it. Links and the outline give the numbers of the pages that they lead to. */
async function structureOf(bytes: Uint8Array) {
  const pdf = await getDocument({ data: bytes.slice(), verbosity: 0 }).promise;
  const numberOf = async (dest: unknown) =>
    1 + (await pdf.getPageIndex(((typeof dest === 'string' ? await pdf.getDestination(dest) : dest) as never[])[0]!));
  const [words, links] = [[] as string[], [] as unknown[][]];
  for (let number = 1; number <= pdf.numPages; number++) {
    const each = await pdf.getPage(number);
    words.push((await each.getTextContent()).items.map((item) => ('str' in item ? item.str : '')).join(''));
    const annotations = (await each.getAnnotations()) as { url?: string; dest: unknown }[];
    links.push(await Promise.all(annotations.map(({ url, dest }) => url ?? numberOf(dest))));
  }
  const outline = await Promise.all(
    ((await pdf.getOutline()) ?? []).map(async ({ title, dest }) => [title, await numberOf(dest)]),
  );
  await pdf.destroy();
  return { words, links, outline };
}

const SMALL = { width: 200, height: 200 };
const SAMPLER = [
  ...page('A', { ...SMALL, ruling: 'isodotted', config: 'lw=3' }),
  stroke('pen', [10, 20, 60, 30, 110, 20, 190, 40], { order: 1, widths: [2, 7, 4] }),
  stroke('dashed', [10, 60, 90, 70, 190, 60], { order: 2, widths: [3, 5], dash: [12, 9], color: '#3333cc' }),
  stroke('filled', [20, 100, 90, 100, 60, 180], { order: 3, width: 3, fill: 128, color: '#008000' }),
  stroke('marker', [60, 5, 60, 190], { order: 4, tool: 'highlighter', width: 20, color: '#ffff00', cap: 'butt' }),
];

describe('the pages of an export', () => {
  it('are named by a range [XPP-4]', () => {
    expect(['', '4-, 2', ' -2;2 ', '3 – 4'].map((range) => pagesIn(range, 5))).toEqual([
      [1, 2, 3, 4, 5],
      [2, 4, 5],
      [1, 2],
      [3, 4],
    ]);
    for (const range of ['0', '6', '3-2', '6-']) expect(() => pagesIn(range, 5)).toThrow('within pages 1 to 5');
    for (const range of ['a', '-', '1 2', '1.5']) expect(() => pagesIn(range, 5)).toThrow('is no range of pages');
  });

  it('show the page, the content or the selection [CNV-3]', () => {
    const records = [
      ...pages('AB', SMALL),
      stroke('in', [50, 50, 70, 60], { width: 4 }),
      stroke('beside', [220, 90, 260, 90], { width: 4 }),
    ];
    expect(sizesOf(records, {})).toEqual([
      [0, 0, 200, 200],
      [0, 0, 200, 200],
    ]);
    expect(sizesOf(records, { bounds: 'content' })).toEqual([
      [40, 40, 270, 100],
      [0, 0, 200, 200],
    ]);
    expect(sizesOf(records, { bounds: 'selection', selection: ['in'] })).toEqual([[40, 40, 80, 70]]);
    expect(
      sizesOf([...records, createRecord(notebookRecord, 'notebook', { extent: 'unbounded' })], { range: '1' }),
    ).toEqual([[0, 0, 270, 200]]);
    expect(() => sizesOf(records, { bounds: 'selection' })).toThrow('Select something first.');
  });

  it('cut a roll into sheets, and leave out the empty ones [CNV-3]', () => {
    const roll = [...page('A', { width: 600, height: 1e6 }), stroke('far', [9, 20_000, 90, 20_000])];
    expect(sizesOf(roll, {}, FOR_PDF)).toEqual([
      [0, 0, 600, 14_400],
      [0, 14_400, 600, 28_800],
    ]);
    expect(sizesOf(roll, {}, FOR_PRINT)).toEqual([
      [0, 0, 600, 849],
      [0, 19_516, 600, 20_365],
    ]);
  });

  it('leave out hidden layers, the ruling or the whole background [XPP-4]', () => {
    const records = [
      ...page('A', { ...SMALL, ruling: 'graph', color: '#ffff80' }),
      createRecord(layerRecord, 'top', { page: 'A', order: 2 }),
      stroke('s', [0, 9, 200, 9], { layer: 'top', width: 2 }),
    ];
    const inkOf = (options: Partial<ExportOptions>) => inkIn(drawnPages(records, 1, options)[0]!);
    expect(inkOf({})).toBeGreaterThan(inkOf({ background: 'unruled' }) + 200);
    expect(inkOf({ background: 'none' })).toBeCloseTo(400);
    expect(inkOf({ hidden: ['A', 'top'] })).toBe(0);
  });
});

describe('a PDF export', () => {
  it('keeps text, links and outline when pages are reordered, repeated and added [CNV-9]', async () => {
    const note = createRecord(textRecord, 'note', { layer: 'B 1', text: 'Größe', url: 'https://example.org/a(1)' });
    const unsafe = createRecord(textRecord, 'unsafe', { layer: 'C 1', text: 'x', url: 'javascript:void 0' });
    const records = [
      annotating,
      ...onPdf('A', 1, 3),
      ...onPdf('B', 2, 1),
      ...page('C', { order: 3 }),
      ...onPdf('D', 4, 2, { turns: 1, width: 75, height: 150 }),
      ...onPdf('E', 5, 1),
      note,
      unsafe,
    ];
    expect(await structureOf(await pdfOf(exporting(records, {}, await lecture())))).toEqual({
      words: ['Page 3', 'Page 1Größe', 'x', 'Page 2', 'Page 1'],
      links: [[], [4, 1, 'https://example.org/', 'https://example.org/a(1)'], [], [], [4, 1, 'https://example.org/']],
      outline: [
        ['Part 1', 2],
        ['Part 2', 4],
        ['Part 3', 1],
      ],
    });
  });

  it('keeps nothing of a deleted page, and no way to it [CNV-9]', async () => {
    const bytes = await pdfOf(exporting([annotating, ...onPdf('A', 1, 1), ...onPdf('B', 2, 2)], {}, await lecture()));
    expect(await structureOf(bytes)).toEqual({
      words: ['Page 1', 'Page 2'],
      links: [[2, 'https://example.org/'], []],
      outline: [
        ['Part 1', 1],
        ['Part 2', 2],
      ],
    });
    const streams = (await PDFDocument.load(bytes)).context
      .enumerateIndirectObjects()
      .flatMap(([, object]) =>
        object instanceof PDFRawStream
          ? Buffer.from(decodePDFRawStream(object).decode()).toString('latin1').toLowerCase()
          : [],
      );
    expect(
      [2, 3].map((number) => streams.some((each) => each.includes(Buffer.from(`Page ${number}`).toString('hex')))),
    ).toEqual([true, false]);
  });

  it('has its ink in place on unevenly cropped pages at every rotation, as Poppler shows it [CNV-9]', async ({
    scratch,
    skip,
  }) => {
    skipWithout(skip, 'pdftoppm', 'pdftotext');
    const source = await PDFDocument.create();
    for (const angle of [0, 90, 180, -90]) {
      const each = source.addPage();
      each.setMediaBox(-10, 20, 300, 200);
      each.setCropBox(30, 50, 160, 100);
      each.setRotation(degrees(angle));
      each.drawRectangle({ x: 45, y: 115, width: 10, height: 10, color: rgb(0, 0, 1) });
      each.drawRectangle({ x: 192, y: 20, width: 90, height: 200, color: rgb(0, 1, 0) });
      each.drawText('Lecture', { x: 100, y: 70, size: 12 });
    }
    // Where the blue square's middle is, by the quarter turns with which a page shows.
    const middles = [
      [20, 30],
      [70, 20],
      [140, 70],
      [30, 140],
    ] as const;
    const cases = [0, 1, 2, 3].flatMap((own) => [0, 1].map((turns) => ({ own, turns, shown: (own + turns) % 4 })));
    const records = cases.flatMap(({ own, turns, shown }, at) => [
      ...onPdf(`P${at}`, at, own + 1, { turns, width: shown % 2 ? 100 : 160, height: shown % 2 ? 160 : 100 }),
      dot(`P${at}`, ...middles[shown]!),
    ]);
    const bytes = await pdfOf(exporting([annotating, ...records], {}, await source.save()));
    const pictures = await byPoppler(scratch, bytes);
    for (const [at, { shown }] of cases.entries()) {
      const [picture, [x, y]] = [pictures[at]!, middles[shown]!];
      const round = [
        [-4, 0],
        [3, 0],
        [0, -4],
        [0, 3],
      ].map(([dx, dy]) => colorAt(picture, x + dx!, y + dy!));
      expect([picture.width, colorAt(picture, x, y), ...round]).toEqual([
        shown % 2 ? 100 : 160,
        '#ff0000',
        ...Array(4).fill('#0000ff'),
      ]);
    }
    writeFileSync(scratch.path('out.pdf'), bytes);
    expect((await scratch.run('pdftotext', [scratch.path('out.pdf'), '-'])).stdout.match(/Lecture/g)).toHaveLength(8);

    const beside = [
      annotating,
      ...onPdf('A', 1, 2, { width: 100, height: 160 }),
      dot('A', 70, 20),
      dot('A', -19.5, 200),
    ];
    const [wide] = await byPoppler(scratch, await pdfOf(exporting(beside, { bounds: 'content' }, await source.save())));
    expect(
      [
        [100, 20],
        [96, 20],
        [10, 200],
        [80, 180],
      ].map(([x, y]) => colorAt(wide!, x!, y!)),
    ).toEqual(['#ff0000', '#0000ff', '#ff0000', '#ffffff']);
  });

  it('looks like the screen, in Poppler and as SVG, with ink and formulas as vectors [XPP-4] [CNV-9]', async ({
    scratch,
    skip,
  }) => {
    skipWithout(skip, 'pdftoppm');
    const [[expected], [shown]] = [
      drawnPages(SAMPLER, 4),
      await byPoppler(scratch, await pdfOf(exporting(SAMPLER)), 4),
    ];
    expect(mismatch(expected!, shown!)).toBeLessThan(0.06);
    expect(colorAt(shown!, 240, 120)).toBe('#000000');
    const svg = new TextDecoder().decode((await svgFilesOf(exporting(SAMPLER)))[0]!.bytes);
    expect(svg).toContain('mix-blend-mode:multiply');
    // This reader of SVG does not blend.
    expect(mismatch(expected!, await decoded(Buffer.from(svg.replaceAll('200pt', '800'))))).toBeLessThan(0.1);

    const formula = createRecord(formulaRecord, 'f', { layer: 'A 1', picture: 'pdf#1', width: 150, height: 75 });
    const bytes = await pdfOf(exporting([...page('A', { ...SMALL, color: '#ffff80' }), formula], {}, await wedgePdf()));
    const [picture] = await byPoppler(scratch, bytes);
    expect([colorAt(picture!, 20, 60), colorAt(picture!, 130, 40)]).toEqual(['#0000ff', '#ffff80']);
    expect(Buffer.from(bytes).includes('/Image')).toBe(false);
  });

  it('keeps the text of a file that only forbids changes [CNV-9]', async () => {
    const source = await PDFDocument.load(await wedgePdf());
    source.encrypt({ ownerPassword: 'theirs', userPassword: '' });
    const job = exporting(
      [annotating, ...onPdf('A', 1, 1), createRecord(textRecord, 't', { layer: 'A 1', text: 'Mine' })],
      {},
      await source.save(),
    );
    expect((await structureOf(await pdfOf(job))).words.join().replace(' M', 'M')).toBe('Page 1Mine');
    expect(job.warnings).toEqual([]);
  });

  it('has a page for a notebook with nothing in it [XPP-4]', async () => {
    expect(
      (await structureOf(await pdfOf(exporting(pages('A'), { bounds: 'content', background: 'none' })))).words,
    ).toEqual(['']);
  });

  it('says when the original is missing or damaged, and still has the ink [XPP-4]', async () => {
    for (const [pdf, cause] of [
      [undefined, 'is missing'],
      [Buffer.from('%PDF-1.4 no more'), 'locked or damaged'],
    ] as const) {
      const job = exporting(
        [annotating, ...onPdf('A', 1, 1), createRecord(textRecord, 't', { layer: 'A 1', text: 'Mine' })],
        {},
        pdf,
      );
      expect((await structureOf(await pdfOf(job))).words).toEqual(['Mine']);
      expect(job.warnings[0]).toContain(cause);
    }
  });
});
