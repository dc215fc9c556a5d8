import { proxy } from 'comlink';
import { finishInSlices, type Work } from '../../lib/base/slices';
import { text, type Text } from '../../lib/base/text';
import type { DocumentFile, PictureToDraw } from '../../lib/files/document';
import type { StoredDocument } from '../../lib/store/stored-document';
import type { Place } from '../../lib/ui/folders';
import { locale } from '../../lib/ui/language.svelte';
import type { Written } from './files.worker';
import type { Frame } from './frame';
import { unwrap } from './worker-calls';

const RECORDS_PER_STEP = 50;

const words = {
  title: (name: string) => text(`Export ${name}?`, `${name} exportieren?`),
  losses: text(
    'This format cannot hold everything. The document itself stays as it is.',
    'Dieses Format kann nicht alles aufnehmen. Das Dokument selbst bleibt, wie es ist.',
  ),
  export: text('Export', 'Exportieren'),
  together: text(
    'Keep the downloaded files together in one folder.',
    'Bewahre die heruntergeladenen Dateien zusammen in einem Ordner auf.',
  ),
};

/** All at once, the records' way to the worker would hold up the page. */
function* asJson({ records }: DocumentFile): Work<string[]> {
  const pieces: string[] = [];
  for (let at = 0; at < records.length; at += RECORDS_PER_STEP) {
    pieces.push(JSON.stringify(records.slice(at, at + RECORDS_PER_STEP)));
    yield;
  }
  return pieces;
}

async function toPng(document: StoredDocument, { picture, side }: PictureToDraw): Promise<Uint8Array | undefined> {
  const bitmap = await (await import('../media/pictures')).decodePicture(document, picture, side);
  if (!bitmap) return undefined;
  const canvas = new OffscreenCanvas(bitmap.width, bitmap.height);
  canvas.getContext('bitmaprenderer')!.transferFromImageBitmap(bitmap);
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
}

/** In the format that the name's extension asks for. With a `place`, further files can go beside it. */
export async function encodeAs(
  { files }: Frame,
  document: StoredDocument,
  name: string,
  place?: Place,
): Promise<Written> {
  await document.settled();
  const file = await document.toFile();
  const records = await finishInSlices(asJson(file));
  const draw = proxy((picture: PictureToDraw) => toPng(document, picture));
  const how = { name, place, language: locale.language, profile: files.profile };
  return unwrap(await files.service.write({ ...file, records: [] }, records, how, draw));
}

export async function exportAs(frame: Frame, document: StoredDocument, name: string): Promise<void> {
  const { shell, questions } = frame;
  const { content, added, warnings, warnsFirst } = await encodeAs(frame, document, name);
  const ask = (details: Text[]): Promise<unknown> =>
    questions.ask({ title: words.title(name), message: words.losses, details, choices: { export: words.export } });
  if (warnsFirst && warnings.length > 0 && !(await ask(warnings))) return;
  for (const [each, bytes] of [[name, content] as const, ...added]) shell.download(each, bytes);
  if (added.size > 0) shell.notices.info(words.together);
  for (const warning of warnsFirst ? [] : warnings) shell.notices.error(warning);
}
