import { pages } from '../support/notebooks';
import { expect, test } from './app';
import { seriousViolations } from './axe';
import { openNotebook, surfaceOf, writeWithPen } from './notebook';

test('bars are used, moved, customised and hidden, Undo names its step, and help is at hand [XPP-5] [XPP-27]', async ({
  app,
  page,
}) => {
  await app.start();
  await openNotebook(app, pages('AB'));
  const tools = page.getByRole('group', { name: 'Toolbar' });
  const item = (name: string) => page.getByRole('menu').getByLabel(name, { exact: true });

  await expect(app.button('Undo')).toBeDisabled();
  await app.button('Colour: Red').click();
  await expect(app.button('Colour: Red')).toHaveAttribute('aria-pressed', 'true');
  await app.button('New page after').click();
  await app.button('Edit').click();
  await expect(item('Undo: Add page')).toContainText('Ctrl+Z');
  await item('Undo: Add page').click();
  await expect(app.button('Redo: Add page')).toBeEnabled();

  expect(await seriousViolations(page)).toEqual([]);

  await app.button('Selection tools').click();
  await item('Vertical space').click();
  await expect(tools.getByRole('button', { pressed: true })).toHaveAccessibleName('Vertical space');

  await app.button('View').click();
  await item('Bars').press('ArrowRight');
  await item('Toolbar: Left').click();
  await expect(page.locator('[data-edge=left]').getByRole('group')).toHaveAccessibleName('Toolbar');
  await app.command('Customise the toolbar');
  await page.getByRole('searchbox', { name: 'Find a command' }).fill('night');
  await page.getByRole('dialog').getByRole('checkbox').check();
  await page.getByLabel('Order').selectOption('/notebook/tool-highlighter');
  await app.button('Move up').click();
  await app.button('Done').click();
  await expect(tools.getByRole('button').first()).toHaveAccessibleName('Highlighter');
  await expect(tools.getByRole('button').last()).toHaveAccessibleName(/Night/);

  await app.command('Floating toolbox');
  const before = (await tools.boundingBox())!;
  await app.button('Move the toolbox').press('ArrowDown');
  await expect.poll(async () => Math.round((await tools.boundingBox())!.y - before.y)).toBe(24);

  await app.command('Presentation');
  await expect(tools.or(page.getByRole('navigation'))).toHaveCount(0);
  await app.button('Back to the normal view').click();

  await app.button('Notebook settings…').click();
  await page.getByRole('searchbox', { name: 'Find a setting' }).fill('normal view toolbar');
  await page.getByLabel('Normal view: Toolbar').uncheck();
  await page.getByRole('dialog').getByRole('button', { name: 'Close' }).click();
  await expect(tools).toBeHidden();

  await page.keyboard.press('F1');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Notebooks');
  await page.getByRole('link', { name: 'About Tactus' }).click();
  await expect(page.getByRole('term')).toHaveText(['Built on', 'Commit', 'Contributors', 'Links']);
  await expect(page.getByRole('definition').first()).toHaveText(/^\d{4}-\d\d-\d\d$/);
  await page.getByRole('link', { name: 'Licence of Tactus' }).click();
  await expect(page.getByText('Permission is hereby granted')).toBeInViewport();
});

test('a formula is previewed, inserted and edited, and included plug-ins are switched on and used [XPP-25] [XPP-29]', async ({
  app,
  page,
}) => {
  // A browser without a screen has none to share, so it shares a canvas.
  await page.addInitScript(() => {
    navigator.mediaDevices.getDisplayMedia = async () => {
      const canvas = Object.assign(document.createElement('canvas'), { width: 400, height: 200 });
      setInterval(() => canvas.getContext('2d')!.fillRect(0, 0, 400, 200), 50);
      return canvas.captureStream();
    };
  });
  await app.start();
  await openNotebook(app, pages('A'));
  const dialog = page.getByRole('dialog');
  const source = dialog.getByRole('textbox', { name: 'TeX source' });

  await app.button('Formula').click();
  await surfaceOf(page).click();
  await expect(source).toBeFocused();
  await page.keyboard.type('\\frac{1');
  await expect(dialog.getByRole('status')).toContainText('brace');
  await expect(app.button('Insert')).toBeDisabled();
  await page.keyboard.type('}{2}');
  await expect(dialog.getByRole('status')).toHaveText('Typeset with no errors.');
  await expect(dialog.getByRole('img', { name: 'Preview' })).toBeVisible();
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(app.button('Undo: Add formula')).toBeVisible();
  await writeWithPen(page, [12, 24, 0.5]);
  await expect(source).toHaveText('\\frac{1}{2}');
  await expect(source).toBeFocused();
  await page.keyboard.type('+1');
  await app.button('Apply').click();
  await expect(app.button('Undo: Edit formula')).toBeVisible();

  await app.button('Plug-ins').click();
  await page.getByRole('menuitem', { name: 'Manage plug-ins…' }).click();
  for (const name of ['Pointer highlight', 'Screen capture']) await page.getByLabel(`Run ${name}`).check();
  await page.getByRole('link', { name: 'Notebooks' }).click();
  await page.getByRole('main').getByRole('button', { name: 'Plug-ins' }).click();
  await expect(page.getByRole('menuitem', { name: 'Capture a region to a file…' })).toBeVisible();
  await page.getByRole('menuitem', { name: 'Highlight the pointer' }).click();
  await expect(page.getByTestId('pointer-highlight')).toBeAttached();
  await surfaceOf(page).hover();
  await expect(page.getByTestId('pointer-highlight')).toBeVisible();

  await page.keyboard.press('Alt+Shift+T');
  const { x, y } = (await dialog.locator('canvas').boundingBox())!;
  await page.mouse.move(x + 20, y + 30);
  await page.mouse.down();
  await page.mouse.move(x + 120, y + 80);
  await page.mouse.up();
  const png = await app.download(() => app.button('Save as a file').click());
  expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([100, 50]);
});
