import { writeFileSync } from 'node:fs';
import { byId, midiMessage, node, readSurface, tosc } from '../support/surface-files';
import { expect, test } from './app';
import { onScreen, settled, surfaceOf } from './surface';

test('opens a TouchOSC file with its report, plays it and exports it for Lemur [LEM-33] [LEM-35]', async ({
  app,
  page,
}) => {
  const properties = { color: { r: 0, g: 1, b: 0, a: 1 }, script: 'function init() end' };
  const messages = midiMessage('x', 'CONTROLCHANGE', [0, 7, 0], ['CONSTANT', 'CONSTANT', 'VALUE x FLOAT 0 127']);
  const bytes = tosc(node('BUTTON', 'mute', [300, 100, 800, 600], { properties, messages }));
  writeFileSync(app.scratch.path('desk.tosc'), bytes);
  await app.start();
  await app.chooseFile(app.scratch.path('desk.tosc'));
  const report = page.getByRole('dialog');
  await expect(report).toContainText('Its Lua script is kept as text, and is not run.');
  await report.getByRole('button', { name: 'Done' }).click();
  await settled(page);
  await surfaceOf(page).hover();
  // The surface shows before its engine has started.
  await expect(async () => {
    await page.mouse.up();
    await page.mouse.down();
    await expect.poll(() => onScreen(page, [200, 100]), { timeout: 2000 }).toEqual(['#0f0']);
  }).toPass({ timeout: 20_000 });
  await page.mouse.up();

  await app.button('File').click();
  await page.getByRole('menuitem', { name: 'Export', exact: true }).click();
  const exported = await app.download(() => app.button(/^Lemur project/).click());
  expect(byId((await readSurface(exported)).records)).toEqual(byId((await readSurface(bytes)).records));
});
