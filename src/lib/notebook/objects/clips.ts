import { type DocRecord, isObject, newId, sameJson } from '../../base/records';
import { Problem, text } from '../../base/text';
import { pictureRecord } from '../../canvas/picture-record';
import { blobIdsOf } from '../../files/document';
import { repairRecords } from '../../files/door';
import { notebookKind } from '../document-kind';
import type { NotebookEditor } from '../editor';
import { pictureIdsOf } from '../pictures';
import { isPageObject, type PageObject, recordingRecord } from '../records';

const MARK = 'data-tactus-notebook="';
/** In characters. Some 1.5 million points. */
const MAX_CLIP = 64 << 20;

const tooLarge = text(
  'That is too much for the clipboard. Copy it in parts.',
  'Das ist zu viel für die Zwischenablage. Kopiere es in Teilen.',
);
const damaged = text(
  'The objects on the clipboard are damaged. Copy them again.',
  'Die Objekte in der Zwischenablage sind beschädigt. Kopiere sie noch einmal.',
);
const lost = text(
  'Some pictures or recordings could not be pasted, because their notebook is not in this library.',
  'Einige Bilder oder Aufnahmen ließen sich nicht einfügen, weil ihr Notizbuch nicht in dieser Bibliothek ist.',
);

export interface Clip {
  /** From the bottom. */
  readonly objects: readonly PageObject[];
  /** The records of the pictures and recordings that they refer to. */
  readonly attached: readonly DocRecord[];
  /** The id of their notebook, which has the data of those. */
  readonly from: string;
}

/** For the clipboard. The objects travel inside the HTML, which every browser passes on, and other apps see their text. */
export interface Copied {
  readonly html: string;
  readonly words: string;
}

export function writeClip({ contents, notebook }: NotebookEditor, objects: readonly PageObject[]): Copied {
  const ids = new Set(objects.flatMap((object) => [object.recording, ...pictureIdsOf(object)]));
  const records = [...objects, ...[...ids].flatMap((id) => contents.get(id) ?? [])];
  const json = JSON.stringify({ from: notebook.stored.id, records });
  const data = json.replaceAll(/[^\w,.:[\]{}-]+/g, encodeURIComponent);
  if (data.length > MAX_CLIP) throw new Problem(tooLarge);
  const words = objects
    .flatMap((each) => (each.type === 'text' ? each.text : each.type === 'formula' ? each.source : []))
    .join('\n');
  const shown = words.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('\n', '<br>');
  return { html: `<div ${MARK}${data}">${shown || '&nbsp;'}</div>`, words };
}

/** Undefined for any other HTML. */
export function readClip(html: string): Clip | undefined {
  const at = html.indexOf(MARK);
  if (at < 0) return undefined;
  const data = html.slice(at + MARK.length, html.indexOf('"', at + MARK.length));
  if (data.length > MAX_CLIP) throw new Problem(tooLarge);
  let json: unknown;
  try {
    json = JSON.parse(decodeURIComponent(data));
  } catch {
    throw new Problem(damaged);
  }
  if (!isObject(json) || !Array.isArray(json.records)) throw new Problem(damaged);
  const given = json.records.filter(
    (each): each is DocRecord => isObject(each) && typeof each.id === 'string' && typeof each.type === 'string',
  );
  const records = repairRecords(notebookKind, given, []);
  return {
    objects: records.filter(isPageObject),
    attached: records.filter(({ type }) => type === pictureRecord.kind || type === recordingRecord.kind),
    from: String(json.from),
  };
}

/** The clip as it fits into this notebook, which gets the data of its pictures and recordings with the next edit. */
export async function bring({ notebook: { stored }, workspace }: NotebookEditor, clip: Clip): Promise<Clip> {
  const { library, notices } = workspace.shell;
  const [blobs, missing] = [new Map<string, Uint8Array>(), new Set<unknown>()];
  const held = new Set(blobIdsOf(clip.attached.flatMap(({ id }) => stored.get(id) ?? [])));
  for (const id of blobIdsOf(clip.attached).filter((each) => !held.has(each))) {
    const source = library.find(clip.from) && (await library.open(clip.from));
    const bytes = await source?.log.readBlob(id);
    if (bytes) blobs.set(id, bytes);
    else missing.add(id);
  }
  if (missing.size > 0) notices.error(lost);
  stored.addBlobs({ blobs });
  const [attached, ids] = [[] as DocRecord[], new Map<string, string>()];
  for (const record of clip.attached) {
    const known = stored.get(record.id);
    const isSame = known?.type === record.type && (record.type === pictureRecord.kind || sameJson(known, record));
    if (isSame) continue;
    // Two notebooks may each have a recording of one id.
    const id = missing.has(record.blob) ? '' : known ? newId() : record.id;
    ids.set(record.id, id);
    if (id) attached.push({ ...record, id });
  }
  const objects = clip.objects.map((object) => ({
    ...object,
    recording: ids.get(object.recording) ?? object.recording,
    ...(pictureIdsOf(object).some((id) => ids.get(id) === '') && { picture: '' }),
  }));
  return { ...clip, objects, attached };
}
