import { writeFileSync } from 'node:fs';
import type { Locator, Page } from '@playwright/test';
import { demoRecording } from '../../src/lib/controllers/demo-pad';
import { mapping, osc, project } from '../support/documents';
import { installFakeWebHid } from '../support/fake-web-hid';
import { fakeDevice, PAD, type TestDevice } from '../support/hid';
import { simulateWiimote, WIIMOTE } from '../support/wiimote';
import { type App, expect, test } from './app';
import { seriousViolations } from './axe';
import { connectHid, sendReports } from './hid';

/** Four bytes that only its maker understands. */
const MYSTERY: TestDevice = {
  name: 'Mystery Box',
  vendor: 0x1209,
  product: 0xabcd,
  descriptor: '06 00 FF 09 01 A1 01 15 00 26 FF 00 75 08 95 04 09 01 81 02 C0',
};
/** A keyboard with a feature report, for which the browser lists it. */
const KEYBOARD: TestDevice = {
  name: 'Foot Switch',
  vendor: 0x1209,
  product: 3,
  descriptor: '05 01 09 06 A1 01 05 07 19 E0 29 E7 15 00 25 01 75 01 95 08 81 02 06 00 FF 09 01 B1 02 C0',
};

const region = (page: Page, name: string): Locator => page.getByRole('region', { name, exact: true });
const control = (page: Page, name: string): Locator =>
  region(page, 'Controls').getByRole('button', { name, exact: true });
const device = (page: Page, name: string): Locator =>
  page.getByRole('list', { name: 'Connected' }).getByRole('listitem', { name });
const goTo = (page: Page, name: string): Promise<void> => page.getByRole('link', { name, exact: true }).click();
const lastOutput = (page: Page) => expect.poll(() => page.evaluate(() => window.fakeHid.sent.at(-1)?.hex));
const lastMidi = (app: App) => expect.poll(async () => (await app.sentMidi('synth')).at(-1));
const copied = (page: Page) => expect.poll(() => page.evaluate(() => navigator.clipboard.readText()));

async function expectAccessible(page: Page): Promise<void> {
  expect(await seriousViolations(page)).toEqual([]);
}

test.use({ permissions: ['clipboard-read', 'clipboard-write'], contextOptions: { reducedMotion: 'reduce' } });

test('a pad is connected, seen to move, mapped, learned and lit [MAP-7]', async ({ app, page }) => {
  await page.addInitScript(installFakeWebHid, [fakeDevice('pad', PAD)]);
  await app.start({ devices: ['synth'] });
  await app.open([project({ outputs: ['synth'] }), mapping(osc('/lamp'), { kind: 'device' })]);
  await goTo(page, 'Devices');
  await expect(page.getByText('Play with anything that plugs in')).toBeVisible();
  await expectAccessible(page);
  await connectHid(app, 'pad');
  await sendReports(app, 'pad', '80', '80 80 08 00', 'FF 80 12');
  await expect(control(page, 'x')).toContainText('1.00');
  await expect(region(page, 'Controls').locator('[data-on]')).toHaveCount(2);
  for (const name of ['hat/right', 'button/1']) await expect(control(page, name)).toHaveAttribute('data-on');
  await expect(page.getByRole('definition')).toHaveText(['3', '1', '1', '0']);

  await region(page, 'Outputs').getByRole('button').nth(1).click();
  await lastOutput(page).toBe('00 02');
  await control(page, 'hat/left').click();
  await expectAccessible(page);
  await app.button('Copy address').click();
  await copied(page).toBe('/hid/test-pad/1/hat/left');

  await app.button('Map this control').click();
  await expect(app.row('/hid/test-pad/1/hat/left')).toBeVisible();
  // The lamp was only being tried.
  await lastOutput(page).toBe('00 00');

  await app.select(app.row('/lamp'));
  await app.button('Choose a device’s output').click();
  await page.locator(':popover-open').getByRole('option').nth(2).click();
  await app.sendOsc('/lamp f 1');
  await lastOutput(page).toBe('00 04');

  await app.button('Learn').click();
  await app.pick(app.button('New target'), 'Pitch bend');
  await expect(page.getByText('Now move')).toBeVisible();
  await sendReports(app, 'pad', 'FE 80 12', 'FE 00 12');
  await expect(page.getByText('Learned: /hid/test-pad/1/y')).toBeVisible();
  await sendReports(app, 'pad', 'FE FF 12');
  await lastMidi(app).toBe('E0 7F 7F');
});

