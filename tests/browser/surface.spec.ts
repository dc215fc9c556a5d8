import { page as pageOf, variable, widget, wire } from '../support/surfaces';
import { expect, test } from './app';
import { seriousViolations } from './axe';
import { drag, onScreen, openSurface, surfaceOf } from './surface';

test('plays by mouse, touch and keys, with pages, snapshots, the lock and stored surfaces [LEM-1] [SRF-6] [SRF-7]', async ({
  app,
  page,
  context,
}) => {
  await page.addInitScript(() => {
    const awake = (by: number) =>
      (document.documentElement.dataset.awake = `${Number(document.documentElement.dataset.awake ?? 0) + by}`);
    Object.defineProperty(navigator, 'wakeLock', {
      value: { request: async () => (awake(1), { release: () => awake(-1) }) },
    });
  });
  await app.start();
  await openSurface(
    app,
    widget('Vol', 'fader', [350, 200, 100, 200]),
    widget('Pad', 'pads', [0, 200, 300, 200]),
    ...['Vol', 'Pad'].map((name) => variable(name, 'x', { wires: [wire('osc')] })),
    pageOf('Second', 1),
  );
  const expectLast = (line: string) => expect.poll(() => app.peer.lines().at(-1)).toBe(line);
  const before = await onScreen(page, [0, 0]);
  await drag(page, [0, 50], [0, -250]);
  await expectLast('/Vol/x f 1');
  await expect.poll(() => onScreen(page, [0, 0])).not.toEqual(before);

  const session = await context.newCDPSession(page);
  const { x, y, width, height } = (await surfaceOf(page).boundingBox())!;
  const touchPad = async () => {
    await session.send('Input.dispatchTouchEvent', {
      type: 'touchStart',
      touchPoints: [{ x: x + width / 2 - 200, y: y + height / 2 }],
    });
    await expectLast('/Pad/x f 1');
  };
  const cancel = () => session.send('Input.dispatchTouchEvent', { type: 'touchCancel', touchPoints: [] });
  await touchPad();
  await cancel();
  await expectLast('/Pad/x f 0');
  await touchPad();
  const isDefaultKept = await surfaceOf(page).evaluate((element) => {
    Object.defineProperty(document, 'hidden', { value: true, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
    Reflect.deleteProperty(document, 'hidden');
    return element.dispatchEvent(new Event('touchstart', { cancelable: true }));
  });
  expect(isDefaultKept).toBe(false);
  await expectLast('/Pad/x f 0');
  await cancel();

  await app.button('Snapshots').click();
  await app.button('Store snapshot').click();
  await app.button('Play by keyboard or screen reader').press('Enter');
  await expect(app.button('Pad')).toBeFocused();
  await page.keyboard.down('Space');
  await expectLast('/Pad/x f 1');
  await page.keyboard.up('Space');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Home');
  await expectLast('/Vol/x f 0');
  await expect(page.getByRole('slider', { name: 'Vol' })).toHaveValue('0');
  expect(await seriousViolations(page)).toEqual([]);
  const file = await app.download(() => app.button('Export').click());
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), app.button('Import').click()]);
  await chooser.setFiles({
    name: 'a.json',
    mimeType: 'application/json',
    buffer: Buffer.from(String(file).replace('Snapshot 1', 'Loud')),
  });
  await expect(app.button('Recall Loud')).toBeVisible();
  await app.command('Recall snapshot 2');
  await expectLast('/Vol/x f 1');

  await app.button('Next page').click();
  await expect(app.button('Second')).toHaveAttribute('aria-pressed', 'true');
  await app.button('All pages').click();
  const gallery = page.getByRole('region', { name: 'All pages' });
  await expect(gallery.locator('canvas[width="560"]')).toHaveCount(2);
  await gallery.getByRole('button', { name: 'Stored surfaces' }).click();
  await expect(page.getByRole('dialog')).toContainText(/[\d.]+ kB/);
  await app.button('Load Test at startup').click();
  await app.button('Save present values').click();
  await app.button('Save a copy').click();
  expect(JSON.parse(String(await app.download(() => app.button('Download Test (copy)').click()))).kind).toBe('surface');
  await app.button('Delete Test (copy)').click();
  await expect(page.getByRole('dialog').getByRole('link')).toHaveCount(1);
  await page.keyboard.press('Escape');
  await gallery.getByRole('button', { name: 'Main' }).click();

  await app.button('Dimmer and touch filter').click();
  await page.getByRole('slider', { name: 'Brightness' }).fill('40');
  await app.button('Performance lock').click();
  await expect(page.locator('html')).toHaveAttribute('data-awake', '1');
  await expect(page.getByRole('navigation')).toHaveCount(0);
  await page.keyboard.press('ControlOrMeta+Z');
  await app.button('Performance lock').click();
  await app.button('Unlock').click();
  await expect(page.locator('html')).toHaveAttribute('data-awake', '0');

  await page.evaluate(() => history.replaceState(null, '', '/'));
  await page.reload();
  await app.button('Play by keyboard or screen reader').press('Enter');
  await expect(page.getByRole('slider', { name: 'Vol' })).toHaveValue('1');
  await expect(page.locator('.dimmer')).toHaveCSS('opacity', '0.6');
});
