import { variable, widget, wire } from '../support/surfaces';
import { expect, test } from './app';
import { onScreen, openSurface, surfaceOf } from './surface';

test('plays a button on a tab, and a menu that opens over pads [LEM-12] [LEM-13] [LEM-19] [LEM-20]', async ({
  app,
  page,
}) => {
  const sends = (owner: string, name = 'x') => variable(owner, name, { wires: [wire('osc')] });
  await app.start();
  await openSurface(
    app,
    widget('Pads', 'pads', [20, 250, 760, 330], { column: 2, label: 'numbers' }, { color: '#ffb347' }),
    widget('Box', 'container', [20, 20, 760, 220], { meta: true }),
    ...['Mix', 'Effects'].map((name, order) => widget(name, 'tab', [0, 40, 1, 1], {}, { parent: 'Box', order })),
    widget(
      'Mute',
      'customButton',
      [20, 20, 200, 140],
      { label_off: 'Mute', label_on: 'Muted' },
      { parent: 'Effects', color: '#00ff00' },
    ),
    widget('Reverb', 'menu', [500, 120, 200, 50], { content: ['Hall', 'Room', 'Plate'] }, { parent: 'Effects' }),
    sends('Pads'),
    sends('Mute'),
    sends('Reverb', 'selection'),
  );
  const view = (await surfaceOf(page).boundingBox())!;
  const zoom = Math.min(view.width / 800, view.height / 600);
  const fromMiddle = (x: number, y: number): [number, number] => [(x - 400) * zoom, (y - 300) * zoom];
  const click = async (x: number, y: number) => {
    const [across, down] = fromMiddle(x, y);
    await page.mouse.click(view.x + view.width / 2 + across, view.y + view.height / 2 + down);
  };

  // The surface shows before its engine has started.
  await expect(async () => {
    await click(600, 40);
    expect(await onScreen(page, fromMiddle(700, 40))).toEqual(['#5af']);
  }).toPass();
  await click(70, 100);
  await click(600, 200);
  await expect.poll(() => onScreen(page, fromMiddle(70, 100), fromMiddle(690, 252))).toEqual(['#0f0', '#5af']);
  await click(600, 340);
  await click(600, 340);
  await app.expectOsc(['/Box/Mute/x f 1', '/Box/Reverb/selection f 2', '/Pads/x ff 0 1', '/Pads/x ff 0 0']);
});
