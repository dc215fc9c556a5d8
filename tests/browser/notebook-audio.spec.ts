import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { BROWSER_ARGS, CORPUS, findBrowser } from '../support/machine';
import { pages } from '../support/notebooks';
import { expect, skipWithout, test } from './app';
import { drag, openNotebook, settled } from './notebook';

// The light browser has no permissions for a microphone. This one's beeps.
test.use({
  launchOptions: { executablePath: findBrowser(), args: [...BROWSER_ARGS, '--use-fake-device-for-media-stream'] },
});

/** By the browser's own decoder. */
const decoded = (page: Page, file: Buffer) =>
  page.evaluate(
    async (bytes) => {
      const sound = await new OfflineAudioContext(1, 1, 48_000).decodeAudioData(Uint8Array.from(bytes).buffer);
      return { seconds: sound.duration, isAudible: sound.getChannelData(0).some((sample) => sample > 0.01) };
    },
    [...file],
  );

/** How many pieces of unfinished recordings are stored. */
const spooled = (page: Page) =>
  page.evaluate(async () => {
    const result = <T>(request: IDBRequest<T>) =>
      new Promise<T>((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await result(indexedDB.open('tactus'));
    const keys = await result(database.transaction('blobs').objectStore('blobs').getAllKeys());
    database.close();
    return keys.filter((key) => String(key).includes('spool')).length;
  });

test('records beside the ink, keeps it when the tab dies, and plays it and Xournal’s sound [XPP-24]', async ({
  app,
  page,
  context,
}) => {
  skipWithout('corpus');
  await app.start();
  await openNotebook(app, pages('A'));
  await context.grantPermissions([]);
  await app.command('Record audio');
  await expect(page.getByText(/not allowed to use the microphone/)).toBeVisible();

  await context.grantPermissions(['microphone']);
  await app.command('Record audio');
  await expect(page.getByRole('timer')).toBeVisible();
  await drag(page, [-100, -100], [100, -100]);
  await expect.poll(() => spooled(page), { intervals: [100] }).toBeGreaterThan(0);
  await page.reload();
  await settled(page);
  await app.button('Show Recordings').click();
  const panel = page.getByRole('region', { name: 'Recordings' });
  await expect(panel.getByRole('listitem')).toHaveText(/\.ogg\s*1 linked object/);
  const file = await app.download(() => panel.getByRole('button', { name: 'Download' }).click());
  expect(file.subarray(0, 4).toString()).toBe('OggS');
  expect(await decoded(page, file)).toMatchObject({ isAudible: true });
  await expect.poll(() => spooled(page)).toBe(0);

  await app.command('Record audio');
  await expect.poll(() => spooled(page), { intervals: [100] }).toBeGreaterThan(0);
  await page.getByRole('group', { name: 'Recording', exact: true }).getByRole('button', { name: 'Stop' }).click();
  await panel
    .getByRole('listitem')
    .filter({ hasText: '0 linked objects' })
    .getByRole('button', { name: 'Play' })
    .click();
  const player = page.getByRole('group', { name: 'Audio', exact: true });
  await expect(player.getByRole('slider')).toHaveValue('500');

  await app.chooseFile(join(CORPUS, 'notebook', 'zip-audio.xopp'));
  await expect(panel.getByRole('listitem')).toHaveCount(1);
  await panel.getByRole('button', { name: 'Play' }).click();
  await expect(player.getByRole('slider')).not.toHaveValue('0');
  await player.getByRole('button', { name: 'Stop audio' }).click();
  await expect(player).toBeHidden();
});
