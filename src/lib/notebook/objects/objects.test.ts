import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { pages, stroke, testNotebook } from '../../../../tests/support/notebook-editing';
import { createRecord } from '../../base/record-kinds';
import type { DocRecord } from '../../base/records';
import { apply, invert, translation } from '../../canvas/geometry';
import { handlesOf } from '../../canvas/handles';
import { detectPicture } from '../../canvas/picture-files';
import { pictureRecord } from '../../canvas/picture-record';
import { CATALOGUE } from '../../catalogue';
import { blobId } from '../../files/blob-id';
import { openFile, saveFile } from '../../files/door';
import { notebookCommands } from '../commands';
import { notebookFile } from '../document-kind';
import { formulaRecord, imageRecord, layerRecord, recordingRecord, type TextObject, textRecord } from '../records';
import { snapsRotation, snapsToGrid } from '../snapping';
import { viewerOf } from '../viewing/viewer';
import { placeOf } from './bounds';
import { describe as described } from './describing';
import { insert, landingAt } from './inserting';
import { pageToScreen, selectorOf } from './selector';
import type { Incoming, Transfer } from './transfer';
import { typingOf } from './typing';

const PNG = Uint8Array.from([0x89, ...new TextEncoder().encode('PNG\r\n'), 1]);
const EMPTY: Incoming = { html: '', words: '', files: [] };

const layer = (order: number) => createRecord(layerRecord, `A ${order}`, { page: 'A', order });
const note = (id: string, x: number, y: number, given: Partial<TextObject> = {}) =>
  createRecord(textRecord, id, { layer: 'A 1', text: 'Note', matrix: translation(x, y), ...given });
const boxed = { layer: 'A 1', width: 100, height: 50, matrix: translation(100, 100) };
const square = (id = 's', given = {}) => stroke(id, [100, 100, 200, 100, 200, 200, 100, 200], given);

/** With pages A and B, snapping off, and a clipboard in memory. */
async function setUp(records: readonly DocRecord[], blobs?: Map<string, Uint8Array>) {
  const outside = { clipboard: EMPTY, file: undefined as File | undefined, opened: [] as string[] };
  const transfer: Transfer = {
    copy: async (copied) => void (outside.clipboard = { ...copied, files: [] }),
    copyAs: async () => undefined,
    read: async () => outside.clipboard,
    openLink: (address) => void outside.opened.push(address),
    async readPicture(file) {
      const bytes = new Uint8Array(await file.arrayBuffer());
      return { bytes, blob: blobId(bytes), mediaType: detectPicture(bytes)!, sizes: [{ width: 1000, height: 500 }] };
    },
  };
  const shell = { pickFile: async () => outside.file };
  const book = await testNotebook([...pages('AB'), ...records], {
    stage: { transfer },
    shell,
    ...(blobs && { blobs }),
  });
  const { editor, contents } = book;
  editor.settings.set(snapsToGrid, false);
  editor.settings.set(snapsRotation, false);
  const round = (numbers: readonly number[]) => numbers.map((each) => Math.round(each * 100) / 100 + 0);
  return {
    ...book,
    outside,
    round,
    typing: editor.part(typingOf),
    selected: () => editor.selected.map(({ id }) => id),
    order: (of = 'A 1') => contents.objectsOf(of).map(({ id }) => id),
    place: (id: string) => {
      const { minX, minY, maxX, maxY } = placeOf(contents.object(id)!, editor.drawing.measure);
      return round([minX, minY, maxX, maxY]);
    },
    /** On the page. Without a side, the one that turns. */
    handle: (x?: number, y?: number) => {
      const { at } = handlesOf(editor.part(selectorOf).frame!).find(({ side }) => side?.x === x && side?.y === y)!;
      const point = apply(invert(pageToScreen(editor, editor.page)), at);
      return [point.x, point.y] as const;
    },
  };
}

