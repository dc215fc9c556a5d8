import { type Box, heightOf, widthOf } from '../../canvas/geometry';
import { shifted } from './places';

/** Gives new boxes for those of the selection, in the order in which it was made. */
export type Arrangement = (boxes: readonly Box[]) => Box[];
type Axis = 'X' | 'Y';

const lengthOf = (of: Box, axis: Axis): number => (axis === 'X' ? widthOf(of) : heightOf(of));
const along = (of: Box, axis: Axis, by: number): Box => shifted(of, axis === 'X' ? { x: by, y: 0 } : { x: 0, y: by });

/** To the first. `share` is 0 for the left or top edge, and 1 for the other. */
export const aligned =
  (axis: Axis, share: number): Arrangement =>
  (boxes) => {
    const markOf = (of: Box): number => of[`min${axis}`] + share * lengthOf(of, axis);
    return boxes.map((each) => along(each, axis, markOf(boxes[0]!) - markOf(each)));
  };

export const matched =
  (axis: Axis): Arrangement =>
  (boxes) =>
    boxes.map((each) => ({ ...each, [`max${axis}`]: each[`min${axis}`] + lengthOf(boxes[0]!, axis) }));

/** With equal gaps between the outer two. */
export const distributed =
  (axis: Axis): Arrangement =>
  (boxes) => {
    const row = boxes.toSorted((a, b) => a[`min${axis}`] + a[`max${axis}`] - b[`min${axis}`] - b[`max${axis}`]);
    let next = row[0]![`min${axis}`];
    const filled = row.reduce((sum, each) => sum + lengthOf(each, axis), 0);
    const gap = (row.at(-1)![`max${axis}`] - next - filled) / (row.length - 1);
    const placed = new Map<Box, Box>();
    for (const each of row) {
      placed.set(each, along(each, axis, next - each[`min${axis}`]));
      next += lengthOf(each, axis) + gap;
    }
    return boxes.map((each) => placed.get(each)!);
  };
