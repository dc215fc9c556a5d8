import { mapping, midi, osc, project } from '../support/documents';
import { expect, test } from './app';

const TO_SYNTH = project({ outputs: ['synth'] });

test('from an empty library, Learn ties a knob to a new target', async ({ app, page }) => {
  await app.start({ devices: ['Knobs', 'synth'] });
  await app.button('Learn').click();
  await app.pick(app.button('New target'), 'Pitch bend');
  await expect(page.getByText('Now move the control that should drive “Pitch bend”')).toBeVisible();
  await app.sendMidi('Knobs', 'F8', 'B4 15 20');
  await expect(page.getByText('Learned: CC 21 · ch 5 → Pitch bend')).toBeVisible();
  await app.sendMidi('Knobs', 'B4 15 7F');
  await app.expectMidi('synth', ['E0 7F 7F']);
});

test('any command is a target, by its button or from the palette, whichever page is in front', async ({
  app,
  page,
}) => {
  await app.start({ devices: ['Pedal'] });
  await app.open([]);
  await app.button('Learn').click();
  await app.button('Lock input').click();
  await expect(page.getByText('Now move')).toBeVisible();
  await app.sendOsc('/foot f 1');
  await expect(page.getByText('Learned: /foot')).toBeVisible();
  await expect(app.button('Lock input')).toHaveAttribute('aria-pressed', 'false');

  await app.button('Learn').click();
  await app.command('Go to Mappings');
  await expect(page.getByText('Now move')).toBeVisible();
  await app.sendMidi('Pedal', '90 24 10');
  await page.getByRole('link', { name: 'Library' }).click();
  await app.sendOsc('/foot f 0', '/foot f 1');
  await app.sendMidi('Pedal', '80 24 00', '90 24 10');
  await expect(app.button('Lock input')).toHaveAttribute('aria-pressed', 'true');
});

test('Learn gives a row a new source, and Escape cancels it', async ({ app, page }) => {
  await app.start({ devices: ['Knobs'] });
  await app.open([project({ inputs: ['other'] }), mapping(osc('/old'), { kind: 'cc' })]);
  await app.button('Learn').click();
  await app.select(app.row('/old'));
  await page.keyboard.press('Escape');
  await app.sendOsc('/ignored');
  await expect.poll(() => app.rowNames()).toEqual(['/old', '/ignored']);
  await app.button('Learn this source').click();
  await expect(page.getByText('Now move')).toBeVisible();
  await app.sendMidi('Knobs', 'E0 00 10');
  await expect(app.row('Pitch bend · ch 1')).toBeVisible();
  await expect(app.button('Remove Knobs')).toBeVisible();
});

test('Capture lists every input in words or hex, and a click adopts a trigger or an action [BMT-6]', async ({
  app,
  page,
}) => {
  await app.start({ devices: ['One', 'Two', 'synth'] });
  await app.open([{ ...TO_SYNTH, midiMode: 'raw', inputs: ['One'] }, mapping(midi('stop'), [])]);
  await app.select(app.rows.first());
  await page.keyboard.press('Alt+c');
  const dialog = page.getByRole('dialog');
  await app.sendMidi('One', 'B1 07 20', 'F8');
  await app.sendMidi('Two', 'C0 09');
  await expect(dialog.locator('.messages button')).toHaveText([
    /Program 9 · ch 1\s*Two/,
    /CC 7 Volume = 32 · ch 2\s*One/,
  ]);
  await dialog.getByLabel('Timing messages').check();
  await dialog.getByLabel('Hex').check();
  await expect(dialog.locator('.messages button')).toHaveText([/C0 09/, /F8/, /B1 07 20/]);
  await dialog.getByRole('button', { name: 'B1 07 20' }).click();

  await page.keyboard.press('Alt+c');
  await dialog.getByLabel('Use as target').check();
  await dialog.getByRole('button', { name: 'Program 9' }).click();
  await app.sendMidi('One', 'B1 07 55');
  await app.expectMidi('synth', ['C0 09']);

  await app.card('Source: MIDI message').getByLabel('Value: mode').selectOption('Store in');
  await app.card('Target: MIDI message').getByLabel('Value: mode').selectOption('Variable');
  await app.sendMidi('One', 'B1 07 55');
  await app.expectMidi('synth', ['C0 09', 'C0 55']);
});

test('a command target acts on its own document, and one that saves a file waits for approval', async ({
  app,
  page,
}) => {
  const command = (address: string) => ({ kind: 'command', command: address });
  await app.start({ devices: ['Pedal'], ownPorts: true });
  await app.open(
    [
      project({ oscPort: 0 }),
      mapping(midi('start'), command('/mappings/pause')),
      mapping(midi('stop'), command('/app/save')),
    ],
    'Back',
  );
  await app.open([project({ oscPort: 0 })], 'Front');
  await app.sendMidi('Pedal', 'FA');
  await app.tab('Back').click();
  await expect(page.getByText('Paused:')).toBeVisible();
  await expect(page.getByText('Off until you allow it: Open or save files with /app/save')).toBeVisible();
});

test('Capture names the port of a message that the document would not hear', async ({ app, page }) => {
  await app.start({ devices: ['One', 'Two'] });
  await app.open([project({ inputs: ['One'] })]);
  await page.keyboard.press('Alt+c');
  await app.sendMidi('Two', 'C0 09');
  await page.getByRole('button', { name: 'Program 9' }).click();
  await expect(app.button('Remove Two')).toBeVisible();
});