describe('selecting', () => {
  test('a rectangle takes only what lies wholly inside, on the working layer or on all that show [XPP-21]', async () => {
    const { run, drag, selected, editor } = await setUp([
      layer(2),
      layer(3),
      square('low'),
      square('in', { layer: 'A 3' }),
      square('hidden', { layer: 'A 2' }),
      stroke('across', [150, 150, 400, 150], { layer: 'A 3' }),
    ]);
    editor.drawing.hidden.value = new Set(['A 2']);
    await run('tool-select-rectangle');
    drag([
      [50, 50],
      [250, 250],
    ]);
    expect(selected()).toEqual(['in']);
    await run('tool-select-rectangle-layers');
    drag([
      [50, 50],
      [250, 250],
    ]);
    expect(selected()).toEqual(['low', 'in']);
    drag([[350, 150]], { shift: true });
    expect(selected()).toEqual(['low', 'in', 'across']);
    drag([[500, 500]]);
    expect(selected()).toEqual([]);
  });

  test('a lasso leaves out a long segment that crosses its gap, and may overshoot its start [XPP-21]', async () => {
    const { run, drag, selected } = await setUp([
      layer(2),
      stroke('bridge', [120, 120, 280, 120]),
      stroke('base', [120, 280, 280, 280]),
      note('note', 105, 150),
    ]);
    const horseshoe = [
      [100, 100],
      [150, 100],
      [150, 250],
      [250, 250],
      [250, 100],
      [300, 100],
      [300, 300],
      [100, 300],
    ] as const;
    await run('tool-select-lasso');
    drag(horseshoe);
    expect(selected()).toEqual([]);
    await run('tool-select-lasso-layers');
    drag([...horseshoe, [100, 110], [115, 110], [115, 200]]);
    expect(selected()).toEqual(['base', 'note']);
  });

  test('Select Object takes one, and keeps what is dragged partly off the page [XPP-21]', async () => {
    const { run, drag, selected, place, stored } = await setUp([square(), note('note', 300, 300)]);
    await run('tool-select-object');
    drag([
      [150, 100],
      [0, 100],
    ]);
    expect([selected(), place('s')]).toEqual([['s'], [-50, 100, 50, 200]]);
    drag([[305, 305]]);
    expect(selected()).toEqual(['note']);
    stored.undo();
    expect(place('s')).toEqual([100, 100, 200, 200]);
  });

  test('Select All takes the current page, and Delete removes that in one step [XPP-6]', async () => {
    const { press, selected, contents, stored, unavailable } = await setUp([
      layer(2),
      square(),
      note('n', 9, 9, { layer: 'A 2' }),
      square('b', { layer: 'B 1' }),
    ]);
    await press('Mod+A');
    expect(selected()).toEqual(['s', 'n']);
    await press('Delete');
    expect([contents.countOn('A'), contents.countOn('B'), contents.pages.value.length]).toEqual([0, 1, 2]);
    expect(unavailable('select-all')).toBe('There is nothing on this page.');
    stored.undo();
    expect(contents.countOn('A')).toBe(2);
  });
});

