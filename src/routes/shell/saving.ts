import { explain, joinTexts, Problem, text } from '../../lib/base/text';
import type { StoredDocument } from '../../lib/store/stored-document';
import { pickPlaceToSave, writeFile } from '../../lib/ui/browser-files';
import { folderAt, isAllowed, placeOf } from '../../lib/ui/folders';
import { workspaceOfKind } from '../workspaces';
import { confirmClose } from './behaviour';
import { nameFor } from './file-transfer';
import type { Frame } from './frame';
import { encodeAs } from './writing';

const NATIVE = '.tactus';

const words = {
  saved: (name: string) => text(`Saved ${name}`, `${name} gespeichert`),
  failed: (name: string) => text(`${name} could not be written:`, `${name} ließ sich nicht schreiben:`),
  denied: text(
    'The browser has no permission. Use Save as.',
    'Der Browser hat keine Erlaubnis. Wähle „Speichern unter“.',
  ),
  faulty: text(
    'Not all of it could be read, so it stays as it is. Choose another name.',
    'Sie ließ sich nicht ganz lesen und bleibt daher, wie sie ist. Wähle einen anderen Namen.',
  ),
  changedTitle: text('Overwrite the file?', 'Datei überschreiben?'),
  changed: (name: string) =>
    text(
      `${name} has changed since Tactus last read or wrote it.`,
      `${name} wurde geändert, seit Tactus sie zuletzt gelesen oder geschrieben hat.`,
    ),
  overwrite: text('Overwrite', 'Überschreiben'),
  elsewhere: text('Save as', 'Speichern unter'),
  closeTitle: text('Save the file before closing?', 'Datei vor dem Schließen speichern?'),
  behind: (name: string, title: string) =>
    text(
      `${name} lacks the latest changes to “${title}”. They are kept in the library either way.`,
      `In ${name} fehlen die letzten Änderungen an „${title}“. In der Bibliothek bleiben sie so oder so.`,
    ),
  noFile: (title: string) =>
    text(
      `“${title}” is in no file yet. It is kept in the library either way.`,
      `„${title}“ liegt noch in keiner Datei. In der Bibliothek bleibt es so oder so.`,
    ),
  close: text('Close without saving', 'Ohne Speichern schließen'),
  discard: text('Discard', 'Verwerfen'),
  save: text('Save', 'Speichern'),
};

const extensionOf = ({ kind }: StoredDocument): string => workspaceOfKind(kind)?.savesAs?.extension ?? NATIVE;
const endsWith = (name: string, extension: string): boolean => name.toLowerCase().endsWith(extension);

/** Of the documents that are being written. Two writes to one file could end in either order. */
const writing = new Map<string, Promise<unknown>>();

function inTurn<T>({ id }: StoredDocument, work: () => Promise<T>): Promise<T> {
  const turn = (writing.get(id) ?? Promise.resolve()).then(work, work);
  writing.set(id, turn);
  return turn;
}

function suggestedName({ files, router }: Frame, document: StoredDocument): string {
  const [link, extension] = [files.links.get(document), extensionOf(document)];
  if (link?.handle) return link.handle.name;
  const own = link
    ? undefined
    : router.started.value.get(workspaceOfKind(document.kind)?.id ?? '')?.suggestName?.(document);
  const title = link?.isFaulty ? `${document.title}-recovered` : own || document.title;
  return nameFor({ title, kind: document.kind }, extension);
}

