import { framing } from '../../canvas/camera';
import { boxOfSize, type Point } from '../../canvas/geometry';
import { FULL_LEVEL } from '../../canvas/quality';
import type { Measure } from '../../canvas/text-layout';
import { type Frames, View } from '../../canvas/view';
import { SurfaceDrawing } from './drawing';
import type { Mirror } from './mirror';

/** A surface that fills a view and takes fingers. It needs only a mirror, and so serves the app and a tablet alike. */
export class Player {
  readonly drawing: SurfaceDrawing;
  readonly view: View;
  readonly #down = new Set<number>();
  readonly #stops: (() => unknown)[];

  constructor(
    readonly mirror: Mirror,
    frames: Frames,
    measure: Measure,
  ) {
    const drawing = (this.drawing = new SurfaceDrawing(mirror, measure));
    const view = (this.view = new View(drawing.scene, frames));
    const fit = (): void => view.moveTo(framing(boxOfSize(mirror.tree.surface), view.size.value, 1));
    const follow = (): unknown => (drawing.page.value = mirror.page.value || (mirror.tree.pages[0]?.id ?? ''));
    view.setQuality({ startLevel: FULL_LEVEL, refinementDelay: 0 });
    this.#stops = [
      view.size.watch(fit),
      mirror.tree.revision.watch(fit),
      mirror.page.watch(follow),
      () => drawing.close(),
    ];
    fit();
    follow();
  }

  /** `at` is in the view's pixels. It is sent at once. */
  touch(phase: 'down' | 'move' | 'up', finger: number, at: Point): void {
    if (phase === 'down') this.#down.add(finger);
    else if (!(phase === 'up' ? this.#down.delete(finger) : this.#down.has(finger))) return;
    this.mirror.send({ type: 'touch', phase, finger, ...this.view.toScene(at) });
  }

  liftAll(): void {
    for (const finger of [...this.#down]) this.touch('up', finger, { x: 0, y: 0 });
  }

  close(): void {
    this.liftAll();
    for (const stop of this.#stops) stop();
  }
}
