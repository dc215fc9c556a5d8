import type { Browser, Page } from '@playwright/test';
import { createRecord } from '../../src/lib/base/record-kinds';
import { destinationRecord } from '../../src/lib/engine/network/destination';
import { midiTargetId, midiTargetRecord } from '../../src/lib/surfaces/records';
import { oscTargetId } from '../../src/lib/surfaces/wiring/osc';
import { oscdump } from '../support/peers';
import { freePort, type Scratch } from '../support/processes';
import { canMakeNamespace, isolatedStage, STAGE_PROGRAMS } from '../support/stage';
import { variable, widget, wire } from '../support/surfaces';
import { wifi } from '../support/tablets';
import { expect, skipWithout, test } from './app';
import { onScreen, openSurface, settled, surfaceOf } from './surface';

/** A browser of its own on a plain-HTTP origin. Its fingers are placed in the surface's pixels. */
async function openTablet(browser: Browser, scratch: Scratch, link: string) {
  const context = await browser.newContext({ hasTouch: true, viewport: { width: 1024, height: 768 } });
  const faults: string[] = [];
  context.on('weberror', (error) => faults.push(String(error.error().stack)));
  context.on(
    'console',
    (line) => line.type() === 'error' && !/^WebSocket/.test(line.text()) && faults.push(line.text()),
  );
  scratch.defer(() => context.close().then(() => expect(faults).toEqual([])));
  const page = await context.newPage();
  const session = await context.newCDPSession(page);
  await page.goto(link);
  return {
    page,
    light: page.getByRole('banner').getByRole('status'),
    async touch(type: 'touchStart' | 'touchMove' | 'touchEnd' | 'touchCancel', ...points: [number, number][]) {
      const { x, y, width, height } = (await surfaceOf(page).boundingBox())!;
      const scale = Math.min(width / 800, height / 600);
      const touchPoints = points.map(([left, top], id) => ({
        id,
        x: x + width / 2 + (left - 400) * scale,
        y: y + height / 2 + (top - 300) * scale,
      }));
      await session.send('Input.dispatchTouchEvent', { type, touchPoints });
    },
  };
}

/** A latching button in the middle, by which a screen shows what state it has. */
const mute = [widget('Mute', 'customButton', [300, 200, 200, 200]), variable('Mute', 'x', { wires: [wire('osc')] })];
const colourOf = (page: Page) => async () => String(await onScreen(page, [0, 30]));

test('plays ten fingers on two tablets, through a cut link [SRF-1] [SRF-2]', async ({
  app,
  page,
  browser,
  scratch,
}) => {
  skipWithout('oscdump', 'oscsend');
  const dumpPort = await freePort();
  const dump = await oscdump(scratch, dumpPort);
  const faders = Array.from({ length: 10 }, (_, at) => `F${at}`);
  await app.start({ devices: ['Synth'] });
  await openSurface(
    app,
    createRecord(destinationRecord, oscTargetId(0), { port: dumpPort }),
    createRecord(midiTargetRecord, midiTargetId(0), { output: 'Synth' }),
    ...faders.flatMap((name, at) => [
      widget(name, 'fader', [10 + 80 * at, 0, 60, 200]),
      variable(name, 'x', { wires: [wire('osc')] }),
    ]),
    ...mute,
    widget('Pad', 'pads', [10, 450, 100, 100], { column: 1, row: 1 }),
    variable('Pad', 'x', { wires: [wire('midi', { message: 'noteOn', number: 60 })] }),
  );
  const dark = await colourOf(page)();
  await app.button('Tablets').click();
  await expect(page.getByRole('dialog')).toContainText('tactus --lan');
  const { hash } = new URL((await page.getByRole('link', { name: 'Play in another window' }).getAttribute('href'))!);
  const air = await wifi(scratch, app.port);
  const first = await openTablet(browser, scratch, `http://tablet.test:${air.port}/tablet${hash}`);
  const second = await openTablet(browser, scratch, `http://tablet.test:${app.port}/`);
  await second.page.getByRole('textbox', { name: 'Code' }).fill(hash.slice(1));
  await second.page.keyboard.press('Enter');
  for (const { light } of [first, second]) await expect(light).toHaveText('Live');
  expect(await first.page.evaluate(() => isSecureContext)).toBe(false);

  const tenths = () => dump.lines().map((line) => line.replace(/\S+$/, (value) => Number(value).toFixed(1)));
  await first.touch('touchStart', ...faders.map((_, at): [number, number] => [40 + 80 * at, 100]));
  await first.touch('touchMove', ...faders.map((_, at): [number, number] => [40 + 80 * at, at % 2 ? 40 : 160]));
  await first.touch('touchEnd');
  const moves = faders.flatMap((name, at) => [`/${name}/x f 0.5`, `/${name}/x f ${at % 2 ? 0.8 : 0.2}`]).sort();
  await expect.poll(() => tenths().sort()).toEqual(moves);
  await first.touch('touchStart', [400, 300]);
  await first.touch('touchEnd');
  await expect.poll(colourOf(second.page)).not.toBe(dark);
  await expect.poll(colourOf(first.page)).toBe(await colourOf(second.page)());

  const [on, off] = ['90 3C 7F', '90 3C 00'];
  await first.touch('touchStart', [60, 500]);
  await app.expectMidi('Synth', [on]);
  await first.touch('touchCancel');
  await first.touch('touchStart', [60, 500]);
  await app.expectMidi('Synth', [on, off, on]);
  air.cut();
  await app.expectMidi('Synth', [on, off, on, off]);
  await expect(first.light).toHaveText('No connection');
  await first.touch('touchEnd');
  await first.touch('touchStart', [60, 500], [40, 40]);
  await first.touch('touchEnd');
  await app.sendOsc('/Mute/x f 0');
  air.mend();
  await expect(first.light).toHaveText('Live');
  await expect.poll(colourOf(first.page)).toBe(dark);

  await first.touch('touchStart', [60, 500]);
  await app.expectMidi('Synth', [on, off, on, off, on]);
  await first.page.evaluate(() => {
    Object.defineProperty(document, 'hidden', { value: true });
    document.dispatchEvent(new Event('visibilitychange'));
  });
  await app.expectMidi('Synth', [on, off, on, off, on, off]);
  expect(tenths().sort()).toEqual([...moves, '/Mute/x f 1.0']);
});

