import { writeFileSync } from 'node:fs';
import type { Locator, Page } from '@playwright/test';
import { range } from '../../src/lib/base/numbers';
import { page as sheet, pages, stroke } from '../support/notebooks';
import { plainTiff } from '../support/pictures';
import { expect, test } from './app';
import { onScreen, openNotebook, surfaceOf } from './notebook';

/** In the middle of a preview, as red, green and blue. */
const colourOf = (row: Locator) =>
  row
    .locator('canvas')
    .evaluate((canvas: HTMLCanvasElement) =>
      [...canvas.getContext('2d')!.getImageData(canvas.width / 2, canvas.height / 2, 1, 1).data].slice(0, 3),
    );
const band = (id: string, layer: string) => stroke(id, [0, 420, 600, 420], { layer, color: '#ff0000', width: 300 });

/** One real finger, sideways from the middle of the view. */
async function swipe(page: Page, by: number) {
  const { x, y, width, height } = (await surfaceOf(page).boundingBox())!;
  const session = await page.context().newCDPSession(page);
  for (const share of [0, 0.5, 1])
    await session.send('Input.dispatchTouchEvent', {
      type: share ? 'touchMove' : 'touchStart',
      touchPoints: [{ x: x + width / 2 + share * by, y: y + height / 2 }],
    });
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await session.detach();
}

test('a learned pedal turns the pages of a long score, also in a presentation [XPP-10] [XPP-26] [XPP-27]', async ({
  app,
  page,
}) => {
  await app.start({ devices: ['Pedal'] });
  await openNotebook(app, [
    ...range(1000, 1).flatMap((order) => sheet(`p${order}`, { order, ruling: 'staves' })),
    band('red', 'p702 1'),
  ]);
  const [number, list] = [
    page.getByRole('textbox', { name: 'Page number' }),
    page.getByRole('grid', { name: 'Pages' }),
  ];
  const tap = () => app.sendMidi('Pedal', 'B0 40 7F', 'B0 40 00');
  const address = page.url();

  await app.button('Learn').click();
  await app.button('Next page').click();
  await expect(page.getByText('Now move')).toBeVisible();
  await tap();
  await expect(page.getByText(/^Learned: /)).toBeVisible();
  await page.goto(`${address}/700`);
  await expect(number).toHaveValue('700');
  await tap();
  await expect(number).toHaveValue('701');
  await expect.poll(() => colourOf(list.getByRole('row', { name: 'Page 702' }))).toEqual([255, 0, 0]);
  expect(await list.getByRole('row').count()).toBeLessThan(20);

  await app.button('Presentation').click();
  await tap();
  await expect.poll(() => onScreen(page, [0, 0])).toEqual(['#f00']);
  await surfaceOf(page).hover();
  await page.mouse.wheel(0, -40);
  await expect.poll(() => onScreen(page, [0, 0])).not.toEqual(['#f00']);
  await app.command('Pen only');
  await swipe(page, -200);
  await expect.poll(() => onScreen(page, [0, 0])).toEqual(['#f00']);
  await page.keyboard.press('Escape');
  const isFull = () => page.evaluate(() => document.fullscreenElement !== null);
  await expect.poll(isFull).toBe(false);
  await page.keyboard.press('F11');
  await expect.poll(isFull).toBe(true);
  await page.keyboard.press('F11');
  await expect.poll(isFull).toBe(false);
  await surfaceOf(page).hover();
  await page.mouse.wheel(0, 1300);
  await expect(number).toHaveValue('703');
  const bar = page.getByRole('scrollbar', { name: 'Scroll up and down' });
  await bar.click({ position: { x: 5, y: 2 } });
  await expect(number).toHaveValue('1');
  await app.type(number, 1000);
  await expect(app.button('Next page')).toHaveAttribute('aria-disabled', 'true');
});

test('pages and layers are arranged in the sidebar, on any paper [XPP-11] [XPP-12] [XPP-13] [XPP-27]', async ({
  app,
  page,
  scratch,
}) => {
  await app.start();
  await openNotebook(app, [...pages('AB'), band('red', 'A 1')]);
  const row = (name: string) => page.getByRole('row', { name, exact: true });
  await row('Page 1').dragTo(row('Page 2'));
  await expect(row('Page 2')).toHaveAttribute('aria-selected', 'true');
  await expect.poll(() => colourOf(row('Page 2'))).toEqual([255, 0, 0]);

  await app.button('Show Layers').click();
  await app.button('Fit the whole page').click();
  await page.getByRole('region', { name: 'Layers' }).getByRole('button', { name: 'New layer' }).click();
  await row('Layer 2').dblclick();
  await app.type(page.getByRole('textbox', { name: 'Name' }), 'Fingering');
  await page.getByRole('switch', { name: 'Show Layer 1' }).click();
  await expect.poll(() => onScreen(page, [0, 0])).toEqual(['#fff']);
  expect(await colourOf(row('Fingering'))).toEqual([0, 0, 0]);
  await app.button('Preview each layer with those beneath').click();
  await expect.poll(() => colourOf(row('Fingering'))).toEqual([255, 0, 0]);

  await row('Page 1').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Paper…' }).click();
  await page.getByLabel('Format').selectOption('A5');
  await page.getByLabel('Orientation').selectOption('Landscape');
  await page.getByLabel('Unit').selectOption('mm');
  await expect(page.getByRole('textbox', { name: 'Width' })).toHaveValue('210');
  await app.button('Colour: #ffff80').click();
  await page.getByLabel('Apply to').selectOption('All pages');
  await app.button('Apply').click();
  await expect.poll(() => colourOf(row('Page 2'))).toEqual([255, 255, 128]);

  writeFileSync(scratch.path('green.tif'), plainTiff(8, [0, 255, 0]));
  await app.command('Paper…');
  await page.getByRole('combobox', { name: 'Background' }).selectOption('Image');
  await app.chooseFile(scratch.path('green.tif'), () => app.button('Choose an image…').click());
  await app.button('Apply').click();
  await expect.poll(() => colourOf(row('Page 1'))).toEqual([0, 255, 0]);

  writeFileSync(
    scratch.path('Blue.xopt'),
    'xoj/template\nsize=500x900\nbackgroundType=plain\nbackgroundColor=#0000ff\n',
  );
  await app.chooseFile(scratch.path('Blue.xopt'));
  await expect(page).toHaveTitle(/^Blue/);
  await expect.poll(() => onScreen(page, [0, 0])).toEqual(['#00f']);
});
