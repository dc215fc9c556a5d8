import { Cell } from '../../base/cell';
import { createRecord } from '../../base/record-kinds';
import { newId, nextOrder } from '../../base/records';
import { counted, explain, joinTexts, Problem, text, type Text } from '../../base/text';
import { pdfFaults } from '../../canvas/pdf/faults';
import { checkSize } from '../../files/limits';
import { baseName, sourceOfFile } from '../../files/source';
import type { Entry } from '../../store/library';
import { StagedBlobs } from '../../store/staged-blobs';
import type { StoredDocument } from '../../store/stored-document';
import { notebookFile, notebookKind } from '../document-kind';
import type { NotebookEditor } from '../editor';
import { NOTEBOOK_ID, notebookRecord, type NotebookRecord } from '../records';
import { viewerOf } from '../viewing/viewer';
import type { NotebookWorkspace } from '../workspace';
import { backgroundOf } from './background';
import { isPdf, MAX_PDF_BYTES, pagesOfPdf, type PdfFile, pictureOfPdf, recordsOfPdf, titleOfPdf } from './file';
import { attachesPdf, opensNamesake } from './settings';

export interface PasswordRequest {
  readonly name: string;
  readonly wasWrong: boolean;
  /** Undefined cancels. */
  answer(password: string | undefined): void;
}

/** The locked files that wait for their passwords. */
export const passwordRequestsOf = (): Cell<readonly PasswordRequest[]> => new Cell<readonly PasswordRequest[]>([]);

/** Reading a file of this many bytes takes long enough to say so. */
const LARGE = 32 << 20;

const notPdf = text('It is no PDF file.', 'Sie ist keine PDF-Datei.');
const pagesText = (count: number): Text => counted(count, text('page', 'Seite'), text('pages', 'Seiten'));

function askPassword(workspace: NotebookWorkspace, name: string, wasWrong: boolean): Promise<string | undefined> {
  const requests = workspace.part(passwordRequestsOf);
  return new Promise((resolve) => {
    const request: PasswordRequest = {
      name,
      wasWrong,
      answer(password) {
        requests.value = requests.value.filter((other) => other !== request);
        resolve(password);
      },
    };
    requests.value = [...requests.value, request];
  });
}

/** Stores a file with a document, and has `use` refer to it. If the user cancels or anything fails, nothing remains. */
async function withPdf(
  workspace: NotebookWorkspace,
  file: File,
  documentId: string,
  use: (pdf: PdfFile) => unknown,
): Promise<void> {
  const [staged, { notices }] = [await StagedBlobs.open(documentId), workspace.shell];
  const notice = file.size > LARGE && notices.info(text(`Reading ${file.name}…`, `${file.name} wird gelesen …`));
  const read = async (password?: string): Promise<PdfFile | undefined> => {
    try {
      return { ...(await workspace.stage.pdf.stage(file, documentId, password)), name: file.name };
    } catch (error) {
      if (explain(error).en !== pdfFaults.locked.en) throw error;
      await staged.discard();
      const given = await askPassword(workspace, file.name, password !== undefined);
      return given === undefined ? undefined : read(given);
    }
  };
  try {
    checkSize(file.size, MAX_PDF_BYTES);
    if (!(await isPdf(sourceOfFile(file)))) throw new Problem(notPdf);
    const pdf = await read();
    if (!pdf) return;
    await use(pdf);
    await staged.keep();
    const damaged = pdf.sizes.filter((size) => !size).length;
    if (damaged > 0)
      notices.error(joinTexts([`${file.name}:`, pagesText(damaged), text('could not be read.', 'nicht lesbar.')]));
  } catch (error) {
    await staged.discard();
    throw new Problem(joinTexts([file.name, explain(error)], ': '));
  } finally {
    staged.close();
    if (notice) notices.dismiss(notice);
  }
}

/** Makes a notebook with one page for each of the file's, and shows it. */
export function annotate(workspace: NotebookWorkspace, file: File): Promise<void> {
  const [{ library, settings, navigate }, id] = [workspace.shell, newId()];
  return withPdf(workspace, file, id, async (pdf) => {
    const records = recordsOfPdf(pdf, settings.get(attachesPdf));
    workspace.open(await library.create(notebookFile(titleOfPdf(file.name), records), id));
    navigate(`/notebooks/${id}`);
  });
}

/** The notebooks that are called as a PDF file is, with or without its extension. The one changed last is first. */
function namesakesOf({ shell }: NotebookWorkspace, path: string): Entry[] {
  return shell.library.entries.value.filter(
    ({ kind, title, trashed }) =>
      kind === notebookKind.kind && trashed === undefined && titleOfPdf(title) === titleOfPdf(path),
  );
}

/** The files beside a PDF file that are opened in its place, if so set. */
export const namesakeFiles = ({ shell }: NotebookWorkspace, name: string): string[] =>
  shell.settings.get(opensNamesake)
    ? ['.xopp', '.xoj'].flatMap((extension) => [titleOfPdf(name) + extension, name + extension])
    : [];

const lacks = (editor: NotebookEditor, name: string): boolean =>
  editor.part(backgroundOf).isMissing && baseName(editor.contents.notebook.pdfPath) === name;

