import { variable, widget, wire } from '../support/surfaces';
import { expect, test } from './app';
import { drag, onScreen, openSurface } from './surface';

test('plays a fader with the mouse', async ({ app, page }) => {
  await app.start();
  await openSurface(app, widget('Vol', 'fader', [350, 200, 100, 200]), variable('Vol', 'x', { wires: [wire('osc')] }));
  const before = await onScreen(page, [0, 0]);
  await drag(page, [0, 50], [0, -300]);
  await expect.poll(() => app.peer.lines().at(-1)).toBe('/Vol/x f 1');
  await expect.poll(() => onScreen(page, [0, 0])).not.toEqual(before);
});
