import { execFileSync } from 'node:child_process';
import { describe, expect, it, vi } from 'vitest';
import { lacking } from '../../../../tests/support/machine';
import { annotated } from '../../../../tests/support/notebook-pdf';
import { numberedSheets, pdfOf } from '../../../../tests/support/pdf-files';
import { createRecord } from '../../base/record-kinds';
import type { DocRecord } from '../../base/records';
import { type Box, box, centreOf, translation } from '../../canvas/geometry';
import { isPage, type Page, textRecord } from '../records';
import { countOn, hitsOn } from '../search/hits';
import { patternOf, spansOf } from '../search/matching';
import { searchOf } from '../search/search';
import { backgroundOf } from './background';
import { boxAround } from './lines';
import { follow, linksOf } from './links';
import { rowAt, rowsOf } from './outline';
import { textSelectionOf } from './text-selection';

const onPages = (change: (page: Page) => Partial<Page>) => (records: DocRecord[]) =>
  records.map((record) => (isPage(record) ? { ...record, ...change(record) } : record));
const sides = ({ minX, minY, maxX, maxY }: Box) => [minX, minY, maxX, maxY];
const near = (values: number[], within: number) =>
  values.map((value) => expect.closeTo(value, -Math.log10(2 * within)));

const columns = await pdfOf([
  {
    words: [
      ['illicit Wombat ill', 50, 550],
      ['second line here', 50, 530],
      ['right top', 250, 550],
      ['right below', 250, 530],
    ],
  },
]);

async function selecting(tool: string) {
  const test = await annotated(columns);
  await test.editor.part(backgroundOf).ask('text', 1);
  await test.run(`tool-${tool}`);
  const words = async () => (
    await test.editor.part(backgroundOf).ask('text', 1),
    test.editor.part(textSelectionOf).selected.value?.words
  );
  return { ...test, words };
}

describe('selecting PDF text', () => {
  it('goes in reading order, to the letter, and copies [XPP-16]', async () => {
    const { drag, words, press, pdf } = await selecting('pdf-text');
    drag([
      [271, 47],
      [81, 47],
    ]);
    expect(await words()).toBe('Wombat ill\nsecond line here\nright');
    await press('Mod+C');
    expect(pdf.copyText.mock.calls).toEqual([[await words()]]);
    await press('Escape');
    expect(await words()).toBeUndefined();
  });

  it('takes what lies in a rectangle [XPP-16]', async () => {
    const { drag, words } = await selecting('pdf-rectangle');
    drag([
      [240, 30],
      [274, 80],
    ]);
    expect(await words()).toBe('right\nright');
  });

  it('takes a line by a double click, and by keys [XPP-16]', async () => {
    const { editor, pointer, words, press } = await selecting('pdf-text');
    for (const expected of [undefined, 'second line here']) {
      editor.navigation.down(1, pointer([70, 67]));
      editor.navigation.up(1, pointer([70, 67]));
      expect(await words()).toBe(expected);
    }
    await press('ArrowUp');
    await press('Shift+ArrowDown');
    expect(await words()).toBe('illicit Wombat ill\nsecond line here');
  });

  it.for([
    ['highlight', 'highlighter', 46.1, 13.8],
    ['underline', 'pen', 51.9, 1],
    ['strike', 'pen', 46.8, 1],
  ] as const)('can %s, with a stroke for each line in one step [XPP-16]', async ([name, tool, y, width]) => {
    const { drag, words, run, strokes, stored, unavailable } = await selecting('pdf-text');
    expect(unavailable(`pdf-${name}`)).toBe('Select some PDF text first.');
    drag([
      [40, 47],
      [150, 67],
    ]);
    await words();
    await run(`pdf-${name}`);
    expect(strokes().map((each) => [each.tool, each.width, ...each.points.slice(0, 2)])).toEqual([
      [tool, ...near([width, 50, y], 0.1)],
      [tool, ...near([width, 50, y + 20], 0.1)],
    ]);
    stored.undo();
    expect(strokes()).toEqual([]);
  });
});

