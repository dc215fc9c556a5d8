import type { Page } from '@playwright/test';
import { range } from '../../src/lib/base/numbers';
import { mapping, osc, project } from '../support/documents';
import { pages } from '../support/notebooks';
import { expect, test } from './app';
import { colours } from './board';
import { onScreen, openNotebook, settled, surfaceOf, writeWithPen } from './notebook';

/** Real pen and touch events, at points from the middle of the view. */
async function handsOn(page: Page) {
  const { x, y, width, height } = (await surfaceOf(page).boundingBox())!;
  const session = await page.context().newCDPSession(page);
  const at = ([dx, dy]: number[]) => ({ x: x + width / 2 + dx!, y: y + height / 2 + dy! });
  return {
    pen: (type: 'mousePressed' | 'mouseMoved' | 'mouseReleased', point: number[], button: 'left' | 'right' = 'left') =>
      session.send('Input.dispatchMouseEvent', {
        type,
        ...at(point),
        pointerType: 'pen',
        force: type === 'mouseReleased' ? 0 : (point[2] ?? 0.8),
        button,
        buttons: type === 'mouseReleased' ? 0 : { left: 1, right: 2 }[button],
      }),
    touch: (type: 'touchStart' | 'touchMove' | 'touchEnd', ...points: number[][]) =>
      session.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: points.map((point, id) => ({ id, ...at(point) })),
      }),
  };
}

test.use({ hasTouch: true });

test('writes with a pen beside a palm, pinches, erases, and loses nothing when killed [XPP-14] [XPP-15] [XPP-28] [CNV-4]', async ({
  app,
  page,
  context,
}) => {
  await app.start();
  await openNotebook(app, pages('A'));
  await app.command('Width: Very thick');
  const { pen, touch } = await handsOn(page);

  // A pinch that starts as one finger, and ends as wide as it began.
  await touch('touchStart', [-60, 100]);
  await touch('touchMove', [-30, 100]);
  await touch('touchStart', [-30, 100], [30, 100]);
  await touch('touchMove', [-60, 100], [60, 100]);
  await touch('touchMove', [-30, 100], [30, 100]);
  await touch('touchEnd');

  await touch('touchStart', [100, 60]);
  await touch('touchMove', [140, 60]);
  await pen('mousePressed', [-150, 0, 0.05]);
  for (const step of range(6, 1)) await pen('mouseMoved', [-150 + 50 * step, 0, step < 3 ? 0.05 : 1]);
  await touch('touchMove', [140, 160]);
  // Thin, then thick, and neither the palm nor the first finger.
  const points = [
    [-125, 0],
    [-125, 4],
    [75, 4],
    [0, 0],
    [120, 60],
    [-45, 100],
  ];
  const written = ['#000', '#fff', '#000', '#000', '#fff', '#fff'];
  expect(await onScreen(page, ...points)).toEqual(written);
  await pen('mouseReleased', [150, 0]);
  await touch('touchEnd');
  expect(await onScreen(page, ...points)).toEqual(written);

  await pen('mousePressed', [0, -30], 'right');
  await pen('mouseMoved', [0, 30], 'right');
  await pen('mouseReleased', [0, 30], 'right');
  await expect.poll(() => onScreen(page, [0, 0], [-125, 0], [75, 0])).toEqual(['#fff', '#000', '#000']);
  for (const key of ['z', 'z', 'z', 'Shift+z']) await page.keyboard.press(`ControlOrMeta+${key}`);
  expect(await onScreen(page, ...points)).toEqual(written);

  // The highlighter looks the same while it is wet, and no darker where it crosses itself.
  await page.keyboard.press('m');
  await pen('mousePressed', [75, -60]);
  for (const point of [
    [75, 40],
    [110, -30],
    [40, -30],
  ])
    await pen('mouseMoved', point);
  const marked = [
    [75, 0],
    [75, -50],
    [75, -30],
  ];
  const wet = await onScreen(page, ...marked);
  expect(wet).toEqual(['#000', '#ff8', '#ff8']);
  await pen('mouseReleased', [40, -30]);
  expect(await onScreen(page, ...marked)).toEqual(wet);

  await page.keyboard.press('p');
  const dots = range(4).map((at) => [-150 + 30 * at, -80]);
  await Promise.all(dots.flatMap((dot) => [pen('mousePressed', dot), pen('mouseReleased', dot)]));
  await settled(page);
  const { hash } = new URL(page.url());
  const killer = await context.newCDPSession(page);
  await Promise.all([page.waitForEvent('crash'), void killer.send('Page.crash').catch(() => undefined)]);
  await page.close();
  const { page: next } = await app.newTab(hash);
  await settled(next);
  expect(await colours(next, await surfaceOf(next).screenshot(), 'image/png', [...points, ...dots])).toEqual([
    ...written,
    ...dots.map(() => '#000'),
  ]);
});

test('plays a mapping with the pen’s pressure, and lets Learn pick its position', async ({ app, page }) => {
  await app.start({ devices: ['synth'] });
  await app.open([
    project({ outputs: ['synth'] }),
    mapping(osc('/notebook/pen/pressure'), { kind: 'cc', controller: 7 }),
  ]);
  await openNotebook(app, pages('A'));
  const { pen } = await handsOn(page);
  await pen('mousePressed', [0, 0, 1]);
  await app.expectMidi('synth', ['B0 07 7F']);
  await pen('mouseReleased', [0, 0]);
  await app.expectMidi('synth', ['B0 07 7F', 'B0 07 00']);

  await app.command('Learn');
  await app.command('Next colour');
  await expect(page.getByText('Now move the control that should drive')).toBeVisible();
  await app.settled();
  await writeWithPen(page, [0, -50, 1], [0, 50, 1]);
  await expect(page.getByText('Learned: /notebook/pen/y → Next colour').first()).toBeVisible();
});
