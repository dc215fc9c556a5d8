import { explain, joinTexts, Problem, text } from '../../lib/base/text';
import type { StoredDocument } from '../../lib/store/stored-document';
import { mayWrite, pickPlaceToSave, writeFile } from '../../lib/ui/browser-files';
import { confirmClose } from './behaviour';
import { nameFor } from './file-transfer';
import type { Frame } from './frame';

const words = {
  saved: (name: string) => text(`Saved ${name}`, `${name} gespeichert`),
  failed: (name: string) => text(`${name} could not be written:`, `${name} ließ sich nicht schreiben:`),
  denied: text(
    'The browser has no permission. Use Save as.',
    'Der Browser hat keine Erlaubnis. Wähle „Speichern unter“.',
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
  close: text('Close without saving', 'Ohne Speichern schließen'),
  save: text('Save', 'Speichern'),
};

async function write({ shell, files }: Frame, document: StoredDocument, handle?: FileSystemFileHandle): Promise<true> {
  const name = nameFor(document);
  // Before the content is taken, so that an edit made while it is written leaves the file behind.
  const matched = Date.now();
  const content = await files.encodeStored(document);
  if (handle)
    await writeFile(handle, content).catch((error: unknown) => {
      throw new Problem(joinTexts([words.failed(handle.name), explain(error)]));
    });
  else shell.download(name, content);
  files.links.note(document, { file: (await handle?.getFile()) ?? new File([], name), handle }, matched);
  if (handle) shell.notices.info(words.saved(handle.name));
  return true;
}

/** Each of these says whether the document was saved. */
export async function saveAs(frame: Frame, document: StoredDocument): Promise<boolean> {
  const place = await pickPlaceToSave(frame.files.links.get(document)?.handle?.name ?? nameFor(document));
  return place !== 'cancelled' && write(frame, document, place === 'unavailable' ? undefined : place);
}

export async function save(frame: Frame, document: StoredDocument): Promise<boolean> {
  const link = frame.files.links.get(document);
  if (!link?.handle) return saveAs(frame, document);
  if (!(await mayWrite(link.handle))) throw new Problem(joinTexts([words.failed(link.name), words.denied]));
  const present = await link.handle.getFile().catch(() => undefined);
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
  return choice === 'overwrite' && write(frame, document, link.handle);
}

export async function mayClose(frame: Frame, document: StoredDocument): Promise<boolean> {
  const choice = await frame.questions.ask({
    title: words.closeTitle,
    message: words.behind(frame.files.links.get(document)!.name, document.title),
    choices: { close: words.close, save: words.save },
    skippable: { setting: confirmClose, answer: 'close' },
  });
  return choice === 'save' ? save(frame, document) : choice === 'close';
}