describe('the page transform', () => {
  const sheet = {
    words: [['illicit Wombat ill', 100, 400]],
    crop: [30, 70, 300, 500],
    links: [{ rect: [100, 390, 150, 410], to: 'https://example.org/' }],
  } as const;
  const turnedBy = (rotation: number) => pdfOf([{ ...sheet, rotation }]);
  const placesIn = async ({ editor }: Awaited<ReturnType<typeof annotated>>) => {
    await editor.part(linksOf).refresh();
    const [hit] = await hitsOn(editor, editor.page, patternOf('wombat')!);
    return { word: boxAround(hit!)!, link: editor.part(linksOf).all.value[0]!.box };
  };
  const LINKS = [box(70, 160, 120, 180), box(320, 70, 340, 120), box(180, 320, 230, 340), box(160, 180, 180, 230)];

  it.for([0, 1, 2, 3])('agrees with Poppler on an uneven crop, turned %i times [XPP-7]', async (turns, { skip }) => {
    skip(lacking('pdftotext') !== undefined, lacking('pdftotext'));
    const input = await turnedBy(90 * turns);
    const found = execFileSync('pdftotext', ['-cropbox', '-bbox', '-', '-'], { input, encoding: 'utf8' });
    const theirs = /xMin="(.*)" yMin="(.*)" xMax="(.*)" yMax="(.*)">Wombat/.exec(found)!.slice(1).map(Number);
    const { word, link } = await placesIn(await annotated(input));
    // Along the line the glyphs decide. Across it, each program has its own idea of a line's height.
    expect(sides(word)).toEqual(theirs.map((side, at) => near([side], at % 2 === turns % 2 ? 0.2 : 3)[0]));
    expect(sides(link)).toEqual(near(sides(LINKS[turns]!), 0.01));
  });

  it.for([1, 2, 3])('follows a page that is turned %i times and resized [XPP-16]', async (turns) => {
    const plain = await placesIn(await annotated(await turnedBy(90 * turns)));
    const [width, height] = turns === 2 ? [300, 500] : [500, 300];
    const test = await annotated(
      await turnedBy(0),
      onPages(() => ({ turns, width: 2 * width, height: 1.5 * height })),
    );
    const { word, link } = await placesIn(test);
    const stretched = (place: Box) =>
      near(
        sides(place).map((side, at) => side * (at % 2 ? 1.5 : 2)),
        0.01,
      );
    expect([sides(word), sides(link)]).toEqual([stretched(plain.word), stretched(plain.link)]);
    await test.run('tool-pdf-rectangle');
    test.drag([
      [word.minX, word.minY],
      [word.maxX, word.maxY],
    ]);
    await expect.poll(() => test.editor.part(textSelectionOf).selected.value?.words).toBe('Wombat');
  });
});

const typed =
  (text: string, pageAt: number, given = {}) =>
  (records: DocRecord[]) => [
    ...records,
    createRecord(textRecord, 'typed', {
      layer: `${records.filter(isPage)[pageAt]!.id} 1`,
      text,
      matrix: [...translation(200, 300)],
      ...given,
    }),
  ];

describe('links and contents', () => {
  it('lead to a place in the notebook, or to a harmless address', async () => {
    const links = [{ rect: [50, 540, 90, 560], to: [5, 300] as [number, number] }];
    const { editor, workspace, pointer } = await annotated(
      await pdfOf([{ links }, ...numberedSheets(6)]),
      typed('Home', 0, { url: 'mailto:ann@example.org' }),
    );
    await editor.part(linksOf).refresh();
    const [inner, outer, none] = [
      [60, 50],
      [210, 308],
      [10, 10],
    ].map(([x, y]) => editor.part(linksOf).at(pointer([x!, y!]).screen));
    expect(none).toBeUndefined();
    const openLink = vi.fn();
    Object.assign(workspace.stage, { transfer: { openLink } });
    follow(editor, outer!.target);
    for (const address of ['javascript:alert(1)', 'file:///notes'])
      expect(() => follow(editor, address)).toThrow('is no address on the web or for mail');
    expect(openLink.mock.calls).toEqual([['mailto:ann@example.org']]);
    follow(editor, inner!.target);
    expect(editor.page.pdfPage).toBe(5);
    expect(pointer([200, 300]).screen.y).toBeLessThan(60);
  });

  it('lists the PDF’s headings, folded as the file has them [XPP-27]', async () => {
    const chapters = [
      ['Über', 1, [['Part', 2]]],
      ['End', 4],
    ] as const;
    const { editor, contents } = await annotated(await pdfOf(numberedSheets(4), { chapters }));
    const headings = (await editor.part(backgroundOf).ask('outline'))!;
    const [folded, open] = [rowsOf(headings, new Set()), rowsOf(headings, new Set([headings[0]!]))];
    expect([folded, open].map((rows) => rows.map(({ heading }) => heading.title))).toEqual([
      ['Über', 'End'],
      ['Über', 'Part', 'End'],
    ]);
    expect(contents.pages.value.map((page) => rowAt(open, page))).toEqual([0, 1, 1, 2]);
    follow(editor, headings[2]!.target!);
    expect(editor.page.pdfPage).toBe(4);
  });
});

