import { field } from '../../base/fields';
import { clamp } from '../../base/numbers';
import { text } from '../../base/text';
import { distance, type Point } from '../../canvas/geometry';
import { labelField, transparentField } from '../kit/fields';
import { bodyOf, cap, disc, inset, roundBox, stroked } from '../kit/parts';
import { noteTouch, TOUCHED_VARIABLES } from '../kit/pressed';
import { tonesOf } from '../kit/tones';
import { LABELS, output, touchFields } from '../motion/fields';
import { ground, line, marksOf, nameTag, scale, shownAt } from '../motion/looks';
import type { Limits } from '../motion/physics';
import { pointIn } from '../motion/plane';
import { pixelsOf } from '../motion/taps';
import { numberOf } from '../values';
import { sliderAccess } from './access';
import { type Finger, widgetKind } from './kind';

const AXES = ['x', 'y'] as const;
/** In pixels a ms. A faster finger gains no more from acceleration. */
const MAX_PACE = 3;
/** Moves that arrive together were still made one after another. */
const LEAST_MS = 4;
const DOT_GAP = 28;
const MAX_DOTS = 24;
const FAR = 1e9;

function limitsOf({ boundaries }: { readonly boundaries: readonly number[] }, axis: number): Limits {
  const ends = boundaries.slice(2 * axis, 2 * axis + 2).map((end) => clamp(end, -FAR, FAR));
  return [Math.min(...ends), Math.max(...ends)];
}

