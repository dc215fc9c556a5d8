import { mapping, midi, mixerRecords, osc, project } from '../support/documents';
import { freePort } from '../support/processes';
import { expect, test } from './app';

const line = (from: string, to: string) => ({ type: 'route', from, to });

test('unknown aliases ask for devices, and an alias moves while it plays [BMT-4]', async ({ app, page }) => {
  await app.start({ devices: ['Knobs', 'Moog', 'Juno'] });
  await app.open(mixerRecords(app.peer.port));
  await expect(page.getByText('Which device is meant by “controller”?')).toBeVisible();
  await app.button('Choose devices').click();
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveText([
    /controller · Input.*No device/s,
    /synth · Output.*Tactus Synth.*Connected/s,
  ]);
  await app.pick(app.button(/^Device for controller/), 'Knobs');
  await app.pick(app.button(/^Device for synth/), 'Moog');
  await app.sendMidi('Knobs', 'B1 07 7F');
  await app.expectOsc(['/1/fader2 f 1']);
  await app.sendOsc('/1/push1 f 1');
  await app.expectMidi('Moog', ['90 3C 7F']);

  await app.pick(app.button(/^Device for synth/), 'Juno');
  await app.sendOsc('/1/push2 f 1');
  await app.expectMidi('Juno', ['90 3D 7F']);
  await app.expectMidi('Moog', ['90 3C 7F', '80 3C 00']);
  await app.button('Done').click();
  expect(String(await app.download(() => app.command('Save as file')))).not.toContain('Juno');
});

test('twins stay distinct, a missing one is named, and it comes back by itself [MAP-8]', async ({ app, page }) => {
  await app.start({ devices: ['synth'] });
  await app.open([line('Keys #2', 'synth')]);
  await page.evaluate(() => ['a', 'b'].forEach((id) => window.fakeMidi.plug('Keys', id)));
  await app.sendMidi('a', '90 01 7F');
  await app.sendMidi('b', '90 02 7F');
  await app.expectMidi('synth', ['90 02 7F']);

  await page.evaluate(() => window.fakeMidi.unplug('b'));
  await expect(page.getByRole('alert')).toContainText('Not connected: Keys');
  await app.expectMidi('synth', ['90 02 7F', '80 02 00']);
  await app.sendMidi('a', '90 03 7F');
  await page.evaluate(() => window.fakeMidi.plug('Keys', 'c'));
  await expect(page.getByRole('alert')).toBeHidden();
  await app.sendMidi('c', 'F8');
  await page.evaluate(() => [window.fakeMidi.unplug('synth'), window.fakeMidi.plug('synth')]);
  await app.sendMidi('c', 'FA');
  await app.expectMidi('synth', ['90 02 7F', '80 02 00', 'F8', 'FA']);
});

test('ports are chosen for document, preset and mapping, and only used ones can be left open [BMT-3] [OSC-11]', async ({
  app,
  page,
}) => {
  await app.start({ devices: ['A', 'B', 'C', 'D'] });
  await app.open([mapping(osc('/a'), { kind: 'cc' })]);
  const ports = await app.panel('Ports');
  await ports.getByRole('group', { name: 'Outputs' }).getByLabel('D', { exact: true }).check();
  await app.sendOsc('/a i 1');
  await app.expectMidi('D', ['B0 01 01']);
  await app.pick(app.button('Add to MIDI outputs'), 'A');
  await app.sendOsc('/a i 2');
  await app.expectMidi('A', ['B0 01 02']);
  await app.pick(app.card('Preset').getByRole('button', { name: 'Add to MIDI outputs' }), 'B');
  await app.sendOsc('/a i 3');
  await app.expectMidi('B', ['B0 01 03']);
  await app.select(app.row('/a'));
  await app.pick(app.button('Add to Ports'), 'C');
  await app.sendOsc('/a i 4');
  await app.expectMidi('C', ['B0 01 04']);
  expect(await page.evaluate(() => window.fakeMidi.sent.length)).toBe(4);

  await app.button('Document settings').click();
  await app.pick(app.button('Add to MIDI inputs'), 'B');
  await app.button('Open only used ports').click();
  const connections = () =>
    page.evaluate(() => [
      window.fakeMidi.connection('A', 'output'),
      window.fakeMidi.connection('D', 'output'),
      window.fakeMidi.connection('A', 'input'),
    ]);
  await expect.poll(connections).toEqual(['open', 'closed', 'closed']);
  await ports.getByRole('group', { name: 'Outputs' }).getByLabel('A', { exact: true }).uncheck();
  await expect(page.getByRole('alert')).toContainText('uses ports that are closed: A');
});