test('a profile renames, calibrates and adds outputs, and travels as a file [MAP-7]', async ({
  app,
  page,
  scratch,
}) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.addInitScript(installFakeWebHid, [fakeDevice('pad', PAD)]);
  await app.start({ devices: ['synth'] });
  await app.open([project({ outputs: ['synth'] }), mapping(osc('/pad/1/fire'), { kind: 'note', note: 60 })]);
  await connectHid(app, 'pad');
  const [editor, profile] = [region(page, 'Control'), region(page, 'Profile')];
  await control(page, 'button/1').click();
  await app.type(editor.getByLabel('Name'), 'fire');
  await app.type(profile.getByLabel('Addresses begin with'), '/pad');
  await expect(editor).toContainText('/pad/1/fire');
  await sendReports(app, 'pad', '80 80 18', '80 80 08');
  await app.expectMidi('synth', ['90 3C 7F', '80 3C 00']);

  await control(page, 'button/2').click();
  await app.type(editor.getByLabel('Name'), 'fire');
  await expect(page.getByRole('alert')).toContainText('button/1, button/2 all send as “fire”');
  await app.button('Undo').click();
  await expect(page.getByRole('alert')).toHaveCount(0);
  await editor.getByLabel('Ignore').check();
  await expect(control(page, 'button/2')).toHaveCount(0);

  await app.button('Calibrate').click();
  await expect(app.button('Save 0 axes')).toBeDisabled();
  await sendReports(app, 'pad', '20 80 18', 'E0 81 08', '70 80 08');
  await expect(app.button('Save 1 axis')).toBeEnabled();
  await expectAccessible(page);
  await app.button('Save 1 axis').click();
  await expect(control(page, 'x')).toContainText('0.50');
  expect(await app.sentMidi('synth')).toHaveLength(2);
  await sendReports(app, 'pad', 'A8 80 08');
  await expect(control(page, 'x')).toContainText('0.75');
  await control(page, 'x').click();
  await editor.getByLabel('The other way round').check();
  await expect(control(page, 'x')).toContainText('0.25');
  await app.type(editor.getByLabel('Dead zone'), 0.6);
  await expect(control(page, 'x')).toContainText('0.50');

  await profile.getByText('Outputs (0)').click();
  await app.button('Add an output').click();
  await app.type(profile.getByLabel('Name', { exact: true }), 'rumble');
  await app.button('rumble (hold)').hover();
  await page.mouse.down();
  await lastOutput(page).toBe('00 FF');
  await page.mouse.up();
  await lastOutput(page).toBe('00 00');
  await expectAccessible(page);

  const file = scratch.path('pad.tactus');
  writeFileSync(file, await app.download(() => app.button('Export').click()));
  await profile.getByLabel('Profile in use').selectOption('As the device says');
  await expect(control(page, 'button/1')).toBeVisible();
  await app.chooseFile(file, () => app.button('Import').click());
  await expect(control(page, 'fire')).toBeVisible();
  await expect(profile.getByRole('option')).toHaveCount(3);

  await page.evaluate(() => window.fakeHid.plug('pad', false));
  await page.getByRole('group', { name: 'Other profiles' }).getByRole('button').last().click();
  await app.button('fire (button/1)').click();
  await app.type(editor.getByLabel('Name'), 'jump');
  await profile.getByText('Outputs (1)').click();
  await app.button('Remove rumble').click();
  await page.evaluate(() => window.fakeHid.plug('pad', true));
  await expect(control(page, 'jump')).toBeVisible();
  await expect(app.button('rumble (hold)')).toHaveCount(0);
});