export const gestureWidget = widgetKind({
  kind: 'gesture',
  label: text('Trackpad', 'Trackpad'),
  help: text('Follows moves, pinches and turns.', 'Folgt Bewegungen, Spreizen und Drehen.'),
  fields: {
    label: labelField,
    transparent: transparentField,
    speed: field.number(text('Speed', 'Geschwindigkeit'), 1, { min: 0, max: 2, half: true }),
    acceleration: field.number(text('Acceleration', 'Beschleunigung'), 0, { min: 0, max: 1, half: true }),
    perAxis: field.flag(text('Each side spans its whole axis', 'Jede Seite umfasst ihre ganze Achse'), false),
    constrained: field.flag(text('Stays within boundaries', 'Bleibt in Grenzen'), false),
    boundaries: field.numbers(text('Least and greatest x, then y', 'Kleinstes und größtes x, dann y'), [0, 1, 0, 1], {
      group: 4,
      minGroups: 1,
      maxGroups: 1,
      shown: ({ constrained }) => constrained === true,
    }),
    ...touchFields,
  },
  preset: { constrained: true, acceleration: 0.3, label: true },
  size: { width: 320, height: 220 },
  variables: {
    x: { ...output(LABELS.across), isUnbounded: () => true },
    y: { ...output(LABELS.up), isUnbounded: () => true },
    pan: {
      ...output(text('Move in this frame, and its start', 'Bewegung in diesem Frame und ihr Anfang'), [0, 0, 0, 0]),
      isFleeting: () => true,
      isUnbounded: () => true,
    },
    pinch: {
      ...output(text('Spread of two fingers', 'Spreizung zweier Finger'), 1),
      isFleeting: () => true,
      isUnbounded: () => true,
    },
    angle: {
      ...output(text('Angle of two fingers, and its centre', 'Winkel zweier Finger und seine Mitte'), [0, 0, 0]),
      isFleeting: () => true,
      isUnbounded: () => true,
    },
    ...TOUCHED_VARIABLES,
  },
  look(seen, { theme, measure }) {
    const [tones, body, { transparent }] = [tonesOf(theme, seen.color), bodyOf(seen), seen.values];
    const [court, places] = [inset(body, 12), (seen.passing.fingers as Point[] | undefined) ?? []];
    const tips = places.map((place) => pointIn(court, place));
    const [xs, ys] = [seen.width, seen.height].map((side) =>
      marksOf(0, Math.min(MAX_DOTS, Math.round(side / DOT_GAP)), side),
    );
    const dots = transparent ? [] : xs!.flatMap((x) => ys!.map((y) => disc(pointIn(body, { x, y }), 0.6)));
    return [
      ...ground(roundBox(body), tones, { transparent, outline: !transparent }),
      ...scale(dots, tones),
      ...nameTag(seen, inset(body, 4), tones, measure),
      ...(tips.length > 1 ? [stroked(line(...tips), tones.half, 2)] : []),
      ...tips.flatMap((tip) => cap(disc(tip, 10), tones, true)),
    ];
  },
  access: (seen) =>
    AXES.map((name, axis) => {
      const value = numberOf(seen.get(name));
      const [min, max] = seen.values.constrained ? limitsOf(seen.values, axis) : [value - 0.5, value + 0.5];
      return sliderAccess(seen, name, { name: text(name, name), min, max });
    }),
  behave(object) {
    /** Since the last frame, y down. */
    let moved = [0, 0];
    let start = [0, 0];
    /** The first two fingers, the one nearer the middle first, and how far apart they came down. */
    let pair: { readonly ids: readonly string[]; readonly span: number } | undefined;
    const spanOf = (a: Point, b: Point): number => Math.max(1, distance(pixelsOf(object, a), pixelsOf(object, b)));

    function track(finger: Finger, before: Finger): void {
      const { values, width, height } = object;
      const pace =
        distance(pixelsOf(object, finger), pixelsOf(object, before)) / Math.max(LEAST_MS, finger.time - before.time);
      const gain = values.speed * (1 + values.acceleration * Math.min(MAX_PACE, pace));
      const limits = AXES.map((_, axis): Limits => (values.constrained ? limitsOf(values, axis) : [-FAR, FAR]));
      const spans = limits.map(([low, high]) => (values.constrained ? high - low : 1));
      AXES.forEach((name, axis) => {
        const unit = values.perAxis
          ? spans[axis]!
          : (Math.max(...spans) * [width, height][axis]!) / Math.max(width, height);
        const by = gain * unit * (finger[name] - before[name]);
        object.set(name, clamp((numberOf(object.get(name)) || 0) + (by || 0), ...limits[axis]!));
      });
      moved = [moved[0]! + finger.x - before.x, moved[1]! + before.y - finger.y];
      object.wake();
    }

    function twist(): void {
      const [centre, other] = pair!.ids.map((id) => object.fingers.get(id)!) as [Finger, Finger];
      const { x, y } = pixelsOf(object, { x: other.x - centre.x, y: other.y - centre.y });
      object.set('pinch', spanOf(centre, other) / pair!.span);
      object.set('angle', [Math.atan2(y, x), centre.x, centre.y]);
    }

    const showFingers = (): void =>
      object.show({
        fingers: [...object.fingers.values()].slice(0, 2).map(({ x, y }) => ({ x: shownAt(x), y: shownAt(y) })),
      });

    function regroup(): void {
      const [first, second] = object.fingers.values();
      noteTouch(object);
      showFingers();
      if (pair?.ids.every((id) => object.fingers.has(id))) return;
      pair = undefined;
      object.set('pinch', 1);
      if (first && !second) {
        start = [first.x, 1 - first.y];
        object.set('pan', [0, 0, ...start]);
      }
      if (!first || !second) return;
      const middle = { x: 0.5, y: 0.5 };
      const ids = [first, second].sort((a, b) => spanOf(a, middle) - spanOf(b, middle)).map(({ id }) => id);
      pair = { ids, span: spanOf(first, second) };
      twist();
    }

    return {
      press: regroup,
      lift: regroup,
      move(finger, before) {
        if (pair) twist();
        else track(finger, before);
        showFingers();
      },
      frame() {
        const isMoving = moved.some(Boolean);
        object.set('pan', [...moved, ...start]);
        moved = [0, 0];
        return isMoving;
      },
    };
  },
});
