import type { Camera } from '../../canvas/camera';
import type { Box, Point, Size } from '../../canvas/geometry';

/** Of the shorter side: how far from the middle a slanted view must show the paper's edge, so that corners are in reach. */
const SLANTED_SHARE = 0.25;

/** What there is to see, in the scene's units. */
export interface Sights {
  readonly paper: Box;
  /** With the ink that lies beside the paper. */
  readonly all: Box;
  /** In pixels, round the paper. */
  readonly margin: number;
  readonly room: Point;
}

/** In pixels, along the scene's axes. */
function halfView({ angle = 0 }: Camera, { width, height }: Size): Point {
  if (Math.abs(Math.sin(angle)) < 1e-6) return { x: width / 2, y: height / 2 };
  if (Math.abs(Math.cos(angle)) < 1e-6) return { x: height / 2, y: width / 2 };
  const half = SLANTED_SHARE * Math.min(width, height);
  return { x: half, y: half };
}

/** Where the middle of a view may lie. Paper that is smaller than the view stays in its middle. */
export function reachOf({ paper, all, margin, room }: Sights, camera: Camera, size: Size): Box {
  const half = halfView(camera, size);
  const along = (axis: 'x' | 'y', min: 'minX' | 'minY', max: 'maxX' | 'maxY'): [number, number] => {
    const [inset, more] = [(half[axis] - margin) / camera.zoom, room[axis] / camera.zoom];
    const middle = (paper[min] + paper[max]) / 2;
    return [Math.min(middle, all[min] + inset) - more, Math.max(middle, all[max] - inset) + more];
  };
  const [[minX, maxX], [minY, maxY]] = [along('x', 'minX', 'maxX'), along('y', 'minY', 'maxY')];
  return { minX, minY, maxX, maxY };
}
