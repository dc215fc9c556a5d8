import { text } from '../../base/text';
import { type PictureFile, pictureRecordsOf } from '../../canvas/picture-files';
import type { NotebookEditor } from '../editor';
import { MAX_LENGTH, type Page } from '../records';
import { clamp } from '../../base/numbers';
import { viewerOf } from '../viewing/viewer';
import { editMany } from './each';
import { addPage, setPaper } from './page-edits';
import type { Paper } from './paper';

/** A page, all pages, or a new one after it. */
export type Scope = 'page' | 'all' | 'new';

/** It keeps its width, and takes on the picture's shape. */
export function paperWithPicture(paper: Paper, file: PictureFile): Paper {
  const { id, width, height } = pictureRecordsOf(file)[0]!;
  const fitted = clamp((paper.width * height) / width, 1, MAX_LENGTH);
  return { ...paper, background: 'picture', picture: id, picturePath: '', turns: 0, height: fitted };
}

/** With all pages, the others keep a picture or PDF page that they show. `file` is a picture that is not yet stored. */
export async function applyPaper(
  editor: NotebookEditor,
  page: Page,
  scope: Scope,
  paper: Paper,
  file?: PictureFile,
): Promise<void> {
  const { contents, notebook } = editor;
  const picture = paper.background === 'picture' ? file : undefined;
  if (picture) notebook.stored.log.addBlob(picture.blob, picture.bytes);
  const action = scope === 'new' ? text('Add page', 'Seite hinzufügen') : text('Change paper', 'Papier ändern');
  const added = await editMany(editor, action, (draft, each) => {
    if (picture) draft.putAll(pictureRecordsOf(picture));
    if (scope === 'new') return addPage(draft, contents, contents.indexOf(page.id) + 1, paper);
    const isMeant = ({ id, background }: Page): boolean =>
      id === page.id || (scope === 'all' && background === 'paper');
    return void setPaper(draft, contents.pages.value.filter(isMeant), paper, each);
  });
  if (added) editor.part(viewerOf).show(added.id);
}
