import { pages } from '../support/notebooks';
import { expect, test } from './app';
import { drag, onScreen, openNotebook, surfaceOf, writeWithPen } from './notebook';

const [INK, PAPER] = ['#000', '#fff'];

test('draws shapes, rules along a setsquare that fingers turn, and replays it [XPP-19] [XPP-23] [XOJ-5]', async ({
  app,
  page,
  context,
}) => {
  await app.start();
  await openNotebook(app, pages('A'));
  await app.command('Width: Very thick');
  await app.command('Snap to the grid');
  await app.command('Rectangle');
  await page.keyboard.down('Shift');
  await drag(page, [-250, -250], [-150, -220]);
  await page.keyboard.up('Shift');
  expect(await onScreen(page, [-200, -150], [-200, -220])).toEqual([INK, PAPER]);

  await app.command('Setsquare');
  const angle = page.getByRole('group', { name: 'Setsquare' }).getByLabel('Angle');
  const { x, y, width, height } = (await surfaceOf(page).boundingBox())!;
  const session = await context.newCDPSession(page);
  const touch = (type: 'touchStart' | 'touchMove' | 'touchEnd', ...points: [number, number][]) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: points.map(([dx, dy], id) => ({ id, x: x + width / 2 + dx, y: y + height / 2 + dy })),
    });
  await touch('touchStart', [0, 60], [60, 60]);
  await touch('touchMove', [0, 60], [0, 0]);
  await touch('touchEnd');
  await expect(angle).toHaveValue('90');
  await surfaceOf(page).press('Shift+R');
  await expect(angle).toHaveValue('85');
  await surfaceOf(page).press('R');
  await writeWithPen(page, [-55, 0, 0.5], [-20, 50, 0.5], [-30, 120, 0.5]);
  await app.button('Put away').click();
  expect(await onScreen(page, [-60, 60], [-20, 50])).toEqual([INK, PAPER]);

  await app.command('Replay the writing');
  const position = page.getByRole('group', { name: 'Replay' }).getByRole('slider');
  await expect(position).not.toHaveValue('0');
  await position.fill('0');
  expect(await onScreen(page, [-200, -150], [-60, 60])).toEqual([PAPER, PAPER]);
  await app.button('End the replay').click();
  expect(await onScreen(page, [-200, -150], [-60, 60])).toEqual([INK, INK]);
});
