import { distributed as waysApart } from '../../canvas/distributing';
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
  (boxes) =>
    waysApart(boxes, axis === 'X' ? 'x' : 'y').map((way, at) => shifted(boxes[at]!, way));
