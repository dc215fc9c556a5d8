import { writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { createRecord } from '../../src/lib/base/record-kinds';
import { blobId } from '../../src/lib/files/blob-id';
import { pictureOfPdf } from '../../src/lib/notebook/pdf/file';
import { scalableId } from '../../src/lib/canvas/picture-pieces';
import { formulaRecord, NOTEBOOK_ID, notebookRecord } from '../../src/lib/notebook/records';
import { page as sheet } from '../support/notebooks';
import { numberedSheets, pdfOf } from '../support/pdf-files';
import { wedgePdf } from '../support/pictures';
import { expect, test } from './app';
import { onScreen } from './board';
import { openNotebook, settled, surfaceOf } from './notebook';

/** Where the link in sight shows. It is laid over the words that a test wants to point at. */
async function placeOfLink(page: Page, name: string) {
  await page
    .getByRole('group', { name: /^Links/ })
    .getByRole('button', { name })
    .focus();
  const place = (await page.locator('.pointed-link').boundingBox())!;
  await surfaceOf(page).focus();
  return place;
}

test('opens a locked PDF, selects and marks its text, finds words and follows links [XPP-2] [XPP-7] [XPP-12] [XPP-16] [XPP-27]', async ({
  app,
  page,
  context,
}) => {
  const title = {
    words: [
      ['Waves and wombats', 60, 500],
      ['See the last sheet', 60, 480],
    ],
    links: [{ rect: [60, 477, 145, 490], to: [4, 600] }],
    crop: [30, 70, 360, 500],
  } as const;
  const chapters = [
    ['Start', 1, [['Middle', 3]]],
    ['End', 4],
  ] as const;
  writeFileSync(
    app.scratch.path('Waves.pdf'),
    await pdfOf([title, ...numberedSheets(3)], { chapters, password: 'sesame' }),
  );
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.start();
  await app.chooseFile(app.scratch.path('Waves.pdf'));
  await app.type(page.getByLabel('Password'), 'sesame');
  await settled(page);

  await page.keyboard.press('w');
  const link = await placeOfLink(page, 'Page 4');
  await page.mouse.dblclick(link.x + link.width / 2, link.y - link.height);
  const popup = page.getByRole('group', { name: 'Selected PDF text' });
  await popup.getByRole('button', { name: 'Copy' }).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe('Waves and wombats');
  await popup.getByRole('button', { name: 'Highlight' }).click();
  await expect(popup).toBeHidden();

  await page.mouse.click(link.x + 5, link.y + 5);
  await app.button('Show Contents').click();
  const contents = page.getByRole('treegrid', { name: 'Contents' });
  const current = contents.getByRole('row', { selected: true });
  await expect(current).toHaveText('End 4');
  await contents.getByText('Start').click();
  await page.keyboard.press('ArrowRight');
  await expect(contents.getByRole('row')).toHaveText(['Start 1', 'Middle 3', 'End 4']);

  await page.keyboard.press('ControlOrMeta+f');
  await page.keyboard.type('SHEET');
  const status = page.getByRole('search').getByRole('status');
  await expect(status).toHaveText('1 of 1 on this page, 4 in all');
  await page.keyboard.press('Shift+Enter');
  await expect(current).toHaveText('End 4');
  await page.keyboard.type('s');
  await expect(status).toHaveText('Not found');
  await page.keyboard.press('Escape');
  await expect(status).toBeHidden();

  await app.command('First page');
  const { x, y } = await placeOfLink(page, 'Page 4');
  const session = await context.newCDPSession(page);
  const touch = async (radiusX: number) => {
    // With their times given, so that a busy machine cannot make a tap long.
    const [timestamp, touchPoints] = [Date.now() / 1000, [{ x: x + 5, y: y + 5, radiusX }]];
    await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints, timestamp });
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [], timestamp: timestamp + 0.05 });
    await settled(page);
  };
  const [PALM, FINGER] = [80, 10];
  await touch(PALM);
  await expect(current).toHaveText('Start 1');
  await touch(FINGER);
  await expect(current).toHaveText('End 4');

  await app.command('Paper…');
  await app.type(page.getByRole('dialog').getByLabel('PDF page', { exact: true }), 3);
  await app.button('Apply').click();
  await page.keyboard.press('ControlOrMeta+f');
  await page.getByRole('search').locator('input').fill('sheet 2');
  await expect(status).toHaveText('1 of 1 on this page, 2 in all');
});

test('asks for a missing PDF, and draws formulas without a white sheet [XPP-2]', async ({ app, page }) => {
  const formula = await pdfOf([{ words: [['x + y', 10, 580]] }]);
  const blob = blobId(formula);
  await app.start();
  await openNotebook(
    app,
    [
      createRecord(notebookRecord, NOTEBOOK_ID, { pdfPath: '/home/ann/slides.pdf' }),
      ...sheet('A', { background: 'pdf', width: 400, height: 2000 }),
      pictureOfPdf({ name: '', blob, sizes: [] }),
      createRecord(formulaRecord, 'f', { layer: 'A 1', picture: scalableId(blob, 1), width: 400, height: 600 }),
    ],
    new Map([[blob, formula]]),
  );
  const banner = page.getByText('The PDF file “slides.pdf” is missing.');
  await expect(banner).toBeVisible();
  writeFileSync(app.scratch.path('other.pdf'), await wedgePdf(1, 90));
  await app.chooseFile(app.scratch.path('other.pdf'), () => app.button('Choose another PDF file…').click());
  await expect(banner).toBeHidden();
  await expect.poll(() => onScreen(page, [0, 0])).toEqual(['#00f']);
  await page.keyboard.press('ControlOrMeta+z');
  await app.button('Go on without').click();
  await expect(banner).toBeHidden();
  await settled(page);
  await page.reload();
  await settled(page);
  await expect(banner).toBeHidden();
});