describe('a selection', () => {
  test('moves under the pen tool, and a press beside it lets it go [XPP-21]', async () => {
    const { run, drag, place, strokes, selected, editor } = await setUp([square()]);
    await run('select-all');
    expect(editor.view.decorations.value.has('selection')).toBe(true);
    drag([
      [150, 150],
      [180, 190],
    ]);
    expect([strokes().length, place('s')]).toEqual([1, [130, 140, 230, 240]]);
    drag([
      [400, 400],
      [450, 450],
    ]);
    expect([strokes().length, selected()]).toEqual([2, []]);
    expect(editor.view.decorations.value.has('selection')).toBe(false);
  });

  test('goes onto another page, on top of its working layer [XPP-21]', async () => {
    const { run, drag, place, order, editor, selected } = await setUp([
      square(),
      square('b', { layer: 'B 1', order: 5 }),
    ]);
    editor.part(viewerOf).zoomTo(0.3);
    await run('select-all');
    drag([
      [150, 150],
      [150, 250 + editor.drawing.cornerOf('B').y],
    ]);
    expect([order(), order('B 1'), place('s')]).toEqual([[], ['b', 's'], [100, 200, 200, 300]]);
    expect([editor.page.id, selected()]).toEqual(['B', ['s']]);
  });

  test.each(['pen', 'touch'] as const)(
    'is taken and carried to the next page by %s in a turned view [XPP-21]',
    async (type) => {
      const { run, drag, place, order, editor, stored } = await setUp([square()]);
      editor.part(viewerOf).zoomTo(0.3);
      await run('turn-view-to', 90);
      await run('tool-select-rectangle');
      drag(
        [
          [50, 50],
          [250, 250],
        ],
        { type },
      );
      drag(
        [
          [150, 150],
          [170, 250 + editor.drawing.cornerOf('B').y],
        ],
        { type },
      );
      expect([order('B 1'), place('s')]).toEqual([['s'], [120, 200, 220, 300]]);
      stored.undo();
      expect([order(), place('s')]).toEqual([['s'], [100, 100, 200, 200]]);
    },
  );

  test('scrolls the view while it is held at the edge [XPP-21]', async () => {
    const { run, hold, frames, editor, contents } = await setUp([square()]);
    await run('select-all');
    const release = hold([
      [150, 150],
      [150, 800],
    ]);
    for (let frame = 0; frame < 20; frame++) frames.pass(16);
    release();
    expect([contents.object('s')!.layer, editor.page.id]).toEqual(['B 1', 'B']);
  });

  test('of a thousand strokes changes neither records nor scene until it is let go, and Escape leaves nothing [XPP-21]', async () => {
    const many = Array.from({ length: 1000 }, (_, at) => stroke(`s${at}`, [100, 100 + at / 10, 200, 100 + at / 10]));
    const { run, hold, drag, press, place, editor, stored } = await setUp(many);
    const changed = vi.fn();
    await run('select-all');
    editor.drawing.scene.onChange(changed);
    hold([
      [150, 150],
      [160, 150],
      [250, 150],
    ]);
    expect(editor.view.hidden.value.size).toBe(1000);
    expect(editor.view.decorations.value.get('carried')!.movedBy).toBeDefined();
    await press('Escape');
    expect([changed.mock.calls.length, editor.view.hidden.value.size, editor.selection.value.size]).toEqual([
      0, 0, 1000,
    ]);
    expect([...editor.view.decorations.value.keys()]).toEqual(['selection']);
    drag([
      [150, 150],
      [250, 150],
    ]);
    await vi.waitFor(() => expect(editor.view.hidden.value.size).toBe(0), 10_000);
    expect(place('s999')[0]).toBe(200);
    stored.undo();
    await stored.settled();
    expect([place('s0')[0], place('s999')[0]]).toEqual([100, 100]);
  });

  test('resizes with its line width or without [XPP-21]', async () => {
    const { run, drag, place, strokes, handle } = await setUp([square('s', { width: 2 })]);
    const pull = (side: [number, number], dx: number, dy: number) => {
      const [x, y] = handle(...side);
      drag([
        [x, y],
        [x + dx, y + dy],
      ]);
    };
    await run('select-all');
    pull([1, 1], 100, 20);
    expect(place('s')).toEqual([100, 100, 300, 300]);
    expect(strokes()[0]!.width).toBeCloseTo(4);
    await run('keep-line-width');
    pull([-1, 0], 100, 20);
    expect(place('s')).toEqual([200, 100, 300, 300]);
    expect(strokes()[0]!.width).toBeCloseTo(4);
  });

  test.each([
    createRecord(imageRecord, 'o', boxed),
    createRecord(formulaRecord, 'o', boxed),
    note('o', 100, 100, { text: 'A longer note' }),
    stroke('o', [100, 100, 200, 150]),
  ])('turns a $type by its handle [CNV-5] [XPP-21]', async (object) => {
    const { run, drag, place, handle } = await setUp([object]);
    const [left, top, right, bottom] = place('o') as [number, number, number, number];
    const [x, y, width, height] = [(left + right) / 2, (top + bottom) / 2, right - left, bottom - top];
    await run('select-all');
    drag([handle(), [x + 100, y]]);
    expect(place('o')).toEqual(
      [x - height / 2, y - width / 2, x + height / 2, y + width / 2].map((each) => expect.closeTo(each, 1)),
    );
  });

  test('snaps to the grid and to 15 degrees within their tolerances, unless Alt is held [XPP-9]', async () => {
    const { run, drag, place, handle, contents, stored } = await setUp([createRecord(imageRecord, 'o', boxed)]);
    await run('snap-grid');
    await run('snap-rotation');
    await run('select-all');
    const moved = (to: number, alt = false) => {
      drag(
        [
          [110, 110],
          [to + 10, to + 10],
        ],
        { alt },
      );
      const [x] = place('o');
      stored.undo();
      return x;
    };
    expect([moved(30), moved(35), moved(30, true)]).toEqual([28.34, 35, 30]);
    const turned = (degrees: number) => {
      const angle = (degrees * Math.PI) / 180;
      drag([handle(), [150 + 100 * Math.sin(angle), 125 - 100 * Math.cos(angle)]]);
      const [a, b] = contents.object('o')!.matrix as number[];
      stored.undo();
      return (Math.atan2(b!, a!) * 180) / Math.PI;
    };
    expect([turned(43), turned(42)]).toEqual([expect.closeTo(45), expect.closeTo(42)]);
  });

  test('is duplicated in place by a right click, and on top [XPP-21] [XPP-8]', async () => {
    const { run, drag, order, selected, place, editor } = await setUp([square(), note('n', 400, 400, { order: 1 })]);
    await run('tool-select-object');
    editor.select([{ id: 's' }]);
    drag([[150, 150]], { button: 2 });
    expect(order()).toEqual(['s', 'n', ...selected()]);
    expect(place(selected()[0]!)).toEqual(place('s'));
  });

  test('is reordered within its layer, past what it overlaps [XPP-8]', async () => {
    const { run, order, editor, stored } = await setUp([
      square('a', { order: 1 }),
      note('far', 400, 400, { order: 2 }),
      square('b', { order: 3 }),
      square('c', { order: 4 }),
    ]);
    editor.select([{ id: 'a' }]);
    const after = async (name: string) => (await run(name), order().join(' '));
    expect(await after('bring-forward')).toBe('far b a c');
    expect(await after('bring-to-front')).toBe('far b c a');
    expect(await after('send-backward')).toBe('far b a c');
    expect(await after('send-to-back')).toBe('a far b c');
    expect(stored.get('a')!.order).toBeLessThan(2);
  });

  test('climbs six layers, and stops at the ends [XPP-13]', async () => {
    const { run, order, unavailable, editor } = await setUp([...[2, 3, 4, 5, 6].map(layer), square()]);
    await run('select-all');
    expect(unavailable('selection-layer-down')).toBe('The selection is on the bottom layer.');
    for (let step = 0; step < 5; step++) await run('selection-layer-up');
    expect([order('A 6'), unavailable('selection-layer-up')]).toEqual([['s'], 'The selection is on the top layer.']);
    await run('selection-layer-down');
    expect([order('A 5'), editor.layer.id]).toEqual([['s'], 'A 5']);
  });

  test('is reached, moved, scaled, turned and edited by keys, and described [CNV-10]', async () => {
    const { press, place, editor, typing, contents } = await setUp([square(), note('n', 300, 300, { order: 1 })]);
    const said = () => described(editor, editor.part(selectorOf).hold.value!).en;
    for (const key of ['N', 'ArrowRight', 'Shift+ArrowDown']) await press(key);
    expect(place('s')).toEqual([101, 114.17, 201, 214.17]);
    expect(said()).toBe('Stroke; 1 of 2; page 1 at 101, 114, size 100 by 100');
    for (const key of ['N', 'Alt+ArrowUp', '.', 'Enter']) await press(key);
    expect(said()).toMatch(/^Text: Note; 2 of 2;.*turned by 15°$/);
    expect([typing.object.value?.id, contents.object('n')!.size]).toEqual(['n', expect.closeTo(13.2)]);
    for (const key of ['Escape', 'Alt+N']) await press(key);
    expect(said()).toMatch(/^2 objects/);
  });

  test('shares a key only with commands that say when it is theirs', () => {
    const plain = notebookCommands.flatMap(({ claims, shortcuts = [] }) => (claims ? [] : shortcuts));
    expect(plain.filter((key, at) => plain.indexOf(key) !== at)).toEqual([]);
  });
});

