import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { pages } from '../../../../tests/support/notebook-editing';
import { boxed, EMPTY, note, PNG, setUp, square } from '../../../../tests/support/notebook-objects';
import { createRecord } from '../../base/record-kinds';
import { pictureRecord } from '../../canvas/picture-record';
import { CATALOGUE } from '../../catalogue';
import { blobId } from '../../files/blob-id';
import { openFile, saveFile } from '../../files/door';
import { notebookFile } from '../document-kind';
import { formulaRecord, imageRecord, recordingRecord, type TextObject } from '../records';
import { insert, landingAt } from './inserting';
import type { Incoming } from './transfer';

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
