import { clamp } from '../../base/numbers';
import { type DocRecord, newId } from '../../base/records';
import { explain, joinTexts, Problem, text, type Text } from '../../base/text';
import { MAX_STRING_LENGTH } from '../../base/validate';
import { type Box, box, boxOfSize, centreOf, heightOf, type Point, translation, widthOf } from '../../canvas/geometry';
import { isSvgSource, MAX_PICTURE_BYTES, PDF, pictureRecordsOf, SVG } from '../../canvas/picture-files';
import { decodeText } from '../../files/decode-text';
import { checkSize } from '../../files/limits';
import type { NotebookEditor, Spot } from '../editor';
import { setShown } from '../pages/working-layer';
import { imageRecord, isPageObject, type PageObject } from '../records';
import { snapPoint } from '../snapping';
import { transformed } from '../transform';
import { bodyOf, placeOfAll } from './bounds';
import { bring, type Clip, readClip } from './clips';
import { editEach, onLayer } from './edits';
import type { Incoming } from './transfer';
import { newText } from './typing';

/** In points. Each further file lies this far to the right and below. */
const STAGGER = 14;
/** In points: what is left free at the page's edge, and the least room that a picture or a text is fitted into. */
const [MARGIN, LEAST_ROOM] = [14, 120];
/** Of the page. */
const LARGEST_PICTURE = 0.8;

const ACTIONS = {
  paste: text('Paste', 'Einfügen'),
  image: text('Insert image', 'Bild einfügen'),
  text: text('Insert text', 'Text einfügen'),
};
const notPicture = text(
  'This is a PDF file. Open it to write on its pages.',
  'Das ist eine PDF-Datei. Öffne sie, um auf ihre Seiten zu schreiben.',
);
const notInsertable = text(
  'Only pictures and plain text can be put on a page.',
  'Nur Bilder und reiner Text lassen sich auf eine Seite legen.',
);
const nothing = text('There is no picture or text to insert.', 'Es gibt kein Bild und keinen Text zum Einfügen.');
const pageGone = text('The page has been deleted meanwhile.', 'Die Seite wurde inzwischen gelöscht.');

export const isInsertable = ({ type }: Pick<File, 'type'>): boolean =>
  type.startsWith('image/') || type === 'text/plain';

/** A place on a page, in its units. */
export interface Landing extends Pick<Spot, 'page' | 'layer'> {
  readonly at: Point;
}

/** The nearest to a point of the view, or to its middle. */
export function landingAt(editor: NotebookEditor, screen?: Point): Landing {
  const scene = screen ? editor.view.toScene(screen) : editor.view.camera.value;
  const corner = editor.drawing.cornerOf(editor.page.id);
  const [isFree, { width, height }] = [editor.contents.notebook.extent === 'unbounded', editor.page];
  // Without a pointer it is the current page, even where another lies in the middle.
  const near = screen
    ? scene
    : { x: clamp(scene.x, corner.x, corner.x + width), y: clamp(scene.y, corner.y, corner.y + height) };
  const { page, layer, inward } = editor.enter({ scene: near });
  const { x, y } = inward(scene);
  return { page, layer, at: isFree ? { x, y } : { x: clamp(x, 0, page.width), y: clamp(y, 0, page.height) } };
}

/** The top left corner for something of this size with its middle at the landing, or as near as keeps it on the page. */
function cornerFor({ contents }: NotebookEditor, { page, at }: Landing, of: Box): Point {
  const along = (middle: number, length: number, side: number): number =>
    contents.notebook.extent === 'unbounded'
      ? middle - length / 2
      : Math.max(0, Math.min(middle - length / 2, side - length));
  return { x: along(at.x, widthOf(of), page.width), y: along(at.y, heightOf(of), page.height) };
}

/** On top of the layer, and selected. */
async function add(
  editor: NotebookEditor,
  action: Text,
  { layer }: Landing,
  objects: readonly PageObject[],
  attached: readonly DocRecord[] = [],
): Promise<void> {
  if (!editor.contents.layer(layer.id)) throw new Problem(pageGone);
  setShown(editor, [layer.id], true);
  await editEach<DocRecord>(editor, action, [...attached, ...objects], (draft, record) =>
    draft.put(isPageObject(record) ? onLayer(editor, record, layer.id) : record),
  );
  editor.select(objects);
}

/** From a point of the page to its lower right. */
export const roomFrom = ({ page, at: { x, y } }: Landing): Box =>
  box(x, y, Math.max(x + LEAST_ROOM, page.width - MARGIN), Math.max(y + LEAST_ROOM, page.height - MARGIN));