test('Vertical Space moves what is wholly below, or with Ctrl above, and back from off the page [XPP-22]', async () => {
  const spans = [
    [50, 80],
    [90, 120],
    [150, 170],
  ] as const;
  const { run, drag, strokes, round, stored, editor } = await setUp(
    spans.map(([from, to], order) => stroke(`s${order}`, [10, from, 90, to], { order })),
  );
  const now = () => strokes().map(({ points }) => round([points[1]!, points[3]!]));
  editor.part(viewerOf).zoomTo(0.3);
  await run('tool-vertical-space');
  drag([
    [300, 100],
    [300, 140],
  ]);
  expect(now()).toEqual([
    [50, 80],
    [90, 120],
    [190, 210],
  ]);
  stored.undo();
  drag(
    [
      [300, 100],
      [300, 140],
    ],
    { command: true },
  );
  expect(now()).toEqual([
    [90, 120],
    [90, 120],
    [150, 170],
  ]);
  stored.undo();
  await run('snap-grid');
  drag([
    [300, 100],
    [300, 810],
  ]);
  expect(now()[2]![0]).toBeGreaterThan(842);
  drag([
    [300, 810],
    [300, 100],
  ]);
  expect(now()).toEqual(spans);
});

describe('the clipboard', () => {
  const sound = Uint8Array.from([1, 2, 3]);
  const [picture, voice] = [blobId(PNG), blobId(sound)];
  const attached = [
    createRecord(pictureRecord, picture, { blob: picture }),
    createRecord(recordingRecord, 'take', { blob: voice }),
    createRecord(imageRecord, 'image', { ...boxed, picture }),
    note('n', 100, 200, { text: 'a<b "ü"', recording: 'take', recordedAt: 7, order: 1 }),
  ];

  test('takes objects into another notebook with their pictures and recordings, and gives other apps the text [XPP-6]', async () => {
    const { run, outside, workspace, contents, notices } = await setUp(
      attached,
      new Map([
        [picture, PNG],
        [voice, sound],
      ]),
    );
    await run('select-all');
    await run('cut');
    expect([contents.countOn('A'), outside.clipboard.words]).toEqual([0, 'a<b "ü"']);
    const other = await workspace.create(
      notebookFile('Other', [...pages('Z'), createRecord(recordingRecord, 'take', { name: 'Own' })]),
    );
    await run('paste');
    const [image, pasted] = other.selected;
    expect([image, pasted]).toMatchObject([
      { picture, layer: 'Z 1' },
      { text: 'a<b "ü"', recordedAt: 7 },
    ]);
    expect([other.contents.get(pasted!.recording)!.blob, other.contents.get('take')!.name]).toEqual([voice, 'Own']);
    expect([...(await other.notebook.stored.toFile()).blobs.keys()].sort()).toEqual([picture, voice].sort());
    expect(notices()).toEqual([]);
  });

  test('takes text and pictures from other apps, and names what is wrong with anything else [XPP-6]', async () => {
    const { run, outside, editor, contents, notices } = await setUp([]);
    const paste = async (given: Partial<Incoming>) => (
      (outside.clipboard = { ...EMPTY, ...given }),
      await run('paste'),
      editor.selected[0]
    );
    expect(await paste({ words: 'one\r\ntwo', html: '<b>one</b>' })).toMatchObject({ text: 'one\ntwo', wrap: 0 });
    expect((await paste({ words: 'word '.repeat(99) }))!.wrap).toBeGreaterThan(100);
    expect(await paste({ files: [new File([PNG], 'a.png', { type: 'image/png' })] })).toMatchObject({
      type: 'image',
      picture,
    });
    await paste({ html: '<div data-tactus-notebook="{%22rec">' });
    await paste({ files: [new File(['x'], 'a.zip')] });
    await paste({});
    expect(notices()).toEqual([
      expect.stringContaining('damaged'),
      expect.stringMatching(/^a.zip: Only/),
      expect.stringContaining('no picture or text'),
    ]);
    expect(contents.countOn('A')).toBe(3);
  });

  test('still cuts and pastes where the browser refuses it [XPP-6]', async () => {
    const { run, workspace, strokes } = await setUp([square()]);
    for (const name of ['copy', 'read'] as const)
      vi.spyOn(workspace.stage.transfer, name).mockRejectedValue(new Error('No'));
    for (const name of ['select-all', 'cut', 'paste', 'paste']) await run(name);
    expect(strokes().length).toBe(2);
  });

  test('a dropped picture lands with its middle under the pointer [CNV-8]', async () => {
    const { editor, pointer, place, selected } = await setUp([]);
    await insert(
      editor,
      { ...EMPTY, files: [new File([PNG], 'a.png', { type: 'image/png' })] },
      landingAt(editor, pointer([300, 400]).screen),
    );
    const [left, top, right, bottom] = place(selected()[0]!);
    expect([left! + right!, top! + bottom!]).toEqual([expect.closeTo(600, 1), expect.closeTo(800, 1)]);
  });
});

