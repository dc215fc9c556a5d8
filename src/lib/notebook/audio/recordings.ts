import { Cell } from '../../base/cell';
import { compareStrings, type DocRecord } from '../../base/records';
import { Problem, text } from '../../base/text';
import { checkSize } from '../../files/limits';
import { baseName } from '../../files/source';
import type { StoredDocument } from '../../store/stored-document';
import type { NotebookEditor } from '../editor';
import { attachmentOf } from '../formats/attachments';
import { isPageObject, type Recording, recordingRecord } from '../records';

export const isRecording = (record: DocRecord | undefined): record is Recording =>
  record?.type === recordingRecord.kind;

export const titleOf = ({ name, id }: Recording): string => baseName(name) || id;

/** A part of each editor. They are sorted by name, which begins with the date. */
export function recordingsOf({ contents }: NotebookEditor): Cell<readonly Recording[]> {
  const find = (): Recording[] =>
    contents
      .all()
      .filter(isRecording)
      .sort((a, b) => compareStrings(titleOf(a), titleOf(b)));
  const recordings = new Cell<readonly Recording[]>(find());
  contents.listeners.add(({ put }, before) => {
    if (put.some(isRecording) || [...before.values()].some(isRecording)) recordings.value = find();
  });
  return recordings;
}

export async function soundBytesOf(stored: StoredDocument, recording: Recording): Promise<Uint8Array> {
  const [bytes, name] = [recording.blob && (await stored.log.readBlob(recording.blob)), titleOf(recording)];
  if (bytes) return bytes;
  throw new Problem(
    text(
      `The recording “${name}” is not at hand. Choose its file in the Recordings panel.`,
      `Die Aufnahme „${name}“ liegt nicht vor. Wähle ihre Datei im Bereich „Aufnahmen“.`,
    ),
  );
}

export async function downloadRecording({ notebook, workspace }: NotebookEditor, recording: Recording): Promise<void> {
  workspace.shell.download(titleOf(recording), await soundBytesOf(notebook.stored, recording));
}

/** For one that a Xournal file only names. */
export async function supplyRecording(editor: NotebookEditor, recording: Recording): Promise<void> {
  const file = await editor.workspace.shell.pickFile();
  if (!file) return;
  checkSize(file.size);
  const sound = await attachmentOf(new Uint8Array(await file.arrayBuffer()), 'sound');
  if (!sound)
    throw new Problem(
      text(
        `“${file.name}” is not Ogg, WAV, FLAC, WebM, MP4 or MP3 sound.`,
        `„${file.name}“ ist kein Ton als Ogg, WAV, FLAC, WebM, MP4 oder MP3.`,
      ),
    );
  const { blob, bytes, mediaType } = sound;
  editor.notebook.stored.log.addBlob(blob, bytes);
  editor.edit(text('Add sound file', 'Tondatei hinzufügen'), (draft) => draft.update(recording, { blob, mediaType }));
}

/** Its objects stay, without their link. */
export function deleteRecording(editor: NotebookEditor, { id }: Recording): void {
  editor.edit(text('Delete recording', 'Aufnahme löschen'), (draft) => {
    draft.remove(id);
    for (const record of editor.contents.all())
      if (isPageObject(record) && record.recording === id) draft.update(record, { recording: '', recordedAt: 0 });
  });
}
