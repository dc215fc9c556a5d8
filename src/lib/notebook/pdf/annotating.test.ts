import { describe, expect, it, vi } from 'vitest';
import { page, testNotebook } from '../../../../tests/support/notebook-editing';
import { annotated, testReader } from '../../../../tests/support/notebook-pdf';
import { numberedSheets, pdfOf } from '../../../../tests/support/pdf-files';
import { createRecord } from '../../base/record-kinds';
import { box, scaling } from '../../canvas/geometry';
import { piecesOf } from '../../canvas/picture-pieces';
import { CATALOGUE } from '../../catalogue';
import { blobId } from '../../files/blob-id';
import { importFile } from '../../files/door';
import { sourceOfBytes } from '../../files/source';
import type { NotebookEditor } from '../editor';
import { isPage, NOTEBOOK_ID, notebookRecord } from '../records';
import { findNamesake, namesakeFiles, openPdfFile, passwordRequestsOf, unlockStoredPdf } from './annotating';
import { backgroundOf } from './background';
import { isPdf, MAX_PDF_BYTES, pictureOfPdf } from './file';
import { attachesPdf, opensNamesake, zoomTolerance } from './settings';

const [two, four] = [await pdfOf(numberedSheets(2)), await pdfOf(numberedSheets(4))];
const locked = await pdfOf(numberedSheets(3), { password: 'sesame' });
const read = (bytes: Uint8Array) => importFile(CATALOGUE, sourceOfBytes('talks/a.pdf', bytes));
const shown = ({ contents }: NotebookEditor) => contents.pages.value.map(({ pdfPage }) => pdfPage);

async function withReader(records?: Parameters<typeof testNotebook>[0], blobs = new Map<string, Uint8Array>()) {
  const pdf = testReader();
  return { pdf, ...(await testNotebook(records, { stage: { pdf }, blobs })) };
}
const lacking = (name: string) =>
  withReader([
    createRecord(notebookRecord, NOTEBOOK_ID, { pdfPath: `/home/ann/${name}` }),
    ...page('A', { background: 'pdf', pdfPage: 2 }),
  ]);

describe('a PDF file at the door', () => {
  it('gives a page for each of its own, as a reader shows it [XPP-2]', async () => {
    const bytes = await pdfOf([{}, { crop: [30, 70, 300, 500], rotation: 90 }]);
    const { file, format, counts } = await read(bytes);
    expect([format, file.kind, file.title, counts.pages]).toEqual(['pdf', 'notebook', 'a', 2]);
    expect(file.records.filter(isPage)).toMatchObject([
      { background: 'pdf', pdfPage: 1, width: 400, height: 600 },
      { background: 'pdf', pdfPage: 2, width: 500, height: 300 },
    ]);
    expect(file.blobs.get(blobId(bytes))).toEqual(bytes);
  });

  it('is refused with the cause', async () => {
    await expect(read(locked)).rejects.toThrow('a.pdf: It is locked with a password.');
    await expect(read(two.slice(0, 300))).rejects.toThrow('its end is missing');
    await expect(read(Buffer.from('%PDF-1.4\nnothing\n%%EOF'))).rejects.toThrow('It is a damaged PDF file.');
    await expect(importFile(CATALOGUE, { ...sourceOfBytes('a.pdf', two), size: MAX_PDF_BYTES + 1 })).rejects.toThrow(
      'limit of 1024 MiB',
    );
  });

  it('is known after stray lines, but not inside an archive', async () => {
    const after = (head: string) => isPdf(sourceOfBytes('a', Buffer.concat([Buffer.from(head), two])));
    expect([await after('Content-Type: x\r\n\r\n'), await after('PK\x03\x04\n')]).toEqual([true, false]);
  });
});