/** For a file that is opened or dropped. */
export async function openPdfFile(workspace: NotebookWorkspace, file: File): Promise<void> {
  const { library, settings, navigate } = workspace.shell;
  const [front, namesake] = [workspace.current.value, namesakesOf(workspace, file.name)[0]];
  const wanted = namesake && settings.get(opensNamesake) ? namesake.id : undefined;
  const editor = front && lacks(front, file.name) ? front : wanted && workspace.open(await library.open(wanted));
  if (!editor) return annotate(workspace, file);
  navigate(`/notebooks/${editor.notebook.stored.id}`);
  if (editor.part(backgroundOf).isMissing) await replacePdf(editor, file);
}

const recordOf = ({ contents }: NotebookEditor): NotebookRecord =>
  createRecord(notebookRecord, NOTEBOOK_ID, contents.notebook);

export function setAttached(editor: NotebookEditor, isPdfAttached: boolean): void {
  editor.edit(text('Attach the PDF file', 'PDF-Datei anhängen'), (draft) =>
    draft.put({ ...recordOf(editor), isPdfAttached }),
  );
}

const lastPdfPage = ({ contents }: NotebookEditor): number =>
  contents.pages.value.reduce((last, { background, pdfPage }) => Math.max(last, background === 'pdf' ? pdfPage : 0), 0);

/** One step of undo that puts a file behind the pages, and with `appends`, adds those of its pages that come after them. */
function usePdf(editor: NotebookEditor, action: Text, pdf: PdfFile, appends: boolean): void {
  const before = recordOf(editor);
  const added = appends ? pagesOfPdf(pdf, lastPdfPage(editor), nextOrder(editor.contents.pages.value)) : [];
  // The name alone would lose the folder, by which Xournal++ finds the file.
  const pdfPath = baseName(before.pdfPath) === baseName(pdf.name) ? before.pdfPath : pdf.name;
  editor.edit(action, (draft) => {
    if (before.pdf) draft.remove(before.pdf);
    draft.putAll([{ ...before, pdf: pdf.blob, pdfPath }, pictureOfPdf(pdf), ...added]);
  });
  const { notices } = editor.workspace.shell;
  if (added[0]) editor.part(viewerOf).show(added[0].id);
  if (appends)
    notices.info(
      added[0]
        ? joinTexts([pagesText(added.length / 2), text('appended.', 'angefügt.')])
        : text('The PDF file has no new pages.', 'Die PDF-Datei hat keine neuen Seiten.'),
    );
}

function shortOf(editor: NotebookEditor, { sizes: { length } }: PdfFile): Text | undefined {
  const last = lastPdfPage(editor);
  if (length >= last) return undefined;
  return text(
    `The PDF file ends with page ${length}, but the notebook shows its page ${last}.`,
    `Die PDF-Datei endet mit Seite ${length}, aber das Notizbuch zeigt ihre Seite ${last}.`,
  );
}

/** Puts another file behind the same pages. */
export function replacePdf(editor: NotebookEditor, file: File): Promise<void> {
  return withPdf(editor.workspace, file, editor.notebook.stored.id, (pdf) => {
    usePdf(editor, text('Change the PDF file', 'PDF-Datei wechseln'), pdf, false);
    const shortfall = shortOf(editor, pdf);
    if (shortfall) editor.workspace.shell.notices.error(shortfall);
  });
}

/** If the copy at hand has no further pages, it asks for a newer one. */
export async function appendPdfPages(editor: NotebookEditor): Promise<void> {
  const { workspace, notebook } = editor;
  const [background, action] = [editor.part(backgroundOf), text('Append PDF pages', 'PDF-Seiten anfügen')];
  const sizes = ((await background.ask('count')) ?? 0) > lastPdfPage(editor) && (await background.ask('sizes'));
  const { pdf: blob, pdfPath: name } = editor.contents.notebook;
  if (sizes) return usePdf(editor, action, { name, blob, sizes }, true);
  const file = await workspace.stage.pdf.pick();
  if (!file) return;
  await withPdf(workspace, file, notebook.stored.id, (pdf) => {
    const shortfall = shortOf(editor, pdf);
    if (shortfall) throw new Problem(shortfall);
    usePdf(editor, action, pdf, true);
  });
}

const storedFile = async ({ log }: StoredDocument, blob: string, name: string): Promise<File> =>
  new File([((await log.readBlob(blob)) ?? '') as BlobPart], name);

/** For a locked file that came with a notebook. */
export async function unlockStoredPdf(editor: NotebookEditor): Promise<void> {
  const { pdf, pdfPath } = editor.contents.notebook;
  await replacePdf(editor, await storedFile(editor.notebook.stored, pdf, baseName(pdfPath)));
}

/** If another notebook in the library has a file that is called as the missing one is, the function that takes that. */
export async function findNamesake(editor: NotebookEditor): Promise<(() => Promise<void>) | undefined> {
  const { workspace, contents } = editor;
  const name = baseName(contents.notebook.pdfPath);
  for (const { id } of namesakesOf(workspace, name)) {
    const other = await workspace.shell.library.open(id);
    const { pdf, pdfPath } = (other.get(NOTEBOOK_ID) ?? {}) as Partial<NotebookRecord>;
    if (pdf && baseName(pdfPath ?? '') === name)
      return async () => replacePdf(editor, await storedFile(other, pdf, name));
  }
  return undefined;
}