test('a denied permission is explained, OSC plays on, and Rescan asks again [BMT-3]', async ({ app, page }) => {
  await app.start({ devices: ['synth'], permission: 'denied' });
  await app.open(mixerRecords(app.peer.port));
  await expect(page.getByRole('alert')).toContainText('MIDI access was denied');
  await app.sendOsc('/1/fader1 f 1');
  await app.expectOsc(['/mix/1/gain f 2']);
  await page.evaluate(() => (window.fakeMidi.permission = 'noSysex'));
  await app.button('Rescan MIDI devices').click();
  await expect.poll(() => page.evaluate(() => window.fakeMidi.connection('synth', 'input'))).toBe('open');
  await app.sendOsc('/1/fader1 f 0');
  await app.expectMidi('synth', ['B0 07 00']);
});

test('router lines are drawn and removed, and Swallow filters [BMT-5]', async ({ app, page }) => {
  await app.start({ devices: ['Keys', 'A', 'B'] });
  await app.open([mapping(midi('control', { number: 1 }), [])]);
  await app.panel('Router');
  await app.sendMidi('Keys', 'FA');
  await app.button('From Keys').dragTo(app.button('To A'));
  await app.button('From Keys').press('Enter');
  await app.button('To B').press('Enter');
  await app.sendMidi('Keys', 'F8', 'B0 01 01');
  for (const device of ['A', 'B']) await app.expectMidi(device, ['F8', 'B0 01 01']);

  await app.button('Remove the line from Keys to B').click();
  await app.select(app.rows.first());
  await page.getByLabel('Swallow').check();
  await app.sendMidi('Keys', 'B0 01 02', 'FC');
  await app.expectMidi('A', ['F8', 'B0 01 01', 'FC']);
  await app.expectMidi('B', ['F8', 'B0 01 01']);
});

test('documents meet on a virtual pair and on each other’s own port [BMT-4] [OSC-11]', async ({ app, page }) => {
  await app.start({ devices: ['Keys', 'A'], ownPorts: true, hash: '#/settings' });
  await app.type(page.getByLabel('Virtual port pairs'), 9);
  await app.open(
    [
      project({ oscPort: 0, inputs: ['Keys'] }),
      line('Keys', 'Virtual 9'),
      mapping(midi('start'), { kind: 'midi', type: 'stop' }),
    ],
    'First',
  );
  await app.open(
    [
      project({ oscPort: 0 }),
      line('Virtual 9', 'Virtual 9'),
      mapping(midi('clock', { ports: ['Virtual 9'] }), { kind: 'midi', type: 'continue', ports: ['A'] }),
      line('Tactus First', 'A'),
    ],
    'Second',
  );
  await app.sendMidi('Keys', 'F8', 'FA');
  await expect.poll(() => app.sentMidi('A')).toEqual(expect.arrayContaining(['FB', 'FC']));
});

test('documents run together, a taken port shows red, and launch follows the setting [OSC-1]', async ({
  app,
  page,
}) => {
  const [first, second] = [await freePort(), await freePort()];
  const echo = (port: number, address: string) => [
    project({ oscPort: port }),
    { type: 'destination', port: app.peer.port },
    mapping(osc('/a'), { kind: 'osc', address }),
  ];
  await app.start({ ownPorts: true, hash: '#/settings' });
  await app.type(page.getByLabel('OSC port of new documents'), first);
  await app.open(echo(first, '/first'), 'First');
  await app.open(echo(second, '/second'), 'Second');
  await app.button('New mappings').click();
  await expect(app.tab('Untitled').getByRole('img', { name: `Port ${first} is taken` })).toBeVisible();
  await expect(page.getByRole('alert')).toContainText(`Port ${first} is taken by “First”`);
  await app.type(page.getByLabel('OSC port'), app.peer.port);
  await expect(page.getByRole('alert')).toContainText(`UDP port ${app.peer.port} is in use by another program`);
  await app.button('Close Untitled').click();

  await page.reload();
  for (const title of ['First', 'Second']) await app.listening(title);
  for (const port of [first, second]) await app.peer.send(port, '/a i 1');
  await expect.poll(() => app.peer.lines().sort()).toEqual(['/first i 1', '/second i 1']);

  await page.getByRole('link', { name: 'Settings' }).click();
  await page.getByLabel('On launch').selectOption('Start with an empty document');
  await page.reload();
  await page.getByRole('link', { name: 'Mappings' }).click();
  await expect(page.getByRole('navigation', { name: 'Open documents' }).getByRole('link')).toHaveText([/Untitled 2/]);
});