/** Without a handle it is downloaded. One that `isQuiet` asks and says nothing. */
async function write(
  frame: Frame,
  document: StoredDocument,
  name: string,
  handle?: FileSystemFileHandle,
  isQuiet = false,
): Promise<true> {
  const [{ shell, files }, extension] = [frame, extensionOf(document)];
  const isNative = extension === NATIVE || endsWith(name, NATIVE);
  const isNamedSo = !isNative && endsWith(name, extension);
  // Such a file has no title but its name.
  if (isNamedSo && name !== files.links.get(document)?.name) document.rename(name.slice(0, -extension.length));
  const place = handle && isNamedSo ? await placeOf(handle, files.links.folders, 'readwrite', !isQuiet) : undefined;
  // Before the content is taken, so that an edit made while it is written leaves the file behind.
  const matched = Date.now();
  const written = isNative ? undefined : await encodeAs(frame, document, isNamedSo ? name : name + extension, place);
  const content = written?.content ?? (await files.encodeStored(document));
  try {
    // The file itself comes last, so that it never names one that is not there yet.
    for (const [side, bytes] of place ? written!.added : [])
      await writeFile(await (await folderAt(place!)).getFileHandle(side, { create: true }), bytes);
    if (handle) await writeFile(handle, content);
    else shell.download(name, content);
  } catch (error) {
    throw new Problem(joinTexts([words.failed(name), explain(error)]));
  }
  files.links.note(document, { file: (await handle?.getFile()) ?? new File([], name), handle }, matched);
  const outcome = [
    ...(handle ? [joinTexts([words.saved(name), written?.warnings[0] ? '.' : ''], '')] : []),
    ...(written?.warnings ?? []),
  ];
  if (!isQuiet && outcome.length > 0) shell.notices.info(joinTexts(outcome));
  return true;
}

/** Each of these says whether the document was saved. */
export async function saveAs(frame: Frame, document: StoredDocument): Promise<boolean> {
  const [name, link] = [suggestedName(frame, document), frame.files.links.get(document)];
  // The browser empties the file that is picked, so a faulty one is read first, to be put back.
  const original = await link?.original
    ?.getFile()
    .then((file) => file.arrayBuffer())
    .catch(() => undefined);
  const place = await pickPlaceToSave(name, workspaceOfKind(document.kind)?.savesAs, link?.handle ?? link?.original);
  if (place === 'cancelled') return false;
  if (place === 'unavailable') return inTurn(document, () => write(frame, document, name));
  if (await link?.original?.isSameEntry(place)) {
    if (original) await writeFile(place, new Blob([original]));
    throw new Problem(joinTexts([words.failed(place.name), words.faulty]));
  }
  return inTurn(document, () => write(frame, document, place.name, place));
}

export async function save(frame: Frame, document: StoredDocument): Promise<boolean> {
  await writing.get(document.id)?.catch(() => undefined);
  const link = frame.files.links.get(document);
  const handle = link?.handle;
  if (!handle) return saveAs(frame, document);
  if (!(await isAllowed(handle, 'readwrite', true)))
    throw new Problem(joinTexts([words.failed(link.name), words.denied]));
  const present = await handle.getFile().catch(() => undefined);
  const choices = { elsewhere: words.elsewhere, overwrite: words.overwrite };
  const choice = !present
    ? 'elsewhere'
    : present.lastModified === link.lastModified
      ? 'overwrite'
      : await frame.questions.ask({
          title: words.changedTitle,
          message: words.changed(link.name),
          choices,
          risky: true,
        });
  if (choice === 'elsewhere') return saveAs(frame, document);
  return choice === 'overwrite' && inTurn(document, () => write(frame, document, handle.name, handle));
}

/** Only where nothing has to be asked. */
export function saveQuietly(frame: Frame, document: StoredDocument): Promise<boolean> {
  const { links } = frame.files;
  return inTurn(document, async () => {
    const { handle, lastModified } = links.get(document) ?? {};
    if (!handle || !links.isBehind(document) || !(await isAllowed(handle, 'readwrite', false))) return false;
    const present = await handle.getFile().catch(() => undefined);
    return present?.lastModified === lastModified && write(frame, document, handle.name, handle, true);
  });
}

export async function mayClose(frame: Frame, document: StoredDocument): Promise<boolean> {
  const link = frame.files.links.get(document);
  const choice = await frame.questions.ask({
    title: words.closeTitle,
    message: link ? words.behind(link.name, document.title) : words.noFile(document.title),
    choices: { close: extensionOf(document) === NATIVE ? words.close : words.discard, save: words.save },
    skippable: { setting: confirmClose, answer: 'close' },
  });
  return choice === 'save' ? save(frame, document) : choice === 'close';
}