test('the wizard finds an axis and a button beside a counter [MAP-7]', async ({ app, page }) => {
  await page.addInitScript(installFakeWebHid, [fakeDevice('box', MYSTERY)]);
  await app.start();
  await connectHid(app, 'box');
  await expect(page.getByText('does not say what its reports mean')).toBeVisible();
  await app.button('Find a control').click();
  const dialog = page.getByRole('dialog');
  const find = async (...reports: string[]): Promise<void> => {
    await expect(dialog).toContainText('Touch nothing');
    await sendReports(app, 'box', '00 80 00 00', 'FF 80 00 00');
    await app.button('Next').click();
    await sendReports(app, 'box', ...reports);
  };
  await find('01 80 00 00');
  await app.button('Next').click();
  await expect(dialog).toContainText('No bit changed');
  await app.button('Start again').click();

  await find('01 80 04 00', '02 80 00 00');
  await expect(dialog.locator('.byte [data-is=moved]')).toHaveCount(1);
  await expect(dialog.locator('.byte [data-is=noise]')).toHaveCount(8);
  await app.button('Next').click();
  await expect(dialog.getByRole('radio', { name: 'Button · Report 0, bit 18' })).toBeChecked();
  await dialog.getByLabel('Name').fill('pedal');
  await expectAccessible(page);
  await app.button('Add and find another').click();

  await find(...['A0', 'C0', 'FF', 'C0', '80', '40', '00', '40', '80'].map((value) => `00 ${value} 00 00`));
  await app.button('Next').click();
  await dialog.getByLabel('Name').fill('pedal');
  await expect(dialog.getByRole('alert')).toHaveText('Another control has this name.');
  await app.type(dialog.getByLabel('Name'), 'lever');
  await expect(dialog).toHaveCount(0);
  await sendReports(app, 'box', '33 FF 04 00');
  await expect(control(page, 'lever')).toContainText('1.00');
  await expect(control(page, 'pedal')).toHaveAttribute('data-on');
});

test('devices swap slots, are set together, and are remembered until forgotten [OSC-25] [OSC-27]', async ({
  app,
  page,
}) => {
  await page.addInitScript(installFakeWebHid, [fakeDevice('a', PAD), fakeDevice('b', PAD)]);
  await app.start();
  await connectHid(app, 'a', 'b');
  const [a, b] = [device(page, 'Test Pad').first(), device(page, 'Test Pad').last()];
  await a.getByRole('combobox').selectOption('Slot 2');
  await expect(b).toContainText('/hid/test-pad/1');
  await sendReports(app, 'a', 'A0 80 08');
  await sendReports(app, 'b', '40 80 08');
  await b.getByLabel('Select').check();
  await app.button('Re-zero').click();
  await expect(control(page, 'x')).toContainText('0.50');
  await b.getByRole('button').click();
  await expect(control(page, 'x')).toContainText('0.50');
  await b.getByRole('switch').uncheck();
  await expect(b).toContainText('Switched off');
  await a.getByRole('button').click({ modifiers: ['Shift'] });
  await app.button('Reset').click();
  await expect(control(page, 'x')).toContainText('0.25');
  await expect(b).toContainText('Ready');

  await page.getByLabel('Reconnect on launch').uncheck();
  await app.settled();
  await page.reload();
  for (const each of [a, b]) await expect(each).toContainText('Closed');
  await app.button('Open device').click();
  await expect(a).toContainText('Ready');
  await page.evaluate(() => window.fakeHid.plug('b', false));
  await expect(page.getByRole('list', { name: 'Not here now' })).toContainText('Test Pad');
  await app.button('Forget Test Pad').click();
  await app.button('Forget').click();
  await expect(page.getByText('Play with anything that plugs in')).toBeVisible();
  expect(await page.evaluate(async () => (await navigator.hid.getDevices()).length)).toBe(0);
});

