import { readFileSync } from 'node:fs';
import { PDFDocument } from '@cantoo/pdf-lib';
import type { Download } from '@playwright/test';
import { createRecord } from '../../src/lib/base/record-kinds';
import { pictureRecord } from '../../src/lib/canvas/picture-record';
import { blobId } from '../../src/lib/files/blob-id';
import { notebookRecord } from '../../src/lib/notebook/records';
import { page as sheet, stroke } from '../support/notebooks';
import { wedgePdf } from '../support/pictures';
import { expect, test } from './app';
import { colours } from './board';
import { onScreen, openNotebook } from './notebook';

test('exports and prints in true colours while the screen has night colours [XPP-4] [CNV-3] [CNV-9]', async ({
  app,
  page,
}) => {
  const pdf = await wedgePdf();
  const blob = blobId(pdf);
  await app.start();
  await openNotebook(
    app,
    [
      createRecord(notebookRecord, 'notebook', { pdf: blob }),
      createRecord(pictureRecord, blob, { blob, mediaType: 'application/pdf' }),
      ...sheet('A', { order: 1, width: 400, height: 800, background: 'pdf' }),
      ...sheet('B', { order: 2, width: 200, height: 100, ruling: 'graph' }),
      stroke('bar', [250, 100, 250, 400], { width: 20, cap: 'butt' }),
    ],
    new Map([[blob, pdf]]),
  );
  const paperShows = async () => (await onScreen(page, [200, 0]))[0];
  await expect.poll(paperShows).toBe('#fff');
  await app.command('Night colours');
  await expect.poll(paperShows).toBe('#122');

  const downloads: Download[] = [];
  page.on('download', (each) => downloads.push(each));
  const bytesOf = async (at: number) => readFileSync(await downloads[at]!.path());
  await page.keyboard.press('ControlOrMeta+e');
  const dialog = page.getByRole('dialog', { name: 'Export pages' });
  await dialog.getByRole('radio', { name: /PNG/ }).check();
  await dialog.getByLabel('Pages', { exact: true }).fill('2-9');
  await expect(dialog.getByRole('status')).toContainText('within pages 1 to 2');
  await expect(dialog.getByRole('button', { name: 'Export' })).toBeDisabled();
  await dialog.getByLabel('Pages', { exact: true }).fill('1-');
  await app.type(dialog.getByLabel('Pixels per inch'), 72);
  await dialog.getByRole('button', { name: 'Export' }).click();
  await expect(dialog).toBeHidden();
  await app.download(() => app.command('Export as PDF'));
  expect(downloads.map((each) => each.suggestedFilename())).toEqual([
    'Notes-1.png',
    'Notes-2.png',
    'Notes_annotated.pdf',
  ]);
  expect(
    await colours(page, await bytesOf(0), 'image/png', [
      [-150, 200],
      [50, -100],
      [150, -100],
    ]),
  ).toEqual(['#00f', '#000', '#fff']);
  expect((await PDFDocument.load(await bytesOf(2))).getPages().map((each) => each.getWidth())).toEqual([150, 200]);

  await page.evaluate(() =>
    new MutationObserver(() => {
      const paper = document.querySelector<HTMLIFrameElement>('iframe[data-sheets]')?.contentWindow;
      if (paper)
        paper.print = () =>
          void (document.body.dataset.printed = [...paper.document.images].map((each) => each.naturalWidth).join());
    }).observe(document.body, { childList: true }),
  );
  await page.keyboard.press('ControlOrMeta+p');
  await expect(page.locator('body')).toHaveAttribute('data-printed', '533,267');
});
