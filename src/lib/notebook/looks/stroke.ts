import { hexOf } from '../../canvas/colors';
import { hexColorOf } from '../../canvas/css-color';
import type { DisplayList } from '../../canvas/display-list';
import type { Stroke } from '../records';

/** Of 255. */
const HIGHLIGHTER_ALPHA = 0.47 * 255;
const WHITEOUT = '#ffffff';

/** A colour with another alpha, from 0 to 255. */
const thinned = (color: string, alpha: number): string => color.slice(0, 7) + hexOf([alpha]).slice(1);

/** In the page's units. */
export function strokeLook({ tool, color, width, cap, dash, fill, points, widths }: Stroke): DisplayList {
  const ink = tool === 'eraser' ? WHITEOUT : hexColorOf(color);
  const isDot = points.every((each, at) => each === points[at % 2]);
  const path = { points: isDot ? points.slice(0, 2) : points };
  const varies = tool !== 'highlighter' && widths.length > 0;
  const widest = (varies && widths.reduce((most, each) => Math.max(most, each), 0)) || width;
  const isDashed = !isDot && widest > 0 && dash.some((each) => each > 0) && dash.every((each) => each >= 0);
  const stroke = {
    color: tool === 'highlighter' ? thinned(ink, fill < 0 ? HIGHLIGHTER_ALPHA : fill) : ink,
    width: widest,
    cap: isDot && cap === 'butt' ? 'square' : cap,
    dash: isDashed ? dash.map((each) => each / widest) : undefined,
  } as const;
  const inside = fill >= 0 && points.length > 4 ? thinned(ink, fill) : undefined;
  if (tool === 'highlighter') return [{ op: 'path', path, stroke, fill: inside, blend: 'multiply' }];
  const segmentWidths = varies && !isDot && widest > 0 ? widths.map((each) => Math.max(0, each) / widest) : undefined;
  return [{ op: 'path', path, stroke, fill: inside, segmentWidths }];
}
