import type { Locator, Page } from '@playwright/test';
import { widget } from '../support/surfaces';
import { expect, test } from './app';
import { drag, openSurface, settled, surfaceOf } from './surface';

/** To a point from the middle of the page. */
async function carry(page: Page, from: Locator, [dx, dy] = [0, 0]) {
  const { x, y, width, height } = (await surfaceOf(page).boundingBox())!;
  await from.hover();
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + dx, y + height / 2 + dy, { steps: 3 });
  await page.mouse.up();
}

test('designs a surface with the palette, the keys, the tree and the inspector [LEM-2] [LEM-3] [LEM-4]', async ({
  app,
  page,
}) => {
  await app.start();
  await openSurface(app, widget('Box', 'container', [20, 20, 200, 200]));
  await page.getByRole('button', { name: 'Edit', exact: true }).and(page.locator('[aria-pressed]')).click();
  await settled(page);
  const inspector = page.getByRole('region', { name: 'Inspector' });
  const row = (name: string) => page.getByRole('treeitem', { name, exact: true });
  const button = (name: string) => page.getByRole('button', { name, exact: true });

  await carry(page, button('Add Fader'));
  await expect(row('Fader')).toHaveAttribute('aria-selected', 'true');
  await page.keyboard.press('F2');
  await page.keyboard.type('Vol\n');
  await expect(row('Vol')).toBeVisible();
  await expect(surfaceOf(page)).toBeFocused();
  await page.keyboard.down('e');
  await drag(page, [0, 0], [0, -140]);
  await page.keyboard.up('e');
  await expect.poll(() => app.peer.lines().at(-1)).toBe('/Vol/x f 1');

  await page.keyboard.press('ControlOrMeta+C');
  await page.keyboard.press('ControlOrMeta+V');
  await expect(inspector.getByLabel('Name', { exact: true })).toHaveValue('Vol2');
  await carry(page, button('Colour: #ff6b6b'));
  await row('Vol').click();
  await expect(button('Colour: #ff6b6b')).toHaveAttribute('aria-pressed', 'true');

  await button('Colour').click();
  const picker = page.getByRole('dialog', { name: 'Colour' });
  const code = picker.getByLabel('Colour code');
  for (const [mode, slider, to, color] of [
    ['RGB', 'Blue', '0', '#ff6b00'],
    ['Hue', 'Hue', '120', '#00ff00'],
    ['Grey', 'Brightness', '20', '#333333'],
    ['HSV', 'Saturation', '100', '#003300'],
    ['2D', 'Hue', '240', '#000033'],
  ] as const) {
    await picker.getByRole('button', { name: mode }).click();
    await picker.getByRole('slider', { name: slider, exact: true }).fill(to);
    await expect(code).toHaveValue(color);
  }
  await button('Favourite').click();
  await page.keyboard.press('Escape');
  await expect(button('Colour: #000033')).toBeVisible();

  await row('Vol').dragTo(row('Box'));
  await expect(row('Vol')).toHaveAttribute('aria-level', '3');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Space');
  await expect(row('x').getByRole('checkbox')).not.toBeChecked();

  await row('Box').click();
  const download = page.waitForEvent('download');
  await page.keyboard.press('ControlOrMeta+E');
  await (await download).saveAs(app.scratch.path('Box.jzlib'));
  const chooser = page.waitForEvent('filechooser');
  await page.keyboard.press('ControlOrMeta+I');
  await (await chooser).setFiles(app.scratch.path('Box.jzlib'));
  await expect(page.getByText(/^5 objects · /)).toBeVisible();
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(page.getByText(/^3 objects · /)).toBeVisible();
});
