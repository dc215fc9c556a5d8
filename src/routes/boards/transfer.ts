import { explain, joinTexts, Problem, text } from '../../lib/base/text';
import { bringPictures, insertPicture, insertText, pasteClip, readClip } from '../../lib/boards/clips';
import type { BoardEditor } from '../../lib/boards/editor';
import type { Exchange } from '../../lib/boards/exchange';
import { insertPageFile, PADS } from '../../lib/boards/pad/html/visiting';
import { isSvgSource, MAX_PICTURE_BYTES, PDF, SVG } from '../../lib/canvas/picture-files';
import type { Point } from '../../lib/canvas/geometry';
import { decodeText } from '../../lib/files/decode-text';
import { checkSize } from '../../lib/files/limits';
import type { Shell } from '../../lib/shell';
import { t } from '../../lib/ui/language.svelte';
import { copyText, openAddress } from '../../lib/ui/leaving';
import { encode, exportAs } from './exporting';
import { copyPicture, readClipboard } from '../media/clipboard';
import { readPicture } from '../media/pictures';

/** Each further file lies this many pixels to the right and below. */
const STAGGER = 24;

const notInsertable = text(
  'Only pictures, PDF files, web pages and plain text can be put on a board.',
  'Nur Bilder, PDF-Dateien, Webseiten und reiner Text lassen sich auf ein Board legen.',
);

export const isInsertable = ({ type }: { type: string }): boolean =>
  type.startsWith('image/') || type === PDF || type === 'text/plain' || type === 'text/html';

export async function insertFile(editor: BoardEditor, file: File, at: Point = editor.view.camera.value): Promise<void> {
  try {
    if (!isInsertable(file)) throw new Problem(notInsertable);
    checkSize(file.size, MAX_PICTURE_BYTES);
    if (file.type === 'text/plain') insertText(editor, decodeText(new Uint8Array(await file.arrayBuffer())), at);
    else if (file.type === 'text/html')
      insertPageFile(PADS.get(editor)!, file.name, new Uint8Array(await file.arrayBuffer()), at);
    else insertPicture(editor, await readPicture(file), at, file.name);
  } catch (error) {
    throw new Problem(joinTexts([file.name, explain(error)], ': '));
  }
}

async function insertAll(
  { library }: Shell,
  editor: BoardEditor,
  files: readonly File[],
  words: string,
  at: Point,
): Promise<void> {
  const step = STAGGER / editor.view.camera.value.zoom;
  const clip = readClip(words);
  for (const [index, file] of files.entries())
    await insertFile(editor, file, { x: at.x + index * step, y: at.y + index * step });
  if (files.length > 0) return;
  if (isSvgSource(words)) return insertFile(editor, new File([words], 'SVG', { type: SVG }), at);
  if (!clip) return insertText(editor, words, at);
  const source = library.find(clip.from) && (await library.open(clip.from));
  pasteClip(editor, clip, at, await bringPictures(source, editor.board.stored, clip.items));
}

/** What was pasted or dropped: files, copied items, the source of an SVG picture, or text. */
export function insertData(shell: Shell, editor: BoardEditor, data: DataTransfer, at: Point): Promise<void> {
  return insertAll(shell, editor, [...data.files], data.getData('text/plain'), at);
}

export const exchangeFor = (shell: Shell): Exchange => ({
  exportAs: (editor, format) => exportAs(shell, editor, format),
  insertFile,
  copyAs: (editor, format) => copyPicture(format, encode(shell, editor, format)),
  copyText,
  async paste(editor, at) {
    const { files, words } = await readClipboard();
    await insertAll(shell, editor, files, words, at);
  },
  translate: t,
  // Without the query, which may hold the bridge's pairing.
  addressOf: (path) => `${location.origin}${location.pathname}#${path}`,
  openAddress,
});
