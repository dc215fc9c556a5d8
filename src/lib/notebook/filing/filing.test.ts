import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { testNotebook } from '../../../../tests/support/notebook-editing';
import { DOT_PNG, notebookXml, pageXml, readXournal, SOUND } from '../../../../tests/support/xournal';
import { createRecord } from '../../base/record-kinds';
import { blobId } from '../../files/blob-id';
import type { Files } from '../../shell';
import { adopt } from '../commands/files';
import { newPage, notebookFile } from '../document-kind';
import { notebookRecord } from '../records';
import { Filing } from './filing';
import { missingFiles } from './missing';
import { recentOf } from './recent';
import { autosaveMinutes, autosaves, namePattern, startsWith } from './settings';

const withFiles = (files: Partial<Files>, records?: Parameters<typeof testNotebook>[0]) =>
  testNotebook(records, { shell: { files: files as Files } });
const fileOf = (bytes: Uint8Array, name: string) => new File([bytes as BlobPart], name);

describe('filing', () => {
  it('suggests a first name by the pattern, unless the notebook has a title [XPP-3]', async () => {
    const { workspace, shell, stored } = await testNotebook();
    const [filing, blank] = [new Filing(workspace), (await workspace.create()).notebook.stored];
    const now = new Date(2024, 1, 9, 9, 28);
    expect([filing.suggestName(blank, now), filing.suggestName(stored, now)]).toEqual([
      '2024-02-09-Note-09-28',
      'Test',
    ]);
    shell.settings.set(namePattern, 'Lecture %d.%m.');
    expect(filing.suggestName(blank, now)).toBe('Lecture 09.02.');
  });

  it('saves each open notebook at the set interval [XPP-3]', async () => {
    const saveQuietly = vi.fn(async () => true);
    const { workspace, shell } = await withFiles({ saveQuietly });
    await workspace.create();
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    onTestFinished(() => void vi.useRealTimers());
    onTestFinished(new Filing(workspace).watch());
    const after = async (minutes: number) => (
      await vi.advanceTimersByTimeAsync(minutes * 60_000),
      saveQuietly.mock.calls.length
    );
    expect([await after(2), await after(1)]).toEqual([0, 2]);
    shell.settings.set(autosaveMinutes, 1);
    expect(await after(1)).toBe(4);
    shell.settings.set(autosaves, false);
    expect(await after(9)).toBe(4);
  });

  it('starts with an empty notebook, which serves again while untouched, or with the latest [XPP-1]', async () => {
    const { workspace, shell, stored } = await testNotebook();
    const filing = new Filing(workspace);
    onTestFinished(filing.watch());
    const first = (await filing.begin())!;
    expect([first.title, await filing.begin()]).toEqual(['Untitled notebook', undefined]);
    expect(await new Filing(workspace).begin()).toBe(first);
    workspace.open(first);
    workspace.open(stored);
    shell.settings.set(startsWith, 'latest');
    expect(await new Filing(workspace).begin()).toBe(stored);
  });

  it('closes or replaces only the notebook in front, and not if the user cancels [XPP-1]', async () => {
    const mayClose = vi.fn<Files['mayClose']>().mockResolvedValueOnce(false).mockResolvedValue(true);
    const { workspace, stored, run, drag } = await withFiles({ mayClose });
    const titles = () => workspace.editors.value.map(({ notebook }) => notebook.stored.title);
    await workspace.create(notebookFile('Other', newPage()));
    workspace.open(stored);
    drag([
      [10, 10],
      [50, 50],
    ]);
    await run('new');
    expect(titles()).toEqual(['Test', 'Other']);
    await run('new');
    expect(titles()).toEqual(['Other', 'Untitled notebook']);
    await run('close');
    expect([titles(), mayClose.mock.calls.map(([, wantsFile]) => wantsFile)]).toEqual([['Other'], [true, true, false]]);
  });

  it('lists recent notebooks apart from PDF files [XPP-1]', async () => {
    const { workspace, stored } = await withFiles({
      fileName: ({ id }) => (id === stored.id ? 'test.xopp' : undefined),
    });
    onTestFinished(new Filing(workspace).watch());
    await workspace.create(
      notebookFile('L', [...newPage(), createRecord(notebookRecord, 'notebook', { pdfPath: '/a/talk.pdf' })]),
    );
    await workspace.create(notebookFile('Sketch', newPage()));
    workspace.open(stored);
    const { notebooks, pdfs } = recentOf(workspace);
    expect([notebooks, pdfs].map((list) => list.map(({ name }) => name))).toEqual([
      ['test.xopp', 'Sketch'],
      ['talk.pdf'],
    ]);
  });

  it('takes a missing picture or recording later, and refuses a file of another kind [XOJ-3]', async () => {
    const linked = '<stroke tool="pen" color="red" width="1" fn="/audio/talk.ogg" ts="1">0 0 1 1</stroke>';
    const { file } = await readXournal(
      notebookXml(pageXml(linked, '<background type="pixmap" domain="attach" filename="bg_1.png"/>')),
    );
    const grantFolder = async () => async (path: string) =>
      path.endsWith('.ogg') ? fileOf(SOUND, 'talk.ogg') : undefined;
    const { editor, contents, stored, run } = await withFiles({ grantFolder }, file.records);
    expect(missingFiles(contents).map(({ path }) => path)).toEqual(['file.xopp.bg_1.png', '/audio/talk.ogg']);
    await expect(adopt(editor, fileOf(SOUND, 'file.xopp.bg_1.png'))).rejects.toThrow('not the kind of file');
    expect(await adopt(editor, fileOf(DOT_PNG, 'other.png'))).toBe(false);
    expect(await adopt(editor, fileOf(DOT_PNG, 'file.xopp.bg_1.png'))).toBe(true);
    await run('grant-folder');
    expect([missingFiles(contents), editor.page.picture]).toEqual([[], blobId(DOT_PNG)]);
    expect((await stored.toFile()).blobs.size).toBe(2);
  });
});
