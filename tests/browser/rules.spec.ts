import { mapping, project } from '../support/documents';
import { expect, test } from './app';

const TO_SYNTH = project({ outputs: ['synth'], midiMode: 'raw' });

test('rules are typed with colours and errors in place, and take effect at once [BMT-7] [BMT-8] [BMT-22]', async ({
  app,
  page,
}) => {
  await app.start({ devices: ['synth'] });
  await app.open([TO_SYNTH]);
  await app.button('Add mapping').click();
  await app.button('A MIDI message instead').click();
  await app.pick(app.button(/^Kind of Source/), 'Raw MIDI');
  await app.pick(app.button('Add target'), 'Raw MIDI');
  await app.pick(app.button('Add glue'), 'Rules');
  const card = app.card('Glue: Rules');
  const rules = card.getByRole('textbox', { name: 'Rules' });

  // These letters are also shortcuts, which must stay quiet in the editor.
  await rules.pressSequentially('pp=ss+');
  await expect(card).toContainText('Line 1: This is not a rule');
  await expect(card.locator('.cm-lintRange-error').first()).toHaveCSS('color', 'rgb(179, 38, 30)');
  await rules.pressSequentially('pp');
  await expect(card).toContainText('Line 1: Nothing before this sets ss');
  await rules.pressSequentially('\nif pp>0 then pp=127-pp');
  await expect(card.getByText('then', { exact: true })).toHaveCSS('color', 'rgb(31, 91, 196)');
  await app.sendMidi('synth', 'B0 07 20');
  await app.expectMidi('synth', ['B0 07 5F']);
  await page.reload();
  await app.select(app.rows.first());
  await expect(rules).toContainText('pp=127-pp');
});

test('a learned SysEx message starts a timer after a delay [BMT-11] [BMT-12]', async ({ app, page }) => {
  await app.start({ devices: ['synth'] });
  await app.open([TO_SYNTH, mapping({ kind: 'timer', name: 'blink' }, { kind: 'raw-midi', bytes: 'C0 01' })]);
  await app.button('Learn').click();
  await app.pick(app.button('New target'), 'Timer');
  await expect(page.getByText('Now move')).toBeVisible();
  await app.sendMidi('synth', 'F0 7F 06 02 F7');
  const timer = app.card('Target: Timer');
  await timer.getByLabel('Name').fill('blink');
  await app.type(timer.getByRole('textbox', { name: 'Times' }), 3);
  await app.pick(app.button('Add glue'), 'Delay');
  await app.type(app.card('Glue: Delay').getByRole('textbox', { name: 'Time' }), 30);
  await app.sendMidi('synth', 'F0 7F 06 02 F7');
  await app.expectMidi('synth', ['C0 01', 'C0 01', 'C0 01']);
});
