import { Problem, text } from '../base/text';
import { framing } from './camera';
import { type Box, heightOf, longerSide, widthOf } from './geometry';
import type { Scene } from './scene';
import type { Viewpoint } from './sight';

/** In pixels. */
const [MARGIN, LEAST_SIDE, GREATEST_SIDE] = [16, 400, 4000];

/** A view that just holds a box: at `zoom`, unless that would make it tiny or huge. */
export function viewpointFor(scene: Scene, box: Box | undefined, zoom = 1): Viewpoint {
  if (!box) throw new Problem(text('There is nothing to export.', 'Es gibt nichts zu exportieren.'));
  const scale = Math.min(Math.max(zoom * longerSide(box), LEAST_SIDE), GREATEST_SIDE) / (longerSide(box) || 1);
  const size = {
    width: Math.ceil(widthOf(box) * scale) + 2 * MARGIN,
    height: Math.ceil(heightOf(box) * scale) + 2 * MARGIN,
  };
  return { scene, size, camera: { ...framing(box, size), zoom: scale } };
}

/** What is exported. With `only`, other items show only through portals and aliases. */
export interface Excerpt {
  readonly viewpoint: Viewpoint;
  readonly only: ReadonlySet<string> | undefined;
}
