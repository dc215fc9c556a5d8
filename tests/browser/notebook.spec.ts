import { expect, test } from './app';
import { onScreen, settled, writeWithPen } from './notebook';

test('keeps what a pen has written through a reload', async ({ app, page }) => {
  await app.start();
  await app.button('New notebook').click();
  await settled(page);
  await writeWithPen(page, [-100, 0.5, 0.9], [0, 0.5, 0.9], [100, 0.5, 0.9]);
  const inked = async () => (await onScreen(page, [0, 0]))[0]! < '#666';
  expect(await inked()).toBe(true);
  await page.reload();
  await expect.poll(inked).toBe(true);
});