test('the image tool inserts at the click within the page, or into a dragged box, and refuses a PDF file [XPP-18]', async () => {
  const { run, drag, outside, place, selected, contents, notices } = await setUp([]);
  outside.file = new File([PNG], 'a.png');
  await run('tool-image');
  drag([[181.28, 100]]);
  await vi.waitFor(() => expect(place(selected()[0]!)).toEqual([181.28, 100, 581.28, 300]));
  drag([
    [50, 500],
    [150, 700],
  ]);
  await vi.waitFor(() => expect(place(selected()[0]!)).toEqual([50, 500, 150, 550]));
  outside.file = new File(['%PDF-1.4'], 'a.pdf');
  drag([[400, 600]]);
  await vi.waitFor(() => expect(notices()).toEqual([expect.stringMatching(/^a.pdf: This is a PDF file/)]));
  expect(contents.countOn('A')).toBe(2);
});

test('a deleted image leaves nothing in a file, and comes back whole with Undo [XPP-18]', async () => {
  const { editor, run, stored } = await setUp([]);
  const saved = async () => {
    const { file } = openFile(CATALOGUE, 'a.tactus', saveFile(CATALOGUE, 'a.tactus', await stored.toFile()));
    return [file.records.filter(({ type }) => type === 'picture').length, [...file.blobs.keys()]];
  };
  await insert(editor, { ...EMPTY, files: [new File([PNG], 'a.png', { type: 'image/png' })] }, landingAt(editor));
  await run('delete');
  expect(await saved()).toEqual([0, []]);
  stored.undo();
  expect(await saved()).toEqual([1, [blobId(PNG)]]);
});

