import type { DisplayList } from '../../canvas/display-list';
import type { Stroke } from '../records';

const HIGHLIGHTER_OPACITY = 0.47;

/** In the page's units. */
export function strokeLook({ tool, color, width, cap, dash, points, widths }: Stroke): DisplayList {
  const widest = widths.reduce((most, each) => Math.max(most, each), 0) || width;
  const line = {
    op: 'path',
    path: { points },
    stroke: { color, width: widest, cap, dash: dash.length > 0 ? dash.map((each) => each / widest) : undefined },
    widths: widths.length > 0 ? [...widths, widths.at(-1)!].map((each) => each / widest) : undefined,
  } as const;
  return tool === 'highlighter' ? [{ op: 'group', opacity: HIGHLIGHTER_OPACITY, ops: [line] }] : [line];
}
