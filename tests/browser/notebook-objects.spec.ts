import { writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { pages, stroke } from '../support/notebooks';
import { expect, test } from './app';
import { colours } from './board';
import { drag, dropFile, onScreen, openNotebook, settled, surfaceOf } from './notebook';

const said = (page: Page) => page.locator('[data-selection]');
const SVG =
  '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"><path d="M0 0h40v40H0z" fill="#0f0"/></svg>';

/** One red pixel. */
const GIF = Buffer.from('47494638396101000100800000ff00000000002c00000000010001000002024401003b', 'hex');

/** One red pixel, not compressed. */
function tiff() {
  const tags = [
    [256, 1],
    [257, 1],
    [258, 8],
    [259, 1],
    [262, 2],
    [273, 8],
    [277, 3],
    [278, 1],
    [279, 3],
  ];
  const entries = tags.flatMap(([tag, value]) => [tag!, 3, 1, 0, value!, 0]);
  return Buffer.from(Uint16Array.from([0x4949, 42, 12, 0, 0xff, 0, tags.length, ...entries, 0, 0]).buffer);
}

const encoded = async (page: Page, type: string) =>
  Buffer.from(
    await page.evaluate(async (wanted) => {
      const context = Object.assign(new OffscreenCanvas(8, 8).getContext('2d')!, { fillStyle: '#f00' });
      context.fillRect(0, 0, 8, 8);
      return [
        ...new Uint8Array(await (await context.canvas.convertToBlob({ type: wanted, quality: 1 })).arrayBuffer()),
      ];
    }, type),
  );

/** The box round the red pixels of the view. */
async function redBox(page: Page) {
  await settled(page);
  const image = (await surfaceOf(page).screenshot()).toString('base64');
  return page.evaluate(async (data) => {
    const picture = Object.assign(new Image(), { src: `data:image/png;base64,${data}` });
    await picture.decode();
    const context = new OffscreenCanvas(picture.width, picture.height).getContext('2d')!;
    context.drawImage(picture, 0, 0);
    const pixels = context.getImageData(0, 0, picture.width, picture.height).data;
    const [xs, ys] = [[] as number[], [] as number[]];
    for (let at = 0; at < pixels.length / 4; at++)
      if (pixels[4 * at]! - pixels[4 * at + 1]! > 130 && pixels[4 * at + 1] === pixels[4 * at + 2]) {
        xs.push(at % picture.width);
        ys.push(Math.floor(at / picture.width));
      }
    return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
  }, image);
}

test('text is typed in place, lines up with the drawn text when turned, and outlives the tab [XPP-17] [CNV-5] [CNV-10]', async ({
  app,
  page,
}) => {
  await app.start();
  await openNotebook(app, pages('A'));
  const field = page.getByRole('textbox', { name: 'Text on the page' });
  await page.keyboard.press('t');
  await drag(page, [-100, 0]);
  await expect(field).toBeFocused();
  await page.keyboard.type('Hello\nto the world');
  await page.keyboard.press('ControlOrMeta+b');
  const bar = page.getByRole('toolbar', { name: 'Selection' });
  await bar.getByRole('button', { name: 'Text: Centre' }).click();
  await expect(field).toBeFocused();
  await expect(field).toHaveCSS('font-weight', '700');
  await bar.getByRole('combobox', { name: 'Size' }).selectOption('24');
  await app.command('Colour: Red');
  await field.press('Escape');

  for (const key of ['.', '.']) await page.keyboard.press(key);
  await expect(said(page)).toHaveText(/Text: Hello\sto the world; 1 of 1;.*turned by 30°/);
  await page.keyboard.press('Escape');
  const drawn = await redBox(page);
  for (const key of ['n', 'Enter']) await page.keyboard.press(key);
  await expect(field).toBeFocused();
  for (const [at, edge] of (await redBox(page)).entries()) expect(Math.abs(edge - drawn[at]!)).toBeLessThanOrEqual(2);

  await page.keyboard.type('!');
  await settled(page);
  const other = (await app.newTab(new URL(page.url()).hash)).page;
  await page.close();
  await settled(other);
  await other.keyboard.press('n');
  await expect(said(other)).toHaveText(/to the world!;/);
});

test('images come by tool, drop and clipboard, and a selection goes out to other apps [XPP-6] [XPP-18] [XPP-21] [CNV-8]', async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.start();
  await openNotebook(app, [...pages('A'), stroke('s', [20, 20, 60, 20], { width: 30, color: '#0000ff' })]);
  const clipboardTypes = () => page.evaluate(async () => (await navigator.clipboard.read().catch(() => []))[0]?.types);
  const files = {
    gif: GIF,
    tif: tiff(),
    png: await encoded(page, 'image/png'),
    jpg: await encoded(page, 'image/jpeg'),
    webp: await encoded(page, 'image/webp'),
  };
  await page.keyboard.press('i');
  for (const [at, [ending, bytes]] of Object.entries(files).entries()) {
    writeFileSync(app.scratch.path(`red.${ending}`), bytes);
    await app.chooseFile(app.scratch.path(`red.${ending}`), () =>
      drag(page, [70 * at - 170, 100], [70 * at - 130, 140]),
    );
    await expect(said(page)).toHaveText(new RegExp(`Image; ${at + 2} of`));
  }
  await dropFile(page, 'green.svg', 'image/svg+xml', SVG, [0, -50]);
  await expect(said(page)).toHaveText(/Image; 7 of 7/);
  await page.keyboard.press('v');
  await drag(page, [0, -50], [-150, -50]);
  await page.keyboard.press('ControlOrMeta+c');
  await expect.poll(clipboardTypes).toContain('image/png');
  await drag(page, [150, -50]);
  await page.keyboard.press('ControlOrMeta+v');
  await expect(said(page)).toHaveText(/Image; 8 of 8/);
  const places = [...[0, 1, 2, 3, 4].map((at) => [70 * at - 150, 120]), [-150, -50], [0, -50], [150, -50]];
  await expect
    .poll(() => onScreen(page, ...places))
    .toEqual([...Array<string>(5).fill('#f00'), '#0f0', '#fff', '#0f0']);

  await page.keyboard.press('n');
  await page.getByRole('toolbar', { name: 'Selection' }).getByRole('button', { name: 'Cut' }).click();
  await expect.poll(clipboardTypes).toContain('image/png');
  await app.command('Paste');
  await expect(said(page)).toHaveText(/Stroke; 8 of 8/);
  await app.command('Copy as SVG');
  await expect(page.getByText('Copied as SVG')).toBeVisible();
  const svg = await page.evaluate(() => navigator.clipboard.readText());
  expect(await colours(page, Buffer.from(svg), 'image/svg+xml', [[0, 0]])).toEqual(['#00f']);
  await app.command('Copy as PNG');
  await expect.poll(clipboardTypes).toEqual(['image/png']);
  await page.keyboard.press('ControlOrMeta+v');
  await expect(said(page)).toHaveText(/Image; 9 of 9/);
  await page.evaluate(() => navigator.clipboard.writeText('From elsewhere'));
  await page.keyboard.press('ControlOrMeta+v');
  await expect(said(page)).toHaveText(/Text: From elsewhere/);
});
