import { field } from '../../base/fields';
import { range } from '../../base/numbers';
import { text } from '../../base/text';
import { about, type Box, compose, heightOf, rotation, scaling, translation, widthOf } from '../../canvas/geometry';
import { ellipse, hullOf, type Path, polygon, transformPath } from '../../canvas/path';
import { roundBox } from './parts';

export const shapeField = field.choice(text('Shape', 'Form'), 'rectangle', {
  rectangle: text('Rectangle', 'Rechteck'),
  circle: text('Circle', 'Kreis'),
  triangle: text('Triangle', 'Dreieck'),
  diamond: text('Diamond', 'Raute'),
  pentagon: text('Pentagon', 'Fünfeck'),
  hexagon: text('Hexagon', 'Sechseck'),
});
export type Shape = typeof shapeField.default;

const CORNERS = { triangle: 3, diamond: 4, pentagon: 5, hexagon: 6 };

/** From the unit square, turned in it, to a box. */
export function placed(path: Path, within: Box, quarterTurns = 0): Path {
  const turn = about({ x: 0.5, y: 0.5 }, rotation((quarterTurns * Math.PI) / 2));
  return transformPath(
    compose(translation(within.minX, within.minY), scaling(widthOf(within), heightOf(within)), turn),
    path,
  );
}

/** It fills its box. Unturned, a polygon points up. */
export function shapePath(shape: Shape, within: Box, quarterTurns = 0, radius?: number): Path {
  if (shape === 'rectangle') return roundBox(within, radius);
  if (shape === 'circle') return ellipse(within);
  const angles = range(CORNERS[shape]).map((at) => (2 * Math.PI * at) / CORNERS[shape]);
  const points = angles.flatMap((angle) => [Math.sin(angle), -Math.cos(angle)]);
  const hull = hullOf(points)!;
  const toUnit = compose(scaling(1 / widthOf(hull), 1 / heightOf(hull)), translation(-hull.minX, -hull.minY));
  return placed(transformPath(toUnit, polygon(points)), within, quarterTurns);
}
