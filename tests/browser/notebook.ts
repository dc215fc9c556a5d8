import { writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import type { DocRecord } from '../../src/lib/base/records';
import { tactusFormat } from '../../src/lib/files/tactus-format';
import { notebookFile } from '../../src/lib/notebook/document-kind';
import type { App } from './app';
import { settled, surfaceOf } from './board';

export { drag, dropFile, onScreen, settled, surfaceOf } from './board';

export async function openNotebook(app: App, records: readonly DocRecord[], blobs?: Map<string, Uint8Array>) {
  writeFileSync(app.scratch.path('notes.tactus'), tactusFormat.write!(notebookFile('Notes', records, blobs)));
  await app.chooseFile(app.scratch.path('notes.tactus'));
  await settled(app.page);
}

/** A real pen through these points from the middle of the view, each with its pressure. */
export async function writeWithPen(page: Page, ...points: [x: number, y: number, force: number][]) {
  const { x, y, width, height } = (await surfaceOf(page).boundingBox())!;
  const session = await page.context().newCDPSession(page);
  const send = (type: 'mousePressed' | 'mouseMoved' | 'mouseReleased', [dx, dy, force]: number[]) =>
    session.send('Input.dispatchMouseEvent', {
      type,
      x: x + width / 2 + dx!,
      y: y + height / 2 + dy!,
      pointerType: 'pen',
      force: type === 'mouseReleased' ? 0 : force!,
      button: 'left',
      buttons: type === 'mouseReleased' ? 0 : 1,
      clickCount: type === 'mouseMoved' ? 0 : 1,
    });
  for (const [at, point] of points.entries()) await send(at === 0 ? 'mousePressed' : 'mouseMoved', point);
  await send('mouseReleased', points.at(-1)!);
  await session.detach();
}