test('an option goes to all selected Wiimotes, which show their batteries and extensions [OSC-26]', async ({
  app,
  page,
}) => {
  await page.addInitScript(installFakeWebHid, [fakeDevice('0', WIIMOTE), fakeDevice('1', WIIMOTE)]);
  await page.addInitScript(`window.simulateWiimote = ${String(simulateWiimote)}`);
  await page.addInitScript(() => {
    window.remotes = [0, 1].map((id) => window.simulateWiimote((hex) => window.fakeHid.receive(String(id), hex), id));
    window.fakeHid.onSent = (id, bytes) => window.remotes[Number(id)]!.receive(bytes);
  });
  const leds = () => expect.poll(() => page.evaluate(() => window.remotes.map((remote) => remote.leds)));
  await app.start();
  await connectHid(app, '0', '1');
  await leds().toEqual([1, 2]);
  await expect(page.getByRole('img', { name: 'Battery 75%' })).toHaveCount(2);
  await device(page, WIIMOTE.name).last().getByLabel('Select').check();
  await region(page, 'Settings').getByLabel('LEDs').selectOption('preset');
  await leds().toEqual([1, 1]);

  await expect(control(page, 'nunchuk/joy x')).toHaveCount(0);
  await page.evaluate(() => window.remotes[0]!.plug('nunchuk'));
  await expect.poll(() => page.evaluate(() => window.remotes[0]!.mode)).toBe(0x35);
  await page.evaluate(() => Object.assign(window.remotes[0]!, { extension: 'E6 7E 80 80 B2 03' }).tick());
  await expect(control(page, 'nunchuk/joy x')).toContainText('1.00');
  await expectAccessible(page);
});

test('says why a device stays silent [MAP-7]', async ({ app, page }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, 'userAgent', { value: 'X11; Linux x86_64' }));
  await page.addInitScript(installFakeWebHid, [
    fakeDevice('box', MYSTERY, { denied: true }),
    fakeDevice('keys', KEYBOARD),
  ]);
  await app.start();
  await connectHid(app);
  await app.button('My device is not listed').click();
  await expect(page.getByRole('dialog')).toContainText('Pair it in your system’s Bluetooth settings first');
  await page.keyboard.press('Escape');
  await connectHid(app, 'keys');
  await expect(page.getByText('The browser gives no input from this device')).toBeVisible();

  await connectHid(app, 'box');
  await region(page, 'Give yourself access').getByRole('button').first().click();
  await copied(page).toBe(
    'KERNEL=="hidraw*", ATTRS{idVendor}=="1209", ATTRS{idProduct}=="abcd", TAG+="uaccess"\n' +
      'KERNEL=="hidraw*", KERNELS=="0005:1209:ABCD.*", TAG+="uaccess"',
  );
  await expectAccessible(page);
  await page.evaluate(() => window.fakeHid.deny('box', false));
  await app.button('Open device').click();
  await expect(device(page, 'Mystery Box')).toContainText('Ready');
});

test('with no WebHID, a recording plays, loops, stops and is ejected [MAP-7]', async ({ app, page, scratch }) => {
  await page.addInitScript(() => Reflect.deleteProperty(Navigator.prototype, 'hid'));
  await app.start({ devices: ['synth'] });
  await app.open([
    project({ outputs: ['synth'] }),
    mapping(osc('/hid/demo-pad/1/button/1'), { kind: 'note', note: 60 }),
  ]);
  await goTo(page, 'Devices');
  await expect(page.getByText('This browser has no WebHID')).toBeVisible();
  // Its first two reports, in which a button is down.
  const file = scratch.path('short.hid');
  writeFileSync(file, demoRecording().split('\n').slice(0, 5).join('\n'));
  await app.chooseFile(file, () => app.button('Open a recording').click());
  await app.button('Play').click();
  await app.expectMidi('synth', ['90 3C 7F', '80 3C 00']);
  await app.button('Loop').click();
  await app.button('Play').click();
  await expect.poll(async () => (await app.sentMidi('synth')).length).toBeGreaterThan(6);
  await app.button('Stop').click();
  await expect(device(page, 'Demo Pad')).toContainText('Recording');
  await lastMidi(app).toBe('80 3C 00');
  await app.button('Eject').click();

  await app.button('Try a demo gamepad').click();
  await expect(device(page, 'Demo Pad')).toContainText('Playing');
  await expect(page.getByRole('progressbar', { name: 'Reports played' })).not.toHaveAttribute('value', '0');
});
