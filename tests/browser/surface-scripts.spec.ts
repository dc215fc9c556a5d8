import { widget } from '../support/surfaces';
import { expect, test } from './app';
import { light, openSurface } from './surface';

test('writes a variable and a script, and sees their faults [LEM-28] [LEM-32]', async ({ app, page }) => {
  await app.start();
  await openSurface(app, widget('Vol', 'fader', [350, 200, 100, 200]));
  await page.getByRole('button', { name: 'Edit', exact: true }).and(page.locator('[aria-pressed]')).click();
  const panel = page.getByRole('region', { name: 'Script' });
  const button = (name: string) => panel.getByRole('button', { name, exact: true });
  const code = (name: string) => panel.getByRole('textbox', { name, exact: true });
  const retype = async (name: string, source: string) => {
    for (const key of ['ControlOrMeta+a', 'Backspace']) await code(name).press(key);
    await page.keyboard.insertText(source);
  };
  const mark = panel.getByRole('img', { name: 'Has a fault' });

  await button('Variable').click();
  await code('Expression').pressSequentially('stretc');
  await expect(panel.getByText('Repeats a number, or spreads a vector')).toBeVisible();
  await retype('Expression', 'stretch({Vol.x, 2}, 3)');
  await expect(panel.getByText('{0, 1, 2}')).toBeVisible();

  await button('Script').click();
  await panel.getByLabel('Runs').selectOption('On OSC');
  await retype('Script', "oscout(0, '/sum', sumof(valeu));");
  await expect(panel.locator('.cm-lintRange-error')).toHaveText('valeu');
  await expect(mark).toBeVisible();
  await retype('Script', "Vol.x = OSC_ARGS;\noscout(0, '/sum', sumof(value));\nwhile (Vol.x == 1);");
  await expect(mark).toBeHidden();
  await expect(light(app)).toHaveAccessibleName(/^Listening/);
  await app.sendOsc('/action f 0.5', '/action f 1');
  await app.expectOsc(['/sum f 3.75', '/sum f 4.5']);
  await expect(panel.getByText('Line 3: Stopped.')).toBeVisible();
  await expect(mark).toBeVisible();
});