describe('the text tool', () => {
  test('makes one step of all that is typed in one go, however long the pauses [XPP-5] [XPP-17]', async () => {
    const { typing, stored } = await setUp([note('n', 100, 100)]);
    vi.useFakeTimers({ toFake: ['Date'] });
    onTestFinished(() => void vi.useRealTimers());
    typing.edit(stored.get('n') as TextObject);
    typing.write('Note on');
    vi.advanceTimersByTime(60_000);
    typing.write('Note on waves');
    typing.edit(stored.get('n') as TextObject);
    typing.write('Note on waves!');
    expect([1, 2].map(() => (stored.undo(), stored.get('n')!.text))).toEqual(['Note on waves', 'Note']);
  });

  test('stores each key, in the style that is chosen, and leaves no empty text [XPP-17]', async () => {
    const { run, drag, typing, stored, contents, editor, notices } = await setUp([]);
    await run('tool-text');
    drag([[400, 400]]);
    drag([
      [100, 100],
      [300, 130],
    ]);
    await run('color-red');
    await run('font', 'Serif');
    typing.write('H');
    const { id } = typing.object.value!;
    expect(stored.get(id)).toMatchObject({ text: 'H', font: 'Serif', color: '#ff0000', wrap: expect.closeTo(200) });
    for (const name of ['text-bold', 'text-italic', 'text-center', 'color-blue']) await run(name);
    await run('font-size', 20);
    await run('font-size', -3);
    typing.write('Hi');
    await run('tool-pen');
    expect(stored.get(id)).toMatchObject({
      text: 'Hi',
      font: 'Serif Bold Italic',
      size: 20,
      align: 'center',
      color: '#3333cc',
    });
    expect([typing.object.value, editor.view.hidden.value.size, contents.countOn('A'), notices().length]).toEqual([
      undefined,
      0,
      1,
      1,
    ]);
    await run('tool-text');
    drag([[200, 110]]);
    typing.write(' ');
    expect([typing.object.value?.id, contents.countOn('A')]).toEqual([id, 0]);
  });

  test('an edge sets the wrap, a corner the size, and only web and mail links open [XPP-17]', async () => {
    const { run, drag, handle, contents, outside, notices } = await setUp([
      note('n', 100, 100, { text: 'one two three', wrap: 100 }),
    ]);
    await run('select-all');
    const [x, y] = handle(1, 0);
    drag([
      [x, y],
      [x - 50, y],
    ]);
    expect(contents.object('n')).toMatchObject({ wrap: expect.closeTo(50), size: 12 });
    const [right, bottom] = handle(1, 1);
    drag([
      [right, bottom],
      [right + 50, bottom],
    ]);
    expect(contents.object('n')).toMatchObject({ wrap: expect.closeTo(100), size: expect.closeTo(24) });
    for (const url of ['example.org/a', 'javascript:void 0']) {
      await run('text-link', url);
      await run('open-link');
    }
    expect([outside.opened, notices()]).toEqual([
      ['https://example.org/a'],
      [expect.stringContaining('is no address')],
    ]);
  });

  test('a finger’s second tap edits a text, though it lands a little off [XPP-17]', async () => {
    const { run, editor, pointer, typing } = await setUp([note('n', 100, 100, { size: 40 })]);
    await run('tool-select-object');
    for (const x of [120, 120 + 14 / editor.view.camera.value.zoom]) {
      editor.navigation.down(1, pointer([x, 120], { type: 'touch' }));
      editor.navigation.up(1, pointer([x, 120], { type: 'touch' }));
    }
    expect(typing.object.value?.id).toBe('n');
  });

  test('a double click edits a text, or asks for the formula’s editor [XPP-17]', async () => {
    const { run, editor, pointer, typing, shell } = await setUp([
      note('n', 300, 300),
      createRecord(formulaRecord, 'f', boxed),
    ]);
    const twice = (x: number, y: number) => {
      for (let press = 0; press < 2; press++) {
        editor.navigation.down(1, pointer([x, y]));
        editor.navigation.up(1, pointer([x, y]));
      }
    };
    await run('tool-select-rectangle');
    twice(305, 305);
    expect(typing.object.value?.id).toBe('n');
    const asked = vi.spyOn(shell.commands, 'run').mockResolvedValue();
    twice(150, 125);
    expect([typing.object.value, asked.mock.calls]).toEqual([undefined, [['/notebook/edit-formula']]]);
  });
});
