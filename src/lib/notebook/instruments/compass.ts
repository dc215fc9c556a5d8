import { range } from '../../base/numbers';
import { text } from '../../base/text';
import type { Op } from '../../canvas/display-list';
import { distance, type Point } from '../../canvas/geometry';
import type { Measure } from '../../canvas/text-layout';
import { arc, DEGREE, heading, ORIGIN, polar, TURN, wrapped } from '../shapes/vectors';
import { body, dial, disc, label, pivot, type Tick, tickLength, ticks, TINTS } from './engraving';
import { alongAxis, CM, EDGE, type Instrument, type Rule } from './instrument';

// Its size is its radius.

/** An arc that lacks no more than this is meant to be a circle. */
const CLOSING = 2 * DEGREE;

/** Over all the angles that the pointer has passed. Filled, an arc becomes a sector. */
function alongRim(radius: number, start: Point, fills: boolean): Rule {
  const first = heading(ORIGIN, start);
  let [now, from, to] = [first, first, first];
  return {
    mayFill: true,
    follow(point) {
      now += wrapped(heading(ORIGIN, point) - now);
      [from, to] = [Math.min(from, now), Math.max(to, now)];
      const sweep = to - from >= TURN - CLOSING ? TURN : to - from;
      const [begin, way] = first - from > to - first ? [to, -sweep] : [from, sweep];
      const rim = arc(ORIGIN, { x: radius * CM, y: radius * CM }, begin, way).map(({ x, y }) => ({
        x: x / CM,
        y: y / CM,
      }));
      return { points: fills && sweep > 0 && sweep < TURN ? [ORIGIN, ...rim, ORIGIN] : rim, angle: sweep / DEGREE };
    },
  };
}

/** Counted anticlockwise. A small wheel has room for fewer marks. */
function angleScale(radius: number, measure: Measure): Op[] {
  const step = radius >= 2.5 ? 1 : radius >= 1 ? 5 : 10;
  const numbered = radius >= 4 ? 10 : 30;
  const depth = Math.min(1, radius / 2);
  const marks = range(360 / step).map((each) => each * step);
  const band: Op = {
    op: 'path',
    path: disc(ORIGIN, radius - 0.54),
    stroke: { color: TINTS.band, width: 0.36 * CM },
  };
  const numbers = marks
    .filter((each) => each > 0 && each % numbered === 0)
    .map((each) =>
      label(measure, String(each), polar(-each * DEGREE, radius - 0.54), 6, TINTS.angle, (90 - each) * DEGREE),
    );
  return [
    ...(radius >= 1.5 ? [band, ...numbers] : []),
    ticks(
      marks.map((each) => [polar(-each * DEGREE, radius), polar(-each * DEGREE, radius - depth * tickLength(each))]),
      TINTS.angle,
    ),
  ];
}

function lengthScale(radius: number, measure: Measure): Op[] {
  const marks = range(Math.floor(10 * radius + 1e-6), 1);
  const spokes = [1, 2, 3].map((quarter): Tick => {
    const angle = (quarter * TURN) / 4;
    return [polar(angle, 0.09), polar(angle, Math.min(0.7, radius / 3))];
  });
  return [
    ticks(spokes, TINTS.parallel, 0.3),
    ticks(
      [
        [ORIGIN, { x: radius, y: 0 }],
        ...marks.map((mm): Tick => [
          { x: mm / 10, y: 0 },
          { x: mm / 10, y: 0.7 * tickLength(mm) },
        ]),
      ],
      TINTS.length,
    ),
    ...marks
      .filter((mm) => mm % 10 === 0 && mm / 10 < radius - 0.8)
      .map((mm) => label(measure, String(mm / 10), { x: mm / 10, y: 0.42 }, 7, TINTS.length)),
  ];
}

export const compass: Instrument = {
  label: text('Compass', 'Zirkel'),
  sizeLabel: text('Radius in cm', 'Radius in cm'),
  size: { least: 0.5, usual: 3, most: 15 },
  covers: (radius, point) => distance(ORIGIN, point) <= radius,
  ruleAt(radius, start, fills) {
    const [depth, reach] = [radius - distance(ORIGIN, start), Math.min(EDGE.inside, radius / 3)];
    if (depth < -EDGE.outside) return undefined;
    if (depth <= reach) return alongRim(radius, start, fills);
    return start.x >= -EDGE.outside && Math.abs(start.y) <= reach ? alongAxis(0, radius) : undefined;
  },
  look: (radius, degrees, measure) => [
    body(disc(ORIGIN, radius)),
    ...angleScale(radius, measure),
    ...lengthScale(radius, measure),
    ...(radius >= 2.5 ? dial(measure, degrees, { x: 0, y: -radius / 2 + 0.1 }) : []),
    ...pivot(),
  ],
};
