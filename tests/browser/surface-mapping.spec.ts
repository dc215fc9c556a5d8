import { createRecord } from '../../src/lib/base/record-kinds';
import { midiTargetId, midiTargetRecord } from '../../src/lib/surfaces/records';
import { variable, widget, wire } from '../support/surfaces';
import { expect, test } from './app';
import { drag, openSurface } from './surface';

const fader = widget('Vol', 'fader', [350, 200, 100, 200]);

test('sets up targets, learns, tests and lists a mapping, and shows its traffic [LEM-6] [LEM-24] [SRF-8]', async ({
  app,
  page,
}) => {
  await app.start({ devices: ['Desk'] });
  await openSurface(
    app,
    fader,
    createRecord(midiTargetRecord, midiTargetId(0)),
    variable('Vol', 'x', { wires: [wire('osc')] }),
  );
  await app.command('Targets…');
  await app.pick(app.button(/^Output of target 0/), 'Desk');
  await page.evaluate(() => window.fakeMidi.unplug('Desk'));
  await expect(app.button('Output of target 0: Desk · Not connected')).toBeVisible();
  await page.evaluate(() => window.fakeMidi.plug('Desk'));
  await expect(app.button('Output of target 0: Desk')).toBeVisible();
  await app.button('OSC').click();
  await app.button('1: This computer').click();
  await expect(page.getByLabel('Host of target 1')).toHaveValue('127.0.0.1');
  await app.button('Done').click();

  await page.getByRole('button', { name: 'Edit', exact: true }).and(page.locator('[aria-pressed]')).click();
  await app.command('Message log');
  const panel = page.getByRole('region', { name: 'Mapping', exact: true });
  await app.pick(panel.getByRole('button', { name: /^Object/ }), 'Main › Vol');
  await panel.getByRole('button', { name: 'Learn' }).click();
  await expect(page.getByText(/^Move the MIDI or OSC control/)).toBeVisible();
  await app.sendMidi('Desk', 'B2 15 40', 'B2 15 41', 'B2 15 42');
  await expect(app.card('MIDI').getByLabel('Number', { exact: true })).toHaveValue('21');
  await app.command('Targets…');
  await expect(app.button('Input of target 0: Desk')).toBeVisible();
  await app.button('Done').click();
  await app.sendMidi('Desk', 'B2 15 7F');
  await expect.poll(() => app.peer.lines().at(-1)).toBe('/Vol/x f 1');
  await app.card('MIDI').getByRole('button', { name: 'Test' }).click();
  await app.expectMidi('Desk', ['B2 15 7F']);
  const log = page.getByRole('region', { name: 'Message log' });
  await expect(log).toContainText('Sets Vol.x.');
  await expect(log).toContainText('/Vol/x f 1');
  await panel.getByRole('button', { name: 'Add custom MIDI' }).click();

  await app.command('MIDI map');
  await expect(page.getByRole('row').nth(1)).toHaveText(/Vol\.x\s*B2\s*3\s*Control Change\s*21\s*0–127\s*0: Desk/);
});

test('asks before keys, says who has its port, and drives a mappings document [LEM-26] [MAP-13]', async ({
  app,
  page,
}) => {
  await app.start({ devices: ['Desk'] });
  const source = { kind: 'osc', address: '/surface/Vol/x' };
  await app.open(
    [{ type: 'mapping', id: 'row', source, targets: [{ kind: 'cc', controller: 7, ports: ['Desk'] }] }],
    'Rig',
  );
  await openSurface(app, fader, variable('Vol', 'v', { wires: [wire('keys')] }));
  await expect(page.getByText(/is taken by “Rig”/)).toBeVisible();
  await expect(page.getByText('Off until you allow it: Press the keys Space.')).toBeVisible();
  await app.allowAll();
  await expect(page.getByText(/^Off until/)).toBeHidden();
  await drag(page, [0, 0], [0, -200]);
  await expect.poll(async () => (await app.sentMidi('Desk')).at(-1)).toBe('B0 07 7F');
});
