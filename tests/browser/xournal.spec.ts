import { writeFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { unzipSync } from 'fflate';
import { numberedSheets, pdfOf } from '../support/pdf-files';
import { decoded, inkIn } from '../support/rendering';
import { type Folder, notebookXml, pageXml, readXournal, richNotebook, writeXournal } from '../support/xournal';
import { expect, test } from './app';
import { settled, writeWithPen } from './notebook';

/** The pickers answer from the origin's private folder. Like a real one, that for saving empties the file. */
function pickPrivateFiles(): void {
  const folder = () => navigator.storage.getDirectory();
  const { setInterval } = window;
  Object.assign(window, {
    // Lets the test say when three minutes have passed.
    setInterval: (work: () => void, ms: number) =>
      ms === 180_000 ? addEventListener('three minutes', work) : setInterval(work, ms),
    showDirectoryPicker: folder,
    showOpenFilePicker: async () => [await (await folder()).getFileHandle(sessionStorage.name)],
    async showSaveFilePicker({ suggestedName }: { suggestedName: string }) {
      sessionStorage.asked = Number(sessionStorage.asked ?? 0) + 1;
      const handle = await (await folder()).getFileHandle(sessionStorage.name || suggestedName, { create: true });
      await (await handle.createWritable()).close();
      return handle;
    },
  });
}

const pick = (page: Page, name: string) => page.evaluate((given) => void (sessionStorage.name = given), name);

const put = (page: Page, name: string, bytes: Uint8Array) =>
  page.evaluate(
    async ([wanted, content]) => {
      const handle = await (await navigator.storage.getDirectory()).getFileHandle(wanted, { create: true });
      await new Blob([Uint8Array.from(content)]).stream().pipeTo(await handle.createWritable());
    },
    [name, [...bytes]] as const,
  );

const get = async (page: Page, name: string) =>
  Uint8Array.from(
    await page.evaluate(async (wanted) => {
      const handle = await (await navigator.storage.getDirectory()).getFileHandle(wanted);
      return [...new Uint8Array(await (await handle.getFile()).arrayBuffer())];
    }, name),
  );

test('Save asks for a name once and writes .xopp, with side files in a granted folder, and never over a faulty file [XPP-2] [XPP-3]', async ({
  app,
  page,
}) => {
  await page.addInitScript(pickPrivateFiles);
  await app.start({ hash: '#/notebooks' });
  const answer = (name: string) => page.getByRole('dialog').getByRole('button', { name, exact: true }).click();
  const strokesIn = async (name: string) => (await readXournal(await get(page, name))).counts.strokes;
  await settled(page);
  await writeWithPen(page, [0, 0, 0.5], [40, 10, 0.7]);
  await page.keyboard.press('ControlOrMeta+s');
  const name = /\d{4}-\d\d-\d\d-Note-\d\d-\d\d\.xopp/.exec((await page.getByText(/^Saved .*xopp/).textContent())!)![0];
  await writeWithPen(page, [0, 30, 0.5], [40, 40, 0.7]);
  await page.evaluate(() => dispatchEvent(new Event('three minutes')));
  await expect.poll(() => strokesIn(name)).toBe(2);
  await writeWithPen(page, [0, 60, 0.5], [40, 70, 0.7]);
  await app.command('Close notebook');
  await expect(page.getByRole('dialog').getByRole('button', { name: /^(Save|Discard|Cancel)$/ })).toHaveCount(3);
  await answer('Save');
  await expect.poll(() => strokesIn(name)).toBe(3);
  expect(gunzipSync(await get(page, name)).toString()).toContain('<preview>iVBOR');
  expect(await page.evaluate(() => sessionStorage.asked)).toBe('1');

  const folder: Folder = new Map();
  folder.set('rich.xopp', (await writeXournal(await richNotebook(), 'rich.xopp', folder)).bytes);
  for (const [side, bytes] of folder) await put(page, side, bytes);
  await pick(page, 'rich.xopp');
  await page.keyboard.press('ControlOrMeta+o');
  await answer('Done');
  await expect(page.getByText('needs the file “rich.xopp.bg_1.png”')).toBeVisible();
  await app.button('Use its folder…').click();
  await expect(page.getByText('Files found: 3 of 5')).toBeVisible();
  await pick(page, 'copy.xopp');
  await page.keyboard.press('ControlOrMeta+Shift+s');
  await expect(page.getByText('Saved copy.xopp')).toBeVisible();
  expect(await get(page, 'copy.xopp.bg.pdf')).toEqual(folder.get('rich.xopp.bg.pdf'));
  expect(await get(page, 'rich.xopp')).toEqual(folder.get('rich.xopp'));

  const cut = new TextEncoder().encode(notebookXml(pageXml() + pageXml()).slice(0, -30));
  await put(page, 'cut.xopp', cut);
  await pick(page, 'cut.xopp');
  await page.keyboard.press('ControlOrMeta+o');
  await expect(page.getByText('Any pages after page 2 are lost.')).toBeVisible();
  await answer('Done');
  await expect(page).toHaveTitle(/cut/);
  await page.keyboard.press('ControlOrMeta+s');
  await expect(page.getByText('so it stays as it is')).toBeVisible();
  expect(await get(page, 'cut.xopp')).toEqual(cut);

  await app.button('Notebook settings…').click();
  await page.getByRole('searchbox', { name: 'Find a setting' }).fill('same name');
  await page.getByLabel('A PDF file opens the notebook of the same name').check();
  await answer('Close');
  await put(page, 'talk.pdf', await pdfOf(numberedSheets(1)));
  await put(page, 'talk.xopp', new TextEncoder().encode(notebookXml(pageXml())));
  await pick(page, 'talk.pdf');
  await page.keyboard.press('ControlOrMeta+o');
  await expect(page).toHaveTitle(/talk/);
  await page.keyboard.press('ControlOrMeta+s');
  await expect(page.getByText('Saved talk.xopp')).toBeVisible();
  expect(await page.evaluate(() => sessionStorage.asked)).toBe('3');
});

test('A notebook opens with its side files, is downloaded whole, and lists its losses before becoming .xoj [XPP-1]', async ({
  app,
  page,
}) => {
  await app.start();
  const folder: Folder = new Map();
  folder.set('rich.xopp', (await writeXournal(await richNotebook(), 'rich.xopp', folder)).bytes);
  for (const [name, bytes] of folder) writeFileSync(app.scratch.path(name), bytes);
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), app.command('Open file')]);
  await chooser.setFiles([...folder.keys()].map((name) => app.scratch.path(name)));
  await page.getByRole('button', { name: 'Done' }).click();
  await settled(page);

  const saved = await app.download(() => page.keyboard.press('ControlOrMeta+s'));
  expect((await readXournal(saved)).file.blobs.size).toBe(3);
  const preview = await decoded(unzipSync(saved)['thumbnails/thumbnail.png']!);
  expect([preview.width, preview.height, inkIn(preview) > 20]).toEqual([128, 64, true]);

  await app.command('Export for Xournal');
  await expect(page.getByRole('dialog').getByText('Formulas become images (2).')).toBeVisible();
  const old = await app.download(() => page.getByRole('dialog').getByRole('button', { name: 'Export' }).click());
  expect(await readXournal(old)).toMatchObject({ format: 'xoj', counts: { images: 4, formulas: 0 } });

  await app.command('Close notebook');
  await app.button('Recent files…').click();
  await expect(page.getByRole('region', { name: 'Notebooks' }).getByRole('link')).toHaveText([/rich\.xopp/]);
  await expect(page.getByRole('region', { name: 'PDF files' }).getByRole('link')).toHaveCount(0);
});
