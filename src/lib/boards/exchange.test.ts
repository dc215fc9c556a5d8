import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { describe, expect, it } from 'vitest';
import { editing, fileOf, library } from '../../../tests/support/board-editing';
import { item, square } from '../../../tests/support/boards';
import { plainTiff } from '../../../tests/support/pictures';
import { finishNow } from '../base/slices';
import { box } from '../canvas/geometry';
import { toSvg } from '../canvas/svg';
import { CATALOGUE } from '../catalogue';
import { blobId } from '../files/blob-id';
import { exportFile } from '../files/door';
import { openStore } from '../store';
import { insertPicture } from './clips';
import { excerptOf } from './export';
import { ITEM_LIBRARY_ID, ItemLibrary } from './item-library';
import { detectPicture, PDF } from '../canvas/picture-files';
import { decodeTiff } from '../canvas/tiff';

const [A, B] = [item('a', 20, 20, square(60, 'red')), item('b', 300, 20, square(60, 'blue'))];
const bytes = Uint8Array.of(1, 2, 3);
const page = { width: 100, height: 50 };
const pdfFile = { bytes, blob: blobId(bytes), mediaType: PDF, sizes: [page, page] };

it('exports only the selection, or with none, everything [CNV-8]', async () => {
  const { editor } = await editing(A, B, item('c', 30, 30, square(9, 'lime')));
  const fills = () => {
    const { viewpoint, only } = excerptOf(editor);
    const svg = finishNow(toSvg(viewpoint, { skips: only && ((node) => !only.has(node.item.id)) }));
    return svg.match(/red|blue|lime/g);
  };
  expect(fills()).toEqual(['red', 'blue', 'lime']);
  editor.selection.set('a');
  expect(fills()).toEqual(['red']);
});

it('writes a PDF page for each frame in order, at any depth [CNV-8]', async () => {
  const slide = (id: string, step: number, height: number, matrix: number[]) => [
    item(id, 0, 0, { kind: 'frame', width: 400, height, step }, { matrix, name: 'Unseen' }),
    item(`${id} text`, 0, 0, { kind: 'text', text: id }, { matrix, minSize: 5 }),
  ];
  const { file } = fileOf([
    ...slide('deep', 2, 400, [0, 1e-7, -1e-7, 0, 3, 200]),
    ...slide('top', 1, 300, [1, 0, 0, 1, 0, 0]),
  ]);
  const pdf = await getDocument({ data: await exportFile(CATALOGUE, 'a.PDF', file, () => undefined), verbosity: 0 })
    .promise;
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const each = await pdf.getPage(number);
    pages.push([each.view, (await each.getTextContent()).items]);
  }
  const upright = [
    expect.any(Number),
    expect.closeTo(0),
    expect.closeTo(0),
    expect.closeTo(48),
    expect.closeTo(0),
    expect.any(Number),
  ];
  expect(pages).toMatchObject([
    [[0, 0, 960, 720], [{ str: 'top', transform: upright }]],
    [[0, 0, 960, 960], [{ str: 'deep', transform: upright }]],
  ]);
  await pdf.destroy();
});

it('lays a PDF file’s first page under the pointer and the others beside it, as one step of undo [CNV-8]', async () => {
  const { editor, board, boxOf } = await editing();
  insertPicture(editor, pdfFile, { x: 100, y: 300 }, 'a.pdf');
  expect(editor.selection.items.map(({ id, name }) => [name, boxOf(id)])).toEqual([
    ['a.pdf (1)', box(50, 275, 150, 325)],
    ['a.pdf (2)', box(155, 275, 255, 325)],
  ]);
  expect((await board.stored.toFile()).blobs.size).toBe(1);
  board.stored.undo();
  expect(board.stored.all()).toEqual([]);
});

it('reads TIFF by its content, and refuses a giant or broken one [CNV-8]', () => {
  const tiff = plainTiff(2, [9, 8, 7, 128]);
  const { pixels, ...size } = decodeTiff(tiff);
  expect([detectPicture(tiff), size, [...pixels.slice(-4)]]).toEqual([
    'image/tiff',
    { width: 2, height: 2 },
    [9, 8, 7, 128],
  ]);
  expect(() => decodeTiff(plainTiff(2, [], 60_000))).toThrow('A picture may have 100 million pixels.');
  expect(() => decodeTiff(tiff.slice(0, 12))).toThrow('It is no picture');
});

it('is not misled by a TIFF file whose table leads to itself, or claims billions of values', () => {
  const [looping, boasting] = [plainTiff(2, []), plainTiff(2, [])].map((tiff) => Buffer.from(tiff)) as [Buffer, Buffer];
  looping.writeUInt32BE(8, 10 + 12 * looping.readUInt16BE(8));
  boasting.writeUInt32BE(4e9, 14);
  expect(decodeTiff(looping).pixels).toHaveLength(16);
  expect(() => decodeTiff(boasting)).toThrow('It is no picture');
});

describe('the item library', () => {
  it('gives another board what was kept, with its arrows and pictures, after the first is erased [CNV-8]', async () => {
    const first = await editing(A, B, item('r', 0, 0, { kind: 'arrow', from: 'a', to: 'b' }));
    const kept = new ItemLibrary(library);
    insertPicture(first.editor, { ...pdfFile, sizes: [page] }, { x: 100, y: 100 }, 'a.pdf');
    first.run('select-all');
    await kept.add(first.editor, 'Item library');
    kept.rename(kept.entries[0]!, 'Sketch');
    await kept.stored.value!.log.settled();
    await library.erase(first.board.stored.id);

    const store = await openStore();
    const later = new ItemLibrary(store.library);
    await later.load();
    const { editor, board } = await editing();
    editor.view.moveTo({ x: 0, y: 0, zoom: 1e4 });
    await later.insert(editor, later.entries[0]!.id, { x: 0, y: 0 });
    store.close();
    const { id, name } = editor.selection.single!;
    const [a, b, arrow] = board.scene.membersOf(board.scene.nodes.get(id)).map((node) => board.item(node.item.id)!);
    expect([name, arrow!.shape.from, arrow!.shape.to]).toEqual(['Sketch', a!.id, b!.id]);
    expect(editor.selection.box!.maxX * 1e4).toBeCloseTo(170);
    expect([...(await board.stored.toFile()).blobs.keys()]).toEqual([pdfFile.blob]);

    const restore = kept.remove(kept.entries[0]!.id);
    expect(kept.stored.value!.all()).toEqual([]);
    restore();
    expect(kept.stored.value!.all()).toHaveLength(6);
  });

  it('comes back from the trash when something is added', async () => {
    const { editor } = await editing({ ...A, name: 'Newest' });
    const kept = new ItemLibrary(library);
    editor.selection.set('a');
    await kept.add(editor, '');
    const { length } = kept.entries;
    await library.setTrashed(ITEM_LIBRARY_ID, true);
    await kept.load();
    expect(kept.entries).toEqual([]);
    await kept.add(editor, '');
    expect([kept.entries.length, kept.entries[0]!.name]).toEqual([length + 1, 'Newest']);
  });
});
