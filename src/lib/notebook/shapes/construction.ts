import type { Text } from '../../base/text';
import type { DisplayList } from '../../canvas/display-list';
import type { Point } from '../../canvas/geometry';
import type { NotebookEditor, Spot } from '../editor';
import { strokeLook } from '../looks/stroke';
import { type Stroke, strokeRecord } from '../records';
import type { Ink } from '../toolbox';
import { lastActivity } from '../tools/writing';
import { distancesAlong, flat } from './vectors';

const rounded = (value: number): number => Math.round(value * 1000) / 1000 + 0;

/** The stroke along other points, in even ink. */
export const reshaped = (stroke: Stroke, points: readonly Point[]): Stroke => ({
  ...stroke,
  points: flat(points).map(rounded),
  widths: [],
  times: [],
});

/** The times of a line that is drawn at an even pace, in ms. */
export function evenTimes(points: readonly Point[], pause: number, duration: number): number[] {
  const along = distancesAlong(points);
  const moments = along.map((each) => Math.round((10 * duration * each) / (along.at(-1) || 1)));
  return moments.map((moment, at) => (at === 0 ? Math.round(pause) : (moment - moments[at - 1]!) / 10));
}

/** A stroke that is worked out rather than written. It shows above the page until it is stored. */
export class Construction {
  readonly #blank: Stroke;

  /** `began` is on the pointers' clock. */
  constructor(
    private readonly editor: NotebookEditor,
    readonly spot: Spot,
    ink: Ink,
    private readonly began: number,
  ) {
    this.#blank = editor.make(strokeRecord, spot.layer, ink);
    editor.select([]);
  }

  show(points: readonly Point[], above: DisplayList = []): void {
    this.editor.decorate('construction', this.spot.page, [...strokeLook(reshaped(this.#blank, points)), ...above]);
  }

  cancel(): void {
    this.editor.decorate('construction', this.spot.page, undefined);
  }

  /** What has no length leaves nothing. */
  store(action: Text, points: readonly Point[], ended: number): void {
    const { editor, began } = this;
    const [stroke, activity] = [reshaped(this.#blank, points), editor.part(lastActivity)];
    this.cancel();
    if (stroke.points.every((each, at) => each === stroke.points[at % 2])) return;
    // Another tab may have deleted the layer meanwhile.
    if (!editor.contents.layer(stroke.layer)) return;
    const times = evenTimes(points, Math.max(0, began - (activity.end ?? began)), Math.max(0, ended - began));
    activity.end = ended;
    editor.edit(action, (draft) => draft.put({ ...stroke, times }));
  }
}