describe('annotating', () => {
  it('makes a notebook that has the file, attached if so set [XPP-2]', async () => {
    const { workspace, shell, pdf, run } = await withReader();
    shell.settings.set(attachesPdf, true);
    pdf.pick.mockResolvedValue(new File([two], 'Optics.pdf'));
    await run('annotate-pdf');
    const { notebook, contents } = workspace.current.value!;
    expect([notebook.stored.title, shown(workspace.current.value!)]).toEqual(['Optics', [1, 2]]);
    expect([...(await notebook.stored.toFile()).blobs.keys()]).toEqual([blobId(two)]);
    expect(contents.notebook.isPdfAttached).toBe(true);
    await run('attach-pdf');
    expect(contents.notebook).toMatchObject({ isPdfAttached: false, pdf: blobId(two) });
  });

  it('changes nothing for a file that is no sound PDF [XPP-2]', async () => {
    const { shell, pdf, run, notices } = await withReader();
    const before = shell.library.entries.value.length;
    for (const file of [new File(['words'], 'a.pdf'), new File([two.slice(0, 300)], 'b.pdf')]) {
      pdf.pick.mockResolvedValue(file);
      await run('annotate-pdf');
    }
    expect(notices()).toEqual(['a.pdf: It is no PDF file.', expect.stringMatching(/^b.pdf: It is a damaged/)]);
    expect(shell.library.entries.value).toHaveLength(before);
  });

  it('opens the notebook of the same name only if so set [XPP-2]', async () => {
    const { workspace, shell } = await withReader();
    const open = async () => (await openPdfFile(workspace, new File([two], 'Twice.pdf')), workspace.current.value);
    const [first, second] = [await open(), await open()];
    expect(namesakeFiles(workspace, 'a.pdf')).toEqual([]);
    shell.settings.set(opensNamesake, true);
    expect(namesakeFiles(workspace, 'a.pdf')).toEqual(['a.xopp', 'a.pdf.xopp', 'a.xoj', 'a.pdf.xoj']);
    expect(second).not.toBe(first);
    expect(await open()).toBe(second);
  });

  it('asks for a password until it is right, and can be cancelled', async () => {
    const { workspace, editor } = await withReader();
    const requests = workspace.part(passwordRequestsOf);
    const answer = async (password: string | undefined) => {
      await expect.poll(() => requests.value).toHaveLength(1);
      const [request] = requests.value;
      request!.answer(password);
      return request!.wasWrong;
    };
    await Promise.all([openPdfFile(workspace, new File([locked], 'Exam.pdf')), answer(undefined)]);
    expect(workspace.current.value).toBe(editor);
    const opening = openPdfFile(workspace, new File([locked], 'Exam.pdf'));
    expect([await answer('open'), await answer('sesame')]).toEqual([false, true]);
    await opening;
    expect(await workspace.current.value!.part(backgroundOf).ask('words', 3)).toBe('Sheet 3');
  });

  it('names and unlocks a locked file that came with a notebook', async () => {
    const blob = blobId(locked);
    const { workspace, editor } = await withReader(
      [
        createRecord(notebookRecord, NOTEBOOK_ID, { pdf: blob, pdfPath: 'bg.pdf' }),
        pictureOfPdf({ name: '', blob, sizes: [] }),
        ...page('A', { background: 'pdf' }),
      ],
      new Map([[blob, locked]]),
    );
    const background = editor.part(backgroundOf);
    await background.ask('count');
    expect(background.fault.value?.en).toBe('It is locked with a password.');
    workspace.part(passwordRequestsOf).watch(([request]) => request?.answer('sesame'));
    await unlockStoredPdf(editor);
    expect([await background.ask('words', 1), background.fault.value]).toEqual(['Sheet 1', undefined]);
  });

  it('redraws finer only past the zoom tolerance [XPP-2]', async () => {
    const { shell, editor } = await withReader();
    const drawn = (side: number) =>
      piecesOf('a#1', scaling(side), box(0, 0, 9, 9), 1, vi.fn(Boolean), editor.view.quality.value.zoomTolerance)[0]!
        .picture;
    expect([drawn(1070), drawn(1080)]).toEqual(['a#1', 'a#1/1/0/0']);
    shell.settings.set(zoomTolerance, 50);
    expect([drawn(1530), drawn(1540)]).toEqual(['a#1', 'a#1/1/0/0']);
  });
});

describe('a missing PDF file', () => {
  it('gives way to another that is picked, which can be undone [XPP-2]', async () => {
    const { editor, stored, pdf, run } = await lacking('gone.pdf');
    const background = editor.part(backgroundOf);
    pdf.pick.mockResolvedValue(new File([four], 'other.pdf'));
    await run('choose-pdf');
    expect([background.isMissing, shown(editor), await background.ask('words', 2)]).toEqual([false, [2], 'Sheet 2']);
    stored.undo();
    expect([background.isMissing, editor.contents.notebook.pdfPath]).toEqual([true, '/home/ann/gone.pdf']);
  });

  it('is not asked for again once the user goes on without it, unlike another [XPP-2]', async () => {
    const { workspace, editor, stored } = await lacking('gone.pdf');
    editor.part(backgroundOf).waive();
    workspace.close(editor);
    const again = workspace.open(await workspace.shell.library.open(stored.id));
    expect([again === editor, again.part(backgroundOf).isWaived]).toEqual([false, true]);
    await openPdfFile(workspace, new File([two], 'gone.pdf'));
    expect(again.part(backgroundOf).isWaived).toBe(false);
  });

  it('is taken from a file of its name that is opened, or that the library has [XPP-2]', async () => {
    const first = await lacking('Algebra.pdf');
    expect(await findNamesake(first.editor)).toBeUndefined();
    await openPdfFile(first.workspace, new File([two], 'Algebra.pdf'));
    expect(first.contents.notebook).toMatchObject({ pdf: blobId(two), pdfPath: '/home/ann/Algebra.pdf' });
    first.stored.rename('Algebra');
    const second = await lacking('Algebra.pdf');
    await (await findNamesake(second.editor))!();
    expect([...(await second.stored.toFile()).blobs.keys()]).toEqual([blobId(two)]);
  });
});

describe('Append New PDF Pages', () => {
  it('takes a newer copy as one step, and refuses a shorter one [XPP-2]', async () => {
    const { editor, stored, pdf, run, notices } = await annotated(two);
    pdf.pick.mockResolvedValue(new File([four], 'lecture.pdf'));
    await run('append-pdf-pages');
    expect([shown(editor), editor.page.pdfPage, notices()]).toEqual([[1, 2, 3, 4], 3, ['2 pages appended.']]);
    expect([...(await stored.toFile()).blobs.keys()]).toEqual([blobId(four)]);
    pdf.pick.mockResolvedValue(new File([two], 'old.pdf'));
    await run('append-pdf-pages');
    expect(notices().at(-1)).toBe('old.pdf: The PDF file ends with page 2, but the notebook shows its page 4.');
    stored.undo();
    expect([shown(editor), editor.contents.notebook.pdf]).toEqual([[1, 2], blobId(two)]);
  });

  it('asks for nothing if the copy at hand has more pages [XPP-2]', async () => {
    const { editor, pdf, run } = await annotated(four, (records) => records.slice(0, -2));
    await run('append-pdf-pages');
    expect([shown(editor), pdf.pick.mock.calls]).toEqual([[1, 2, 3, 4], []]);
  });
});
