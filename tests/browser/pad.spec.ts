import { writeFileSync } from 'node:fs';
import { mapping, osc } from '../support/documents';
import { expect, skipWithout, test } from './app';
import { colours, drag, onScreen, settled, surfaceOf } from './board';
import { consoleOf } from './pad';

test('oscsend builds a pad and gets replies, a mapping moves an item, and a script waits to be allowed [PAD-1] [PAD-15]', async ({
  app,
  page,
}) => {
  skipWithout('oscsend');
  await app.start();
  const slide = { kind: 'command', command: '/boards/command', when: 'message', words: 'ic ball -anchorpt { $ 0 }' };
  await app.open([
    mapping(osc('/x'), [slide]),
    { id: 'back', type: 'destination', host: '127.0.0.1', port: app.peer.port },
  ]);
  const send = (...words: (string | number)[]) => app.scratch.run('oscsend', ['127.0.0.1', app.oscPort, ...words]);
  await send('/canvas/pad', 'sss', 'demo', '-units', 'pixels');
  await send('/canvas/demo/create', 'siiiissss', 'oval', -20, -20, 20, 20, '-fill', 'red', '-tags', 'ball');
  await send('/canvas/pad', 'sss', 'window', '-units', 'pixels');
  await send('/canvas/window/create', 'siiiissss', 'portal', -150, -50, 150, 50, '-lookon', 'demo', '-fill', 'yellow');
  await send('/canvas/window/zoom', 'fii', 1.25, 0, 0);
  await send('/canvas/window/getview');
  await send('/canvas/demo/slide', 'si', 'ball', 0);
  await send('/canvas/demo/bind', 'sss', 'ball', '<1>', 'ic %O -fill blue');
  await app.expectOsc([
    '/reply/canvas/pad s demo',
    '/reply/canvas/demo/create i 2',
    '/reply/canvas/pad s window',
    '/reply/canvas/window/create i 2',
    '/reply/canvas/window/zoom',
    '/reply/canvas/window/getview iif 0 0 1.25',
    '/error/canvas/demo/slide s "slide: Argument 3 (dy) is missing."',
    '/reply/canvas/demo/bind',
  ]);
  await expect(page).toHaveTitle(/^window/);
  expect(await surfaceOf(page).boundingBox()).toMatchObject({ width: 400, height: 400 });
  await expect.poll(() => onScreen(page, [0, 0], [100, 0], [0, 100])).toEqual(['#f00', '#ff0', '#fff']);

  await page.getByRole('link', { name: 'demo' }).click();
  await expect(page).toHaveTitle(/^demo/);
  await send('/x', 'f', 80);
  await expect.poll(() => onScreen(page, [0, 0], [80, 0])).toEqual(['#fff', '#f00']);
  await drag(page, [80, 0]);
  expect(await onScreen(page, [80, 0])).toEqual(['#f00']);
  await app.allowAll();
  await page.getByRole('link', { name: 'window' }).click();
  await expect(page).toHaveTitle(/^window/);
  await settled(page);
  await drag(page, [100, 0]);
  await expect.poll(() => onScreen(page, [100, 0])).toEqual(['#00f']);
});

test('the console completes and recalls, scripts are written in the inspector, and a pad moves to its own window [PAD-1] [PAD-29] [PAD-31]', async ({
  app,
  page,
}) => {
  await app.start();
  await app.button('New board').click();
  const { field, log, enter } = await consoleOf(app);
  for (const part of ['crea', 'rec', '-60 -60 60 60 -fill']) {
    await field.pressSequentially(part);
    await field.press('Tab');
  }
  await field.pressSequentially('red\n');
  await expect(log.last()).toHaveText('2');
  await field.press('ArrowUp');
  await expect(field).toHaveValue('create rectangle -60 -60 60 60 -fill red');
  expect(await enter('for (;;);')).toContain('ran too long');
  await enter('pad.focus(2); pad.bind(2, "<Key-r>", "puts pressed %K")');

  await drag(page, [0, 0]);
  await expect(page.getByLabel('Fill', { exact: true })).toHaveAccessibleDescription('Mix a colour: red');
  await app.pick(app.button('Add a script or detail'), 'Script');
  await page
    .getByRole('group', { name: 'Script', exact: true })
    .getByRole('textbox')
    .fill('pad.setcolor(event.size > 200 ? "lime" : "blue"); pad.drawpolygon(-99, -99, 99, -99, 0, 99)');
  await surfaceOf(page).focus();
  await page.keyboard.press('u');
  await expect.poll(() => onScreen(page, [0, 0], [-75, -75], [0, 90])).toEqual(['#00f', '#fff', '#fff']);
  await page.keyboard.press('r');
  await expect(log.last()).toHaveText('pressed r');

  await enter('write mine.pad; delete all');
  await app.button('Files').click();
  writeFileSync(app.scratch.path('theirs.pad'), await app.download(() => app.button('Download mine.pad').click()));
  await app.chooseFile(app.scratch.path('theirs.pad'), () => app.button('Add a file').click());
  await expect(app.button('Remove theirs.pad')).toBeVisible();
  await page.getByRole('region', { name: 'Console' }).getByRole('button', { name: 'Console' }).first().click();
  await enter('read theirs.pad; zoom 2 0 0');
  await expect.poll(() => onScreen(page, [0, 0])).toEqual(['#0f0']);

  const [own] = await Promise.all([page.waitForEvent('popup'), app.command('Open in its own window')]);
  await enter('zoom 0.5 0 0');
  await expect
    .poll(async () => colours(page, await surfaceOf(own).screenshot(), 'image/png', [[0, 0]]))
    .toEqual(['#00f']);
  await app.button('Bring it back').click();
  expect(await onScreen(page, [0, 0])).toEqual(['#00f']);
});