test('shares, synchronises and edits over --lan, and plays on with no view [LEM-5] [SRF-7]', async ({
  app,
  page,
  browser,
  scratch,
}) => {
  skipWithout(...STAGE_PROGRAMS);
  test.skip(!(await canMakeNamespace(scratch)), 'needs permission to make a network namespace');
  app.port = await freePort();
  const { serve } = await isolatedStage(scratch, app.port);
  app.startBridge = async () => void (app.bridge = await serve(['--no-open', '--lan', '--port', app.port]));
  await app.start();
  await openSurface(app, mute[0]!);
  const dark = await colourOf(page)();
  const { hash } = new URL(page.url());
  await app.button('Tablets').click();
  await app.type(page.getByLabel('Address of this computer'), 'tablet.test');
  await expect(page.getByRole('img', { name: 'QR code of the link' })).toBeVisible();
  const tablet = await openTablet(browser, scratch, await page.getByRole('textbox', { name: 'Link' }).inputValue());
  const row = page.getByRole('list', { name: 'Paired tablets' }).getByRole('listitem');
  await expect(row).toContainText('Playing');
  await page.getByLabel('Synchronise').check();
  await expect(tablet.light).toHaveText('Live');
  await tablet.touch('touchStart', [400, 300]);
  await tablet.touch('touchEnd');

  await row.getByLabel('May edit').check();
  const edit = tablet.page.getByRole('banner').getByRole('button', { name: 'Edit' });
  await edit.click();
  await expect(tablet.page.getByRole('complementary')).toBeVisible();
  await expect(surfaceOf(tablet.page).locator('[data-settled]')).toBeAttached();
  await tablet.touch('touchStart', [400, 300]);
  await tablet.touch('touchMove', [600, 300]);
  await tablet.touch('touchEnd');
  await expect(tablet.page.getByLabel('x', { exact: true })).toHaveValue('500');
  await page.keyboard.press('Escape');
  await app.command('Undo');
  await expect(tablet.page.getByLabel('x', { exact: true })).toHaveValue('300');
  await expect.poll(colourOf(page)).not.toBe(dark);
  await edit.click();

  await app.command('Close surface');
  await page.goto(`http://127.0.0.1:${app.port}/#/`);
  await page.reload();
  await expect(page.getByRole('link', { name: 'Bridge connected' })).toBeVisible();
  await expect(tablet.light).toHaveText('Live');
  await settled(tablet.page);
  await expect.poll(colourOf(tablet.page)).not.toBe(dark);

  const tab = await app.newTab(hash);
  await expect(tab.button('Play in this tab')).toBeVisible();
  await tablet.touch('touchStart', [400, 300]);
  await tablet.touch('touchEnd');
  await expect.poll(colourOf(tab.page)).toBe(dark);
  await surfaceOf(tab.page).click();
  await expect.poll(colourOf(tablet.page)).not.toBe(dark);
  await tab.button('Play in this tab').click();
  await expect(tab.button('Play in this tab')).toBeHidden();
  await page.close();
  await expect(tablet.light).toHaveText('Live');

  await tab.command('New surface');
  await expect(tab.page).not.toHaveURL(new RegExp(hash));
  await tab.button('Tablets').click();
  await tab.button('Send this surface').click();
  await expect(tab.page.getByRole('dialog', { name: 'Replace the surface?' })).toContainText('the place of “Test”');
  await expect(tablet.page).toHaveTitle('Test');
  await tab.button('Replace').click();
  await expect(tablet.page).toHaveTitle('Untitled surface');
  await tab.button('Revoke').click();
  await expect(tablet.light).toHaveText('Not paired');
});
