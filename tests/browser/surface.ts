import { writeFileSync } from 'node:fs';
import type { DocRecord } from '../../src/lib/base/records';
import { createRecord } from '../../src/lib/base/record-kinds';
import { destinationRecord } from '../../src/lib/engine/network/destination';
import { oscTargetId } from '../../src/lib/surfaces/wiring/osc';
import { surfaceRecords } from '../support/surfaces';
import { type App, expect } from './app';
import { settled } from './board';

export { drag, onScreen, settled, surfaceOf } from './board';

/** Of the surface in front: whether it plays, and whether it has its OSC port. */
export const light = ({ page }: App) =>
  page
    .getByRole('navigation', { name: /^(Open surfaces|Geöffnete Oberflächen)$/ })
    .locator('[aria-current]')
    .getByRole('img');

/** Its first OSC target is the app's peer. */
export async function openSurface(app: App, ...records: DocRecord[]) {
  const target = createRecord(destinationRecord, oscTargetId(0), { port: app.peer.port });
  writeFileSync(
    app.scratch.path('surface.tactus'),
    JSON.stringify({ formatVersion: 1, kind: 'surface', title: 'Test', records: surfaceRecords(target, ...records) }),
  );
  await app.chooseFile(app.scratch.path('surface.tactus'));
  await expect(light(app)).toHaveAccessibleName(/^(?!Start|Opening|Öffne)./);
  await settled(app.page);
}
