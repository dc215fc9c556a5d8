import { framing } from '../../canvas/camera';
import type { Op } from '../../canvas/display-list';
import { box, boxOfSize, inflate, type Point } from '../../canvas/geometry';
import { ellipse } from '../../canvas/path';
import { FULL_LEVEL } from '../../canvas/quality';
import type { Measure } from '../../canvas/text-layout';
import { type Frames, View } from '../../canvas/view';
import type { PHASES } from '../protocol';
import { THEMES } from '../theme';
import { SurfaceDrawing } from './drawing';
import { Lifting } from './lifting';
import type { Mirror } from './mirror';
import { shownPage } from './paging';
import { TouchFilter } from './touch-filter';

/** In the view's pixels: it shows round a fingertip. */
const RING_RADIUS = 26;

interface Contact {
  /** In the view's pixels. */
  at: Point;
  /** In the surface's. */
  readonly start: Point;
}

/** A surface that fills a view and takes fingers. It needs only a mirror, and so serves the app and a tablet alike. */
export class Player {
  readonly drawing: SurfaceDrawing;
  readonly view: View;
  readonly filter = new TouchFilter();
  readonly #down = new Map<number, Contact>();
  readonly #stops: (() => unknown)[];

  constructor(
    readonly mirror: Mirror,
    frames: Frames,
    measure: Measure,
  ) {
    const drawing = (this.drawing = new SurfaceDrawing(mirror, measure));
    const view = (this.view = new View(drawing.scene, frames));
    const lifting = new Lifting(view, () =>
      [...this.#down.values()].flatMap(({ at, start }) => [view.toScene(at), start]),
    );
    const onState = (ids: readonly string[] | undefined): void =>
      ids
        ? lifting.changed(ids.flatMap((id) => [id, ...mirror.tree.aliasesOf(id).map((alias) => alias.id)]))
        : lifting.clear();
    const follow = (): void => {
      const [camera, before] = [framing(boxOfSize(mirror.tree.surface), view.size.value, 1), view.camera.value];
      if (camera.x !== before.x || camera.y !== before.y || camera.zoom !== before.zoom) view.moveTo(camera);
      lifting.clear();
      drawing.page.value = shownPage(mirror);
    };
    view.setQuality({ startLevel: FULL_LEVEL, refinementDelay: 0 });
    mirror.listeners.add(onState);
    this.#stops = [
      ...[view.size, mirror.tree.revision, mirror.page].map((cell) => cell.watch(follow)),
      () => mirror.listeners.delete(onState),
      () => lifting.clear(),
      () => drawing.close(),
    ];
    follow();
  }

  /** `at` is in the view's pixels. It is sent at once. */
  touch(phase: (typeof PHASES)[number], finger: number, at: Point): void {
    const { view, filter } = this;
    const [contact, place, now] = [this.#down.get(finger), view.toScene(at), view.frames.now()];
    if (phase === 'down' ? filter.rejects(at, now) : !contact) return;
    // A screen reports every finger whenever one of them moves or presses harder.
    if (phase === 'move' && at.x === contact!.at.x && at.y === contact!.at.y) return;
    if (phase === 'down') this.#down.set(finger, { at, start: place });
    else if (phase === 'move') contact!.at = at;
    else this.#down.delete(finger);
    if (phase !== 'move') filter.note(at, now);
    this.mirror.send({ type: 'touch', phase, finger, ...place });
    view.decorate(
      `finger ${finger}`,
      this.#down.has(finger) ? { units: 'screen', display: [this.#ringAt(at)] } : undefined,
    );
  }

  /** Cancels it where it last was, since a pointer that is cancelled has no place. */
  lift(finger: number): void {
    const contact = this.#down.get(finger);
    if (contact) this.touch('cancel', finger, contact.at);
  }

  liftAll(): void {
    for (const finger of [...this.#down.keys()]) this.lift(finger);
  }

  close(): void {
    this.liftAll();
    for (const stop of this.#stops) stop();
  }

  #ringAt({ x, y }: Point): Op {
    const { text } = THEMES[this.mirror.tree.surface.theme];
    const path = ellipse(inflate(box(x, y, x, y), RING_RADIUS));
    return { op: 'path', path, fill: `${text}1c`, stroke: { color: `${text}70`, width: 1.5 } };
  }
}
