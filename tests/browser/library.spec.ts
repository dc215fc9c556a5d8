import { randomBytes } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { documentJson, mapping, MIXER, mixerRecords, osc } from '../support/documents';
import { freePort } from '../support/processes';
import { expect, test } from './app';

test('documents are renamed, copied, found, deleted, restored and erased', async ({ app, page }) => {
  await app.start({ hash: '#/examples/mixer' });
  await app.listening('Mixer');
  expect(await app.download(() => page.keyboard.press('ControlOrMeta+s'))).toEqual(readFileSync(MIXER));
  await page.getByRole('link', { name: 'Library' }).click();
  await app.button('Rename Mixer').click();
  await app.type(page.getByLabel('Name', { exact: true }), '<b>Gig</b>');
  await app.button('Duplicate <b>Gig</b>').click();
  const titles = page.locator('li .title');
  await expect(titles).toHaveText(['<b>Gig</b> (copy)', '<b>Gig</b>']);
  await page.getByLabel('Search documents').fill('copy');
  await expect(titles).toHaveCount(1);
  await page.getByLabel('Search documents').clear();

  await app.button('Delete <b>Gig</b>').click();
  await expect(page.getByText('Running')).toBeHidden();
  await page.getByRole('status').getByRole('button', { name: 'Undo' }).click();
  await expect(titles).toHaveCount(2);
  await app.button('Delete <b>Gig</b> (copy)').click();
  await page.getByText('Deleted (1)').click();
  await app.button('Erase for good').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Erase for good' }).click();
  await expect(page.getByText('Deleted (1)')).toBeHidden();
  await page.reload();
  await expect(titles).toHaveText(['<b>Gig</b>']);
});

test('a file lands in its workspace when dropped or launched, and a bad one changes nothing', async ({
  app,
  page,
  scratch,
}) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'launchQueue', {
      value: { setConsumer: (launch: unknown) => Object.assign(window, { launch }) },
    }),
  );
  await app.start();
  for (const [content, message] of [
    ['{"formatVersion": 2}', 'saved by a newer Tactus'],
    ['{"formatVersion": 1, "kind"', 'ends too early'],
  ] as const) {
    writeFileSync(scratch.path('bad.tactus'), content);
    await app.chooseFile(scratch.path('bad.tactus'));
    await expect(page.getByText(new RegExp(`bad.tactus: .*${message}`))).toBeVisible();
  }
  await expect(page.getByText('Your documents will be listed here')).toBeVisible();

  await page.evaluate(
    `launch({ files: [{ getFile: async () => new File([${JSON.stringify(documentJson([], 'Launched'))}], 'a.tactus') }] })`,
  );
  await expect(app.tab('Launched')).toBeVisible();
  const dataTransfer = await page.evaluateHandle(
    (json) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([json], 'odd.txt'));
      return transfer;
    },
    documentJson([mapping(osc('/a'), { kind: 'laser' })], 'Dropped'),
  );
  await page.getByRole('banner').dispatchEvent('drop', { dataTransfer });
  await expect(page.getByRole('dialog')).toContainText('The kind "laser" is unknown here');
  await app.button('Done').click();
  await expect(app.row('/a')).toContainText('laser');
});

test('no edit is lost when the tab is killed', async ({ app, page, context }) => {
  await app.start();
  await app.open([mapping(osc('/a'), [])]);
  await app.row('/a').getByLabel('Memo').pressSequentially('Still typing');
  const killer = await context.newCDPSession(page);
  await Promise.all([page.waitForEvent('crash'), void killer.send('Page.crash').catch(() => undefined)]);
  await page.close();
  const next = await app.newTab('#/mappings');
  await expect(next.row('/a').getByLabel('Memo')).toHaveValue('Still typing');
  await next.listening('Test');
});

test('two tabs share edits, only one plays, and the other takes over', async ({ app, page }) => {
  await app.start();
  await app.open(mixerRecords(app.peer.port));
  const other = await app.newTab('#/mappings');
  await expect(other.page.getByText('This document is playing in another tab')).toBeVisible();
  await other.type(other.rows.nth(1).getByLabel('Value'), '/edited');
  await expect(app.rows.nth(1).getByLabel('Value')).toHaveValue('/edited');
  await app.sendOsc('/1/fader1 f 1');
  await app.expectOsc(['/edited f 2']);

  await other.button('Play in this tab').click();
  await expect(page.getByText('This document is playing in another tab')).toBeVisible();
  await other.listening('Test');
  await other.page.close();
  await app.listening('Test');
  await app.sendOsc('/1/fader1 f 0');
  await app.expectOsc(['/edited f 2', '/edited f 0']);
});

test('an earlier version is restored', async ({ app, page }) => {
  await app.start();
  await app.open([mapping(osc('/a'), [], { name: 'Before' })]);
  await app.row('/a').getByLabel('Memo').fill('Rehearsal');
  await app.command('Earlier versions');
  await app.type(page.getByLabel('Name for the present state'), 'Tuesday');
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveText([/Tuesday/, /Automatic/]);
  await page.getByRole('button', { name: 'Restore' }).last().click();
  await expect(app.row('/a').getByLabel('Memo')).toHaveValue('Before');
});

test('full storage stays on screen with a download, until there is room again', async ({ app, page, context }) => {
  const browser = await context.newCDPSession(page);
  app.port = await freePort();
  const origin = `http://127.0.0.1:${app.port}`;
  // Before the first write, since the browser looks up the room that is left only now and then.
  await browser.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 300_000 });
  await app.start();
  await app.open([mapping(osc('/a'), [], { ballast: randomBytes(600_000).toString('base64') })]);
  await app.row('/a').getByLabel('Memo').fill('Unsaved');
  const warning = page.getByRole('alert').filter({ hasText: '“Test” is not saved. The browser’s storage is full.' });
  expect(String(await app.download(() => warning.getByRole('button', { name: 'Download' }).click()))).toContain(
    'Unsaved',
  );
  await browser.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 100_000_000 });
  await expect(warning).toBeHidden();
  await page.reload();
  await expect(app.row('/a').getByLabel('Memo')).toHaveValue('Unsaved');
});

test('panic, pause and closing in one tab reach the tab that plays', async ({ app, page }) => {
  await app.start({ devices: ['synth'] });
  await app.open(mixerRecords(app.peer.port));
  await app.sendOsc('/1/push1 f 1');
  await app.expectMidi('synth', ['90 3C 7F']);
  const other = await app.newTab('#/mappings');
  await other.button('Panic').click();
  await expect.poll(() => app.sentMidi('synth')).toEqual(expect.arrayContaining(['80 3C 00', 'BF 78 00']));
  await other.button('Pause').click();
  await expect(page.getByText('Paused:')).toBeVisible();
  await app.button('Close Test').click();
  await expect(other.page.getByRole('link', { name: 'Try the mixer' })).toBeVisible();
});