describe('Find', () => {
  it.for([
    ['OFFICE', 'the o\ufb03ce is', 'o\ufb03ce'],
    ['strasse', 'İ Straße', 'Straße'],
    ['über', 'so \u00a8uber', 'uber'],
    ['information', 'infor-\nmation', 'infor-\nmation'],
    ['well-known fact', 'a well-\nknown\nfact', 'well-\nknown\nfact'],
    ['f(x) = [1]*', '𝑓(𝑥) = [1]*2', '𝑓(𝑥) = [1]*'],
    ['漢字', 'の漢\n字', '漢\n字'],
  ])('finds %s [XPP-7]', ([query, words, found]) => {
    expect(spansOf(patternOf(query!)!, words!).map((span) => words!.slice(...span))).toEqual([found]);
  });

  it('marks and counts hits in both kinds of text, and steps through the pages [XPP-7]', async () => {
    const split = {
      words: [
        ['Wom', 50, 550],
        ['bat', 76.7, 549.5],
        ['a wombat', 50, 100],
      ],
    } as const;
    const { editor, run, press, stored } = await annotated(await pdfOf([split, {}, {}, {}]), typed('My WOMBAT', 2));
    const search = editor.part(searchOf);
    await press('Mod+F');
    await search.find('wombat');
    const where = () => [editor.page.pdfPage, search.status?.en];
    expect(where()).toEqual([1, '1 of 2 on this page, 3 in all']);
    expect(editor.view.decorations.value.get('search')?.display).toMatchObject([{ ops: [{}, {}] }]);
    await Promise.all([run('find-next'), run('find-next')]);
    expect(where()).toEqual([3, '1 of 1 on this page, 3 in all']);
    expect(centreOf(boxAround(search.hits.value.get(editor.page.id)![0]!)!).x).toBeGreaterThan(230);
    await run('find-next');
    expect(where()).toEqual([1, '1 of 2 on this page, 3 in all']);
    await run('find-previous');
    await run('find-previous');
    expect(where()).toEqual([1, '2 of 2 on this page, 3 in all']);
    stored.edit((draft) => draft.remove('typed'));
    await expect.poll(where).toEqual([1, '2 of 2 on this page, 2 in all']);
    await search.find('numbat');
    expect([search.status?.en, editor.view.decorations.value.has('search')]).toEqual(['Not found', false]);
  });

  it('passes over hidden layers [XPP-7]', async () => {
    const { editor } = await annotated(columns, typed('wombat', 0));
    const count = () => countOn(editor, editor.page, patternOf('wombat')!);
    expect(await count()).toBe(2);
    editor.drawing.hidden.value = new Set([editor.layer.id]);
    expect(await count()).toBe(1);
  });

  it('stops reading when it is closed, and reads no page twice [XPP-7]', async () => {
    const { editor, pdf } = await annotated(await pdfOf(numberedSheets(60)));
    const [search, ask] = [editor.part(searchOf), vi.spyOn(pdf, 'ask')];
    const pagesRead = () => ask.mock.calls.filter(([, , question]) => question === 'words').length;
    const stop = search.tally.watch(({ share }) => share > 0.1 && share < 1 && search.close());
    await search.find('sheet 60');
    expect([pagesRead() < 10, editor.page.pdfPage]).toEqual([true, 1]);
    stop();
    await search.find('sheet 60');
    expect([pagesRead(), editor.page.pdfPage]).toEqual([60, 60]);
  });
});