/** A text that would run off the page wraps. */
function insertText(editor: NotebookEditor, given: string, landing: Landing): Promise<void> {
  const words = given.replaceAll(/\r\n?/g, '\n').trimEnd();
  if (words === '') throw new Problem(nothing);
  if (words.length > MAX_STRING_LENGTH)
    throw new Problem(
      text(`A text may have ${MAX_STRING_LENGTH} characters.`, `Ein Text darf ${MAX_STRING_LENGTH} Zeichen haben.`),
    );
  const [object, room] = [newText(editor, landing.layer, landing.at, { text: words }), widthOf(roomFrom(landing))];
  const wrap = widthOf(bodyOf(object, editor.drawing.measure)) > room ? room : 0;
  return add(editor, ACTIONS.text, landing, [{ ...object, wrap }]);
}

/** Where a picture goes, in place of the middle: at the top left of a box, which it fills or is merely kept within. */
export interface Fit {
  readonly box: Box;
  readonly fills: boolean;
}

/** A pixel becomes a point, unless the picture would then be too large. */
async function insertImage(editor: NotebookEditor, file: Blob, landing: Landing, fit?: Fit): Promise<void> {
  const read = await editor.workspace.stage.transfer.readPicture(file);
  if (read.mediaType === PDF) throw new Problem(notPicture);
  const [picture, { page, layer }] = [pictureRecordsOf(read)[0]!, landing];
  const room = fit?.box ?? box(0, 0, LARGEST_PICTURE * page.width, LARGEST_PICTURE * page.height);
  const scale = Math.min(fit?.fills ? Infinity : 1, widthOf(room) / picture.width, heightOf(room) / picture.height);
  const size = { width: picture.width * scale, height: picture.height * scale };
  const { x, y } = fit ? { x: room.minX, y: room.minY } : cornerFor(editor, landing, boxOfSize(size));
  const image = editor.make(imageRecord, layer, { ...size, matrix: translation(x, y), picture: picture.id });
  editor.notebook.stored.addBlobs({ blobs: new Map([[read.blob, read.bytes]]) });
  await add(editor, ACTIONS.image, landing, [image], [picture]);
}

async function naming(file: File, work: () => Promise<void>): Promise<void> {
  try {
    checkSize(file.size, MAX_PICTURE_BYTES);
    await work();
  } catch (error) {
    throw new Problem(joinTexts([file.name, explain(error)], ': '));
  }
}

/** Asks for the file. */
export async function chooseImage(editor: NotebookEditor, landing: Landing, fit?: Fit): Promise<void> {
  const file = await editor.workspace.shell.pickFile();
  if (file) await naming(file, () => insertImage(editor, file, landing, fit));
}

/** With its middle at the landing. It moves by whole cells of the grid, so writing stays on its lines. */
async function pasteClip(editor: NotebookEditor, clip: Clip, landing: Landing): Promise<void> {
  const place = placeOfAll(clip.objects, editor.drawing.measure);
  if (!place || !Number.isFinite(centreOf(place).x + centreOf(place).y)) throw new Problem(nothing);
  const { objects, attached } = await bring(editor, clip);
  const corner = cornerFor(editor, landing, place);
  const { x, y } = snapPoint(editor.settings, { x: corner.x - place.minX, y: corner.y - place.minY });
  const copies = objects.map((object) => ({ ...transformed(object, translation(x, y)), id: newId() }));
  await add(editor, ACTIONS.paste, landing, copies, attached);
}

/** Copied objects, or else files, the source of an SVG picture, or text. */
export async function insert(
  editor: NotebookEditor,
  { html, files, words }: Incoming,
  landing: Landing,
): Promise<void> {
  const clip = readClip(html);
  if (clip) return pasteClip(editor, clip, landing);
  if (files.length === 0 && !isSvgSource(words)) return insertText(editor, words, landing);
  const all = files.length > 0 ? files : [new File([words], 'SVG', { type: SVG })];
  for (const [index, file] of all.entries()) {
    const own = { ...landing, at: { x: landing.at.x + index * STAGGER, y: landing.at.y + index * STAGGER } };
    await naming(file, async () => {
      if (!isInsertable(file)) throw new Problem(notInsertable);
      if (file.type !== 'text/plain') return insertImage(editor, file, own);
      return insertText(editor, decodeText(new Uint8Array(await file.arrayBuffer())), own);
    });
  }
}
