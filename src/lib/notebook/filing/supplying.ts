import type { DocRecord } from '../../base/records';
import { Problem, text, within } from '../../base/text';
import { checkSize } from '../../files/limits';
import type { SideFiles } from '../../shell';
import type { Contents } from '../contents';
import type { NotebookEditor } from '../editor';
import { type Attachment, attachmentOf, pictureIdOf, pictureRecordOf } from '../formats/attachments';
import { type Missing, missingFiles, recordingsOf } from './missing';

const action = text('Supply missing files', 'Fehlende Dateien ergänzen');

function recordsWith(contents: Contents, { path, wanted }: Missing, found: Attachment): DocRecord[] {
  const { blob, mediaType } = found;
  if (wanted === 'sound')
    return recordingsOf(contents)
      .filter((recording) => recording.name === path && !recording.blob)
      .map((recording) => ({ ...recording, blob, mediaType }));
  if (wanted === 'pdf') return [pictureRecordOf(found), { ...contents.notebook, pdf: blob }];
  const pages = contents.pages.value.filter(({ picture, picturePath }) => picturePath === path && !picture);
  return [pictureRecordOf(found), ...pages.map((page) => ({ ...page, picture: pictureIdOf(found) }))];
}

/** Takes in those of the missing files that `find` has, as one step of undo. */
export async function supply(
  editor: NotebookEditor,
  find: SideFiles,
  missing = missingFiles(editor.contents),
): Promise<void> {
  const found = new Map<Missing, Attachment>();
  for (const each of missing) {
    const file = await find(each.path);
    if (!file) continue;
    within(file.name, () => checkSize(file.size));
    const attachment = await attachmentOf(new Uint8Array(await file.arrayBuffer()), each.wanted);
    if (!attachment)
      throw new Problem(
        text(
          `${file.name} is not the kind of file that is missing.`,
          `${file.name} ist nicht die Art von Datei, die fehlt.`,
        ),
      );
    found.set(each, attachment);
  }
  if (found.size === 0)
    throw new Problem(text('None of the missing files is there.', 'Keine der fehlenden Dateien ist dabei.'));
  editor.notebook.stored.addBlobs({ blobs: new Map([...found.values()].map(({ blob, bytes }) => [blob, bytes])) });
  editor.edit(action, (draft) => found.forEach((file, each) => draft.putAll(recordsWith(editor.contents, each, file))));
  const count = [found.size, missing.length];
  editor.workspace.shell.notices.info(
    text(`Files found: ${count.join(' of ')}`, `Gefundene Dateien: ${count.join(' von ')}`),
  );
}
