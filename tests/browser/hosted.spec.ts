import { once } from 'node:events';
import { appendFileSync, cpSync, existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import type { Page } from '@playwright/test';
import { ROOT } from '../support/machine';
import { freePort, type Scratch } from '../support/processes';
import { CACHING, expect, test } from './app';

test.use({ serviceWorkers: 'allow' });

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

/** A copy of the built app under a sub-path of a plain file server. */
async function staticHost(scratch: Scratch) {
  const port = await freePort();
  cpSync(join(ROOT, 'dist'), scratch.path('apps/tactus'), { recursive: true });
  const server = createServer((request, response) => {
    const file = scratch.path(request.url!.replace(/\?.*/, '').replace(/\/$/, '/index.html'));
    if (existsSync(file))
      response
        .writeHead(200, { 'Content-Type': TYPES[extname(file)] ?? 'application/octet-stream' })
        .end(readFileSync(file));
    else response.writeHead(404).end();
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const stop = () => server.close().closeAllConnections();
  scratch.defer(stop);
  return { origin: `http://localhost:${port}`, url: `http://localhost:${port}/apps/tactus/`, stop };
}

const controlled = (page: Page) =>
  expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller !== null), CACHING).toBe(true);

test('on a static host it is installable, starts offline, sounds, and says what needs the bridge', async ({
  app,
  page,
  context,
  scratch,
}) => {
  const host = await staticHost(scratch);
  await page.goto(host.url);
  await controlled(page);
  const { installabilityErrors } = await (await context.newCDPSession(page)).send('Page.getInstallabilityErrors');
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
  host.stop();
  await page.reload();

  await page.getByRole('link', { name: 'Open and play' }).first().click();
  await expect(page.getByText('OSC, keys and mouse need the bridge')).toBeVisible();
  await app.button('Pad 1').hover();
  await page.mouse.down();
  await expect
    .poll(async () => Number(await page.getByRole('meter').getAttribute('aria-valuenow')))
    .toBeGreaterThan(0.03);
});

test.describe('with nothing cached', () => {
  test.use({ serviceWorkers: 'block' });

  test('a hosted copy pairs with a bridge by its link', async ({ app, page, scratch }) => {
    const host = await staticHost(scratch);
    await page.goto(`${host.url}#/examples/mixer`);
    await page.getByRole('link', { name: 'How to pair it' }).click();
    await expect(page.getByText(`--origin ${host.origin}`)).toBeVisible();
    await app.type(page.getByLabel('Pairing link'), 'hello');
    await expect(page.getByText('That is not a pairing link')).toBeVisible();
    const bridge = await scratch.serve([
      '--no-open',
      '--port',
      await freePort(),
      '--osc-port',
      await freePort(),
      '--origin',
      host.origin,
    ]);
    await app.type(page.getByLabel('Pairing link'), bridge.link);
    await page.goBack();
    await app.listening('Mixer');
  });
});

test('an update waits for a quiet moment, and then for the user', async ({ app, page, scratch }) => {
  const host = await staticHost(scratch);
  await page.clock.install();
  await page.goto(`${host.url}#/examples/mixer`);
  await controlled(page);
  await page.reload();
  await app.button('Pad 1').click();
  await expect(app.row('/1/push1').getByRole('gridcell').last()).toHaveText('0');

  appendFileSync(scratch.path('apps/tactus/sw.js'), '\n// The next version');
  const isWaiting = () =>
    page.evaluate(async () => (await navigator.serviceWorker.getRegistration())!.waiting !== null);
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect.poll(isWaiting, CACHING).toBe(true);
  await page.clock.fastForward('04:00');
  await expect(page.getByText('A new version')).toBeHidden();
  await page.clock.fastForward('02:00');
  await expect(page.getByText('A new version')).toBeVisible();
  expect(await isWaiting()).toBe(true);
  await Promise.all([page.waitForEvent('load'), app.button('Update now').click()]);
  expect(await isWaiting()).toBe(false);
});
