import type { Page } from '@playwright/test';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { item, square } from '../support/boards';
import { wedgePdf } from '../support/pictures';
import { expect, test } from './app';
import { axeOn } from './axe';
import { colours, drag, dropFile, onScreen, openBoard, settled, surfaceOf } from './board';

const press = async (page: Page, ...keys: string[]) => {
  for (const key of keys) await page.keyboard.press(key);
};

async function chooseAt(page: Page, [x, y]: number[], command: string) {
  const { width, height } = (await surfaceOf(page).boundingBox())!;
  await surfaceOf(page).click({ button: 'right', position: { x: width / 2 + x!, y: height / 2 + y! } });
  await page.getByRole('menuitem', { name: command, exact: true }).click();
}

test.describe('with the bridge gone', () => {
  test.use({ serviceWorkers: 'allow' });

  test('takes PDF and SVG offline, keeps them sharp when magnified, and exports them as PDF [CNV-8]', async ({
    app,
    page,
  }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await app.start();
    await openBoard(app, [
      item('frame', -200, -150, { kind: 'frame', width: 400, height: 300 }),
      item('words', -150, -140, { kind: 'text', text: 'Łódź, Москва' }),
    ]);
    await app.stopBridge();
    await press(page, '0');
    await dropFile(page, 'a.pdf', 'application/pdf', await wedgePdf());
    const sides = [
      [-4, 2],
      [4, -2],
    ];
    await expect.poll(() => onScreen(page, [-80, 30], [80, 0])).toEqual(['#00f', '#fff']);

    const pdf = await getDocument({
      data: new Uint8Array(await app.download(() => app.command('Export the frames as PDF'))),
      verbosity: 0,
    }).promise;
    const first = await pdf.getPage(1);
    const { canvas } = (pdf.canvasFactory as { create(...size: number[]): { canvas: never } }).create(400, 300);
    await first.render({ canvas, viewport: first.getViewport({ scale: 400 / 960 }) }).promise;
    const png = (canvas as { toBuffer(type: string): Buffer }).toBuffer('image/png');
    const words = (await first.getTextContent()).items.map((each) => ('str' in each ? each.str : '')).join('');
    expect([words, await colours(page, png, 'image/png', sides)]).toEqual(['Łódź, МоскваPage 1', ['#00f', '#fff']]);

    await surfaceOf(page).focus();
    await press(page, '2', 'Escape', ...Array<string>(11).fill('+'));
    await expect.poll(() => onScreen(page, ...sides)).toEqual(['#00f', '#fff']);
    const svg =
      '<svg xmlns="http://www.w3.org/2000/svg" width="200" height="100"><path d="M0 0L200 100V0Z" style="fill:red"/><foreignObject width="1" height="1"/></svg>';
    await dropFile(page, 'a.svg', 'image/svg+xml', svg);
    await expect(page.getByRole('status').filter({ hasText: 'a.svg selected' })).toBeAttached();
    await press(page, '2', 'Escape', ...Array<string>(10).fill('+'));
    await expect.poll(() => onScreen(page, [4, -2])).toEqual(['#f00']);
  });
});

test('copies as SVG and PNG from the context menu, and keeps items for another board [CNV-8]', async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.start();
  await openBoard(app, [item('a', -40, -40, square(80, '#ff0000'))]);
  await press(page, '0');
  await chooseAt(page, [0, 0], 'Copy as SVG');
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toMatch(/^<svg[^]*fill="#ff0000"/);
  await chooseAt(page, [0, 0], 'Add to the item library');
  await app.button('More for Rectangle').click();
  await app.type(page.getByRole('textbox', { name: 'Name' }), 'Stop');
  await surfaceOf(page).press('Shift+F10');
  await expect(page.getByRole('menuitem', { name: 'Cut' })).toBeFocused();
  await press(page, 'Escape');
  await expect(page.getByRole('status').filter({ hasText: 'Rectangle selected' })).toBeAttached();
  await chooseAt(page, [0, 0], 'Copy as PNG');
  await expect(page.getByText('Copied as PNG')).toBeVisible();

  await app.button('New board').click();
  await expect(page.getByRole('navigation', { name: 'Open boards' }).getByRole('link')).toHaveCount(2);
  await settled(page);
  const entry = app.button('Insert Stop');
  await expect.poll(async () => colours(page, await entry.screenshot(), 'image/png', [[0, 0]])).toEqual(['#f00']);
  await chooseAt(page, [-350, 0], 'Paste');
  await entry.press('Enter');
  const { width, height } = (await surfaceOf(page).boundingBox())!;
  await entry.dragTo(surfaceOf(page), { targetPosition: { x: width / 2 + 150, y: height / 2 } });
  await expect
    .poll(() => onScreen(page, [0, 0], [150, 0], [-280, 0], [75, 0]))
    .toEqual(['#f00', '#f00', '#f00', '#fff']);
  await app.button('More for Stop').click();
  await app.button('Remove').click();
  await expect(entry).toBeHidden();
});

