import { excerpt } from '../../base/text';
import type { DisplayList } from '../../canvas/display-list';
import { boxOfSize, type Size } from '../../canvas/geometry';
import { rectangle } from '../../canvas/path';
import { estimateWidth } from '../../canvas/text-layout';

/** In points. */
const LARGEST_LABEL = 14;

/** Stands in for a picture that is not at hand: a grey box, with what it is called or else a cross. */
export function placeholderLook({ width, height }: Size, label = ''): DisplayList {
  const ground = { op: 'path', path: rectangle(boxOfSize({ width, height })), fill: '#80808014' } as const;
  const cross = { points: [0, 0, width, height, 0, height, width, 0], verbs: 'MLML' };
  const text = excerpt(label.replaceAll(/\s+/g, ' ').trim());
  if (text === '') return [ground, { op: 'path', path: cross, stroke: { color: '#80808060', width: 0 } }];
  const natural = estimateWidth(text, { family: 'sans-serif', size: 1 });
  const size = Math.min(LARGEST_LABEL, 0.6 * height, (0.9 * width) / natural);
  const place = { x: (width - size * natural) / 2, y: height / 2 + 0.3 * size, width: size * natural };
  return [ground, { op: 'text', text, font: { family: 'sans-serif', size }, color: '#707070', ...place }];
}
