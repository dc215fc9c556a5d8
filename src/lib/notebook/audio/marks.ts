import { memoWeak } from '../../base/memo';
import { displayBounds, type Op } from '../../canvas/display-list';
import {
  type Box,
  box,
  heightOf,
  inflate,
  intersects,
  multiply,
  transformBox,
  translation,
  union,
} from '../../canvas/geometry';
import { ellipse, polygon, rectangle } from '../../canvas/path';
import type { NotebookEditor } from '../editor';
import { matrixOf, objectLook } from '../looks';
import { pagesInSight } from '../pdf/in-sight';
import type { PageObject } from '../records';
import { isRecording } from './recordings';

/** Objects that were made one after the other, close together. `bounds` is in the scene. */
export interface Passage {
  readonly first: PageObject;
  bounds: Box;
}

/** In points: the gap that still joins two objects, the height at which a line of writing ends, and the rim of a mark. */
const [GAP, LINE, RIM] = [18, 45, 3];
const BADGE = 5.5;
const [WASH, SOLID] = ['#ffb34738', '#9a5200'];

export const hasSound = ({ contents }: NotebookEditor, { recording }: PageObject): boolean =>
  isRecording(contents.get(recording));

/** A part of each editor. In the object's own units. */
const measuring = ({ drawing }: NotebookEditor): ((object: PageObject) => Box | undefined) =>
  memoWeak((object: PageObject) => displayBounds(objectLook(object, drawing.measure)));

export function passagesInSight(editor: NotebookEditor): Passage[] {
  const { contents, drawing } = editor;
  const passages: Passage[] = [];
  for (const object of pagesInSight(editor).flatMap(({ id }) => contents.objectsOn(id))) {
    const own = hasSound(editor, object) && !drawing.hidden.value.has(object.layer) && editor.part(measuring)(object);
    if (!own) continue;
    const { x, y } = drawing.cornerOf(contents.pageOf(object)!.id);
    const bounds = inflate(transformBox(multiply(translation(x, y), matrixOf(object)), own), RIM);
    const last = passages.at(-1);
    const joined = union(last?.bounds, bounds)!;
    const isNear = last?.first.recording === object.recording && intersects(inflate(last.bounds, GAP), bounds);
    if (isNear && heightOf(joined) <= Math.max(LINE, heightOf(last.bounds))) last.bounds = joined;
    else passages.push({ first: object, bounds });
  }
  return passages;
}

/** With the badge at its corner. */
export const reachOf = ({ bounds }: Passage): Box => inflate(bounds, BADGE);

export function passageLook({ bounds }: Passage): Op[] {
  const { minX: x, minY: y } = bounds;
  return [
    { op: 'path', path: rectangle(bounds, 4), fill: WASH, stroke: { color: `${SOLID}66`, width: 0 } },
    { op: 'path', path: ellipse(inflate(box(x, y, x, y), BADGE)), fill: SOLID },
    { op: 'path', path: polygon([x - 1.8, y - 2.8, x + 3, y, x - 1.8, y + 2.8]), fill: '#ffffff' },
  ];
}