test('lists items for screen readers, and links them to a bookmark by keyboard [CNV-7] [CNV-10]', async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.start();
  const cue = (at: number) =>
    item(`i${at}`, 100 * (at % 20), 100 * Math.floor(at / 20), square(60, 'gold'), { name: `Cue ${at}` });
  await openBoard(
    app,
    Array.from({ length: 400 }, (_, at) => cue(at)),
  );
  const [list, zoom] = [page.getByRole('grid', { name: 'Items' }), page.getByTestId('zoom')];
  await press(page, '0', '+', 'b', '1', 'Shift+I');
  await expect(list).toBeFocused();
  await press(page, 'End', 'Shift+ArrowUp');
  await expect(list.getByRole('row', { selected: true })).toHaveText(['Rectangle, Cue 398', 'Rectangle, Cue 399']);
  await expect(list).toHaveAttribute('aria-rowcount', '400');
  expect(await list.getByRole('row').count()).toBeLessThan(40);
  expect((await (await axeOn(page)).include('aside').analyze()).violations).toEqual([]);
  await press(page, 'Enter', 'j');
  await expect(page.getByRole('status').filter({ hasText: 'Arrow, from Cue 399, to Cue 398 selected' })).toBeAttached();

  await press(page, 'Shift+D');
  for (const [picker, choice] of [
    ['Ends at: Cue 398', 'Cue 379'],
    ['Link: Nowhere', 'View 1'],
  ] as const) {
    await app.button(picker).press('Enter');
    await page.keyboard.type(choice);
    await press(page, 'Enter');
  }
  await expect(page.getByRole('status').filter({ hasText: 'to Cue 379, has a link selected' })).toBeAttached();
  await press(page, 'Escape', 'g');
  await expect(zoom).toHaveText('150%');
  await press(page, 'Alt+ArrowLeft', 'Shift+P');
  await expect(zoom).not.toHaveText('150%');

  await app.button('More for View 1').press('Enter');
  await press(page, 'Tab', 'Enter');
  await expect(page.getByText('Link copied')).toBeVisible();
  await settled(page);
  const other = await app.newTab(new URL(await page.evaluate(() => navigator.clipboard.readText())).hash);
  await expect(other.page.getByTestId('zoom')).toHaveText('150%');
});

test('shows a failed save on a board until it is resolved, and keeps its ink when the tab is killed [CNV-2]', async ({
  app,
  page,
  context,
}) => {
  await app.start();
  await app.button('New board').click();
  await settled(page);
  await press(page, 'd');
  await app.type(page.getByLabel('Pen width'), 12);
  const makeRoom = await page.evaluateHandle(() => {
    const { add } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.add = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
    return () => void (IDBObjectStore.prototype.add = add);
  });
  const banner = page.getByText('The browser’s storage is full.');
  await drag(page, [-100, 0], [100, 0]);
  await expect(banner).toBeVisible();
  await makeRoom.evaluate((run) => run());
  await drag(page, [-100, 100], [100, 100]);
  await expect(banner).toBeHidden();
  await drag(page, [-100, -100], [100, -100]);

  const { hash } = new URL(page.url());
  const killer = await context.newCDPSession(page);
  await Promise.all([page.waitForEvent('crash'), void killer.send('Page.crash').catch(() => undefined)]);
  await page.close();
  const { page: next } = await app.newTab(hash);
  await next.getByRole('tab', { name: 'Items' }).click();
  await expect(next.getByRole('row')).toHaveText(['Line', 'Line', 'Line']);
});
