import { pages, stroke, testNotebook } from './notebook-editing';
import { createRecord } from '../../src/lib/base/record-kinds';
import type { DocRecord } from '../../src/lib/base/records';
import { apply, invert, translation } from '../../src/lib/canvas/geometry';
import { handlesOf } from '../../src/lib/canvas/handles';
import { detectPicture } from '../../src/lib/canvas/picture-files';
import { blobId } from '../../src/lib/files/blob-id';
import { layerRecord, type TextObject, textRecord } from '../../src/lib/notebook/records';
import { snapsRotation, snapsToGrid } from '../../src/lib/notebook/snapping';
import { placeOf } from '../../src/lib/notebook/objects/bounds';
import { pageToScreen, selectorOf } from '../../src/lib/notebook/objects/selector';
import type { Incoming, Transfer } from '../../src/lib/notebook/objects/transfer';
import { typingOf } from '../../src/lib/notebook/objects/typing';

export const PNG = Uint8Array.from([0x89, ...new TextEncoder().encode('PNG\r\n'), 1]);
export const EMPTY: Incoming = { html: '', words: '', files: [] };

export const layer = (order: number) => createRecord(layerRecord, `A ${order}`, { page: 'A', order });
export const note = (id: string, x: number, y: number, given: Partial<TextObject> = {}) =>
  createRecord(textRecord, id, { layer: 'A 1', text: 'Note', matrix: translation(x, y), ...given });
export const boxed = { layer: 'A 1', width: 100, height: 50, matrix: translation(100, 100) };
export const square = (id = 's', given = {}) => stroke(id, [100, 100, 200, 100, 200, 200, 100, 200], given);

/** With pages A and B, snapping off, and a clipboard in memory. */
export async function setUp(records: readonly DocRecord[], blobs?: Map<string, Uint8Array>) {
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
