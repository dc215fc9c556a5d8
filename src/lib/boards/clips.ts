import { type DocRecord, isObject, newId } from '../base/records';
import { finishNow } from '../base/slices';
import { Problem, text } from '../base/text';
import { MAX_STRING_LENGTH } from '../base/validate';
import { centreOf, compose, type Point, scaling, translation } from '../canvas/geometry';
import { estimateWidth } from '../canvas/text-layout';
import { blobIdsOf } from '../files/document';
import { repairRecords } from '../files/door';
import type { StoredDocument } from '../store/stored-document';
import { boardKind } from './document-kind';
import { Drawing, isItem } from './drawing';
import type { BoardEditor } from './editor';
import { insertCopies, lifted } from './edits';
import { PDF, type PictureFile, pictureRecordsOf } from '../canvas/picture-files';
import type { Item } from './records';
import { imageShape, textShape } from './shapes/figures';

const MARK = 'tactus-board';
/** Of the view's shorter side. */
const LARGEST_PICTURE = 0.7;
/** In pixels. */
const WRAP_WIDTH = 600;
/** Of a page's size. */
const PAGE_GAP = 0.05;

export const writeClip = ({ items, zoom, from }: Clip): string => JSON.stringify({ [MARK]: items, zoom, from });

/** The selection as text for the clipboard. */
export function clipOf({ board, selection, view }: BoardEditor): string {
  return writeClip({ items: lifted(board, selection.items), zoom: view.camera.value.zoom, from: board.stored.id });
}

/** Of records that are on no open board. */
export function drawingOf(records: readonly DocRecord[], measure = estimateWidth): Drawing {
  const byId = new Map(records.map((record) => [record.id, record]));
  const drawing = new Drawing(newId(), (id) => byId.get(id), measure);
  finishNow(drawing.load([...byId.keys()]));
  return drawing;
}

export interface Clip {
  readonly items: readonly Item[];
  /** That of the view that it was copied in. */
  readonly zoom: number;
  /** The id of its board, which has its pictures. */
  readonly from: string;
}

/** Undefined for any other text. */
export function readClip(words: string): Clip | undefined {
  let json: unknown;
  try {
    json = words.startsWith(`{"${MARK}"`) ? JSON.parse(words) : undefined;
  } catch {
    return undefined;
  }
  if (!isObject(json) || !Array.isArray(json[MARK])) return undefined;
  const records = json[MARK].filter(
    (each): each is DocRecord => isObject(each) && typeof each.id === 'string' && typeof each.type === 'string',
  );
  return {
    items: repairRecords(boardKind, records, []).filter(isItem),
    zoom: Number(json.zoom) > 0 ? Number(json.zoom) : 1,
    from: String(json.from),
  };
}

/** With its middle at a point, and as large on screen as it was. `pictures` are the records that its images need. */
export function pasteClip(editor: BoardEditor, { items, zoom }: Clip, at: Point, pictures: readonly DocRecord[]): void {
  const { extent } = drawingOf(items).scene;
  const { x, y } = extent ? centreOf(extent) : at;
  const change = compose(translation(at.x, at.y), scaling(zoom / editor.view.camera.value.zoom), translation(-x, -y));
  let copies: Item[] = [];
  editor.edit((draft) => {
    draft.putAll(pictures);
    copies = insertCopies(
      editor.board,
      draft,
      items.map((item) => ({ ...item, layer: editor.layer.value })),
      change,
    );
  });
  editor.tool.value = 'select';
  editor.selection.set(copies.map(({ id }) => id));
}

function add(editor: BoardEditor, items: readonly Item[], others: readonly DocRecord[] = []): void {
  editor.edit((draft) => draft.putAll([...items, ...others]));
  editor.tool.value = 'select';
  editor.selection.set(items.map(({ id }) => id));
}

export function insertText(editor: BoardEditor, words: string, at: Point): void {
  if (words.length > MAX_STRING_LENGTH)
    throw new Problem(
      text(`A text may have ${MAX_STRING_LENGTH} characters.`, `Ein Text darf ${MAX_STRING_LENGTH} Zeichen haben.`),
    );
  if (words.trim() !== '')
    add(editor, [editor.make(textShape, { text: words, width: /.{70}/.test(words) ? WRAP_WIDTH : 0 }, at)]);
}

/** With its middle at a point. Further pages follow in rows, to the right and below. */
export function insertPicture(editor: BoardEditor, file: PictureFile, at: Point, name: string): void {
  const { camera, size } = editor.view.viewpoint;
  const { sizes, blob, bytes } = file;
  const pictures = pictureRecordsOf(file);
  const [widest, tallest] = [
    Math.max(...sizes.map(({ width }) => width)),
    Math.max(...sizes.map(({ height }) => height)),
  ];
  const share = Math.min(1, (LARGEST_PICTURE * Math.min(size.width, size.height)) / Math.max(widest, tallest));
  const columns = Math.max(4, Math.ceil(Math.sqrt(sizes.length)));
  const items = sizes.map(({ width, height }, page) => {
    const corner = {
      x: at.x + ((page % columns) * widest * (1 + PAGE_GAP) - width / 2) * (share / camera.zoom),
      y: at.y + (Math.floor(page / columns) * tallest * (1 + PAGE_GAP) - height / 2) * (share / camera.zoom),
    };
    const values = {
      picture: pictures[page]!.id,
      width: width * share,
      height: height * share,
      edged: file.mediaType === PDF,
    };
    return editor.make(imageShape, values, corner, { name: sizes.length > 1 ? `${name} (${page + 1})` : name });
  });
  editor.board.stored.addBlobs({ blobs: new Map([[blob, bytes]]) });
  add(editor, items, pictures);
}

/** The records of the pictures and pages that these items show. Their data goes to `target` with its next edit. */
export async function bringPictures(
  source: StoredDocument | undefined,
  target: StoredDocument,
  items: readonly Item[],
): Promise<DocRecord[]> {
  const recordsOf = (ids: readonly unknown[]): DocRecord[] => ids.flatMap((id) => source?.get(String(id)) ?? []);
  const pages = recordsOf(items.map(({ shape }) => shape.page));
  const ids = [...items.map(({ shape }) => shape.picture), ...pages.flatMap((page) => page.pictures)];
  const pictures = [...pages, ...recordsOf(ids)];
  for (const id of source === target ? [] : blobIdsOf(pictures)) {
    const bytes = await source!.log.readBlob(id);
    if (bytes) target.addBlobs({ blobs: new Map([[id, bytes]]) });
  }
  return pictures;
}
