import { clamp, range } from '../../base/numbers';
import { text } from '../../base/text';
import type { Op } from '../../canvas/display-list';
import { distance, type Point } from '../../canvas/geometry';
import { polygon } from '../../canvas/path';
import type { Measure } from '../../canvas/text-layout';
import { DEGREE, dot, heading, ORIGIN, polar } from '../shapes/vectors';
import { body, dial, inPoints, label, pivot, type Tick, tickLength, ticks, TINTS } from './engraving';
import { alongAxis, EDGE, type Instrument, type Rule } from './instrument';

// Its size is its height. The long side lies on the axis, and the right angle below the pivot.

/** In cm: the strip along the long side that its scale takes. */
const SCALE = 0.8;
const BAND = 0.45;

const protractorOf = (size: number): number => size * Math.SQRT1_2 - 0.95;
const depthInLegs = (size: number, { x, y }: Point): number => (size - Math.abs(x) - y) * Math.SQRT1_2;

/** To the pivot. Inside the protractor the angle is held, so that a short line is as true as a long one. */
function radial(size: number): Rule {
  let angle = 0;
  return {
    follow(point) {
      if (distance(ORIGIN, point) >= protractorOf(size)) angle = heading(ORIGIN, point);
      const length = Math.max(0, dot(point, polar(angle)));
      return { points: [ORIGIN, polar(angle, length)], length, angle: Math.abs(angle) / DEGREE };
    },
  };
}

function lengthScale(size: number, measure: Measure): Op[] {
  const most = Math.floor(10 * (size - 0.9) + 1e-6);
  const marks = range(2 * most + 1, -most);
  return [
    ticks(
      marks.map((mm) => [
        { x: mm / 10, y: 0 },
        { x: mm / 10, y: tickLength(mm) },
      ]),
      TINTS.length,
    ),
    ...marks
      .filter((mm) => mm % 10 === 0)
      .map((mm) => label(measure, String(Math.abs(mm / 10)), { x: mm / 10, y: 0.52 }, 7.5, TINTS.length)),
  ];
}

function angleScale(size: number, measure: Measure): Op[] {
  const radius = protractorOf(size);
  const toLeg = (angle: number, depth = 0): Point =>
    polar(angle, (size - depth * Math.SQRT2) / (Math.abs(Math.cos(angle)) + Math.sin(angle)));
  const clears = ([from, to]: Tick): boolean => Math.min(from.y, to.y) > (Math.abs(to.x) > size - 0.9 ? 0 : SCALE);
  const [degrees, tens] = [range(179, 1), range(17, 1).map((each) => 10 * each)];
  const onLegs = degrees.map((each): Tick => [toLeg(each * DEGREE), toLeg(each * DEGREE, 0.8 * tickLength(each))]);
  const onBand = degrees
    .filter((each) => size >= 6 || each % 5 === 0)
    .map((each): Tick => [polar(each * DEGREE, radius), polar(each * DEGREE, radius + 0.7 * tickLength(each))]);
  const rays = tens
    .filter((each) => each !== 90)
    .map((each): Tick => [polar(each * DEGREE, radius), toLeg(each * DEGREE)]);
  const rim = (of: number): Point[] => {
    const from = Math.asin(clamp(SCALE / of, 0, 1));
    return range(61).map((at) => polar(from + ((Math.PI - 2 * from) * at) / 60, of));
  };
  const type = clamp(1.6 * radius, 3.6, 6.5);
  const numbers = tens.flatMap((each) =>
    [
      { shown: each, at: polar(each * DEGREE, radius - BAND / 2), color: TINTS.length },
      { shown: 180 - each, at: polar(each * DEGREE, radius - BAND - 0.2), color: TINTS.angle },
    ]
      .filter(({ at, color }) => at.y > SCALE + 0.15 && (size >= 6 || color === TINTS.length))
      .map(({ shown, at, color }) => label(measure, String(shown), at, type, color, (each - 90) * DEGREE)),
  );
  return [
    { op: 'path', path: polygon(inPoints([...rim(radius), ...rim(radius - BAND).reverse()])), fill: TINTS.band },
    ticks([...onLegs, ...onBand].filter(clears), TINTS.angle),
    ticks(rays.filter(clears), TINTS.angle, 0.2),
    ...numbers,
  ];
}

function parallels(size: number, measure: Measure): Op[] {
  const radius = protractorOf(size) - BAND - 0.5;
  const levels = range(Math.max(0, Math.floor(2 * (radius - 0.3)) - 1), 2).map((each) => each / 2);
  const lines = levels.flatMap((y) =>
    [-1, 1].map((side): Tick => [
      { x: side * (Number.isInteger(y) ? 0.55 : 0.15), y },
      { x: side * Math.sqrt(radius ** 2 - y ** 2), y },
    ]),
  );
  const upright: Tick = [
    { x: 0, y: SCALE },
    { x: 0, y: radius },
  ];
  return [
    ticks([...lines, upright], TINTS.parallel, 0.3),
    ...levels
      .filter(Number.isInteger)
      .flatMap((y) => [-0.3, 0.3].map((x) => label(measure, String(y), { x, y }, 6, TINTS.parallel))),
  ];
}

export const setsquare: Instrument = {
  label: text('Setsquare', 'Geodreieck'),
  sizeLabel: text('Height in cm', 'Höhe in cm'),
  size: { least: 4.5, usual: 8, most: 15 },
  covers: (size, point) => point.y >= 0 && depthInLegs(size, point) >= 0,
  ruleAt(size, start) {
    const depth = depthInLegs(size, start);
    if (Math.min(start.y, depth) < -EDGE.outside) return undefined;
    if (start.y <= EDGE.inside) return alongAxis(-size, size);
    return depth <= EDGE.inside ? radial(size) : undefined;
  },
  look: (size, degrees, measure) => [
    body(polygon(inPoints([polar(Math.PI, size), polar(0, size), polar(Math.PI / 2, size)]))),
    ...angleScale(size, measure),
    ...parallels(size, measure),
    ...lengthScale(size, measure),
    ...dial(measure, degrees, { x: 0, y: size - 1.2 }),
    ...pivot(),
  ],
};
