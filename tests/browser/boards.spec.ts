import { item, square } from '../support/boards';
import { mapping, osc } from '../support/documents';
import { plainTiff } from '../support/pictures';
import { expect, skipWithout, test } from './app';
import { colours, drag, dropFile, onScreen, openBoard, poseAsGpu, settled, surfaceOf } from './board';

test('draws straight and in place at zoom 1e8, far from the origin, through a portal, and after losing WebGL', async ({
  app,
  page,
}) => {
  skipWithout('oscsend');
  await page.addInitScript(poseAsGpu);
  await app.start();
  await app.open([mapping(osc('/unused'), [])]);
  await openBoard(app, [
    item('wedge', 0, 0, {
      kind: 'line',
      form: 'closed',
      points: [-1, -1, 1, 1, -1, 1],
      color: 'none',
      fill: '#ff0000',
    }),
    item('far', 1e12, 0, square(1e6, '#0000ff')),
    item('portal', 500, -100, { kind: 'portal', width: 200, height: 200, x: 1e12, y: 0, zoom: 1e-4 }),
  ]);
  const moveTo = async (...view: number[]) => {
    await app.scratch.run('oscsend', ['127.0.0.1', app.oscPort, '/boards/move-to', 'ddd', ...view]);
    await settled(page);
  };
  const expectColours = (points: number[][], expected: string[]) =>
    expect.poll(() => onScreen(page, ...points)).toEqual(expected);

  await moveTo(0.7, 0.7, 1e8);
  const along = [-200, -67, 0, 133, 200];
  await expectColours(
    along.flatMap((at) => [
      [at - 2, at + 1],
      [at + 2, at - 1],
    ]),
    along.flatMap(() => ['#f00', '#fff']),
  );
  await moveTo(1e12, 0, 1e-4);
  const corners = [
    [2, 2],
    [97, 97],
    [-3, 50],
    [102, 50],
  ];
  await expectColours(corners, ['#00f', '#00f', '#fff', '#fff']);
  await moveTo(600, 0, 1);
  const inPortal = [
    [2, 2],
    [80, 80],
    [-3, 50],
  ];
  await expectColours(inPortal, ['#00f', '#00f', '#fff']);

  await surfaceOf(page)
    .locator('canvas')
    .first()
    .evaluate(async (canvas: HTMLCanvasElement) => {
      const extension = canvas.getContext('webgl2')!.getExtension('WEBGL_lose_context')!;
      await new Promise(
        (lost) => (canvas.addEventListener('webglcontextlost', () => setTimeout(lost)), extension.loseContext()),
      );
      await new Promise((back) => (canvas.addEventListener('webglcontextrestored', back), extension.restoreContext()));
    });
  await expectColours(inPortal, ['#00f', '#00f', '#fff']);
});

test('sketches by mouse and keys, keeps it across a reload, and exports what the screen shows', async ({
  app,
  page,
}) => {
  await app.start();
  await app.button('New board').click();
  await settled(page);
  await app.button('Rectangle').click();
  await app.button('Fill: #ffd9d9').click();
  await drag(page, [-200, -100], [-50, 0]);
  await page.keyboard.press('Enter');
  await page.keyboard.type('Idea');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('status').filter({ hasText: 'Rectangle, Idea selected' })).toBeAttached();
  await page.keyboard.press('d');
  await app.type(page.getByLabel('Pen width'), 12);
  await drag(page, [0, 95], [100, 95], [195, 95]);

  const points = [
    [-185, -85],
    [100, 95],
    [100, -50],
    [-190, 50],
  ];
  const expected = ['#fdd', '#112', '#fff', '#fff'];
  expect(await onScreen(page, ...points)).toEqual(expected);
  const svg = await app.download(() => app.command('Export as SVG'));
  expect([await colours(page, svg, 'image/svg+xml', points), svg.includes('>Idea</text>')]).toEqual([expected, true]);
  const png = await app.download(() => app.command('Export as PNG'));
  expect(
    await colours(
      page,
      png,
      'image/png',
      points.map((point) => point.map((part) => 2 * part)),
    ),
  ).toEqual(expected);

  await page.reload();
  expect(await onScreen(page, ...points)).toEqual(expected);
  for (const key of ['Shift+N', 'Shift+ArrowUp', 'Shift+ArrowUp', 'Escape']) await page.keyboard.press(key);
  expect(await onScreen(page, [100, 95], [100, 75])).toEqual(['#fff', '#112']);
});

test('takes a dropped picture under the pointer, runs none of its code, and names a broken one [CNV-8]', async ({
  app,
  page,
}) => {
  await app.start();
  await app.button('New board').click();
  await settled(page);
  const drop = (name: string, type: string, content: string | Uint8Array, x = 100) =>
    dropFile(page, name, type, content, [x, 0]);
  await drop(
    'a.svg',
    'image/svg+xml',
    '<svg xmlns="http://www.w3.org/2000/svg" width="80" height="80" onload="throw 1"><path d="M0 0H80V80H0" fill="lime"/></svg>',
  );
  await expect.poll(() => onScreen(page, [100, 0], [50, 0])).toEqual(['#0f0', '#fff']);
  await drop('b.png', 'image/png', 'no picture');
  await expect(page.getByText('b.png: It is no picture that this browser can read.')).toBeVisible();
  await drop('c.tif', 'image/tiff', plainTiff(40, [255, 0, 255]), -100);
  await expect.poll(() => onScreen(page, [-100, 0], [-135, 0])).toEqual(['#f0f', '#fff']);
  await drop('d.tif', 'image/tiff', plainTiff(2, [], 60_000));
  await expect(page.getByText('d.tif: A picture may have 100 million pixels.')).toBeVisible();
  await drop('e.pdf', 'application/pdf', '%PDF-1.7 and no more');
  await expect(page.getByText('e.pdf: It is a damaged PDF file: its end is missing')).toBeVisible();
});

test('presents the tour a million times deep, by a pedal [CNV-7]', async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.start();
  await app.open([mapping(osc('/pedal'), { kind: 'command', command: '/boards/next-frame' })]);
  await page.evaluate(() => (location.hash = '/examples/tour'));
  await app.button('Present').click();
  for (let slide = 2; slide <= 5; slide++) {
    await app.sendOsc('/pedal f 1', '/pedal f 0');
    await expect(page.getByText(`${slide} / 5`)).toBeVisible();
  }
  await page.keyboard.press('Escape');
  await expect(page.getByTestId('zoom')).toHaveText(/^\d,\d00,000×$/);
});

test('asks before it opens a board again whose loading never ended', async ({ app, page }) => {
  await app.start();
  await app.button('New board').click();
  await settled(page);
  // What a tab leaves behind if it is killed while loading.
  await page.evaluate(async () => {
    const request = indexedDB.open((await indexedDB.databases()).find(({ name }) => name!.includes('tactus'))!.name!);
    await new Promise((opened) => (request.onsuccess = opened));
    const transaction = request.result.transaction('local', 'readwrite');
    transaction.objectStore('local').put(true, `boards.opening.${location.hash.split('/')[2]}`);
    await new Promise((stored) => (transaction.oncomplete = stored));
  });
  await page.reload();
  await app.button('Open it anyway').click();
  await settled(page);
});
