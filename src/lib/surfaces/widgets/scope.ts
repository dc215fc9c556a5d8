import { field } from '../../base/fields';
import { clamp } from '../../base/numbers';
import { text } from '../../base/text';
import { heightOf, widthOf } from '../../canvas/geometry';
import { joinPaths } from '../../canvas/outline';
import { FRAME_SECONDS } from '../kit/envelope';
import { labelField, transparentField } from '../kit/fields';
import { nameBox } from '../kit/grid';
import { label, valueText } from '../kit/labels';
import { bodyOf, cap, disc, glow, inset, roundBox, stroked, well } from '../kit/parts';
import { tonesOf } from '../kit/tones';
import { numberOf } from '../values';
import { widgetKind } from './kind';

/** The trace goes to every screen whenever it moves, so it is kept short: a longer time base takes fewer samples a second. */
const MAX_SAMPLES = 180;
const MAX_SECONDS = 3600;
/** A sample is a whole number up to this. */
const FULL = 1000;

/** From the oldest. */
export interface Trace {
  readonly xs: readonly number[];
  readonly ys: readonly number[];
}

export const scopeWidget = widgetKind({
  kind: 'signalScope',
  label: text('Scope', 'Oszilloskop'),
  help: text(
    'Traces a value over time, or against another.',
    'Zeichnet einen Wert über die Zeit oder gegen einen anderen auf.',
  ),
  fields: {
    mode: field.choice(text('Traces y', 'Zeichnet y'), 'time', {
      time: text('Over time', 'Über die Zeit'),
      xy: text('Against x', 'Gegen x'),
    }),
    low: field.number(text('From', 'Von'), 0, { half: true }),
    high: field.number(text('To', 'Bis'), 1, { half: true }),
    label: labelField,
    transparent: transparentField,
  },
  size: { width: 240, height: 140 },
  variables: {
    x: { label: text('x', 'x'), initial: 0, role: 'parameter' },
    y: { label: text('y', 'y'), initial: 0, role: 'parameter' },
    timebase: { label: text('Time base in seconds', 'Zeitbasis in Sekunden'), initial: 2, role: 'parameter' },
  },
  look(seen, { theme, measure }) {
    const { mode, transparent, label: isNamed } = seen.values;
    const [tones, body] = [tonesOf(theme, seen.color), bodyOf(seen)];
    const room = inset(body, 6, 0.1);
    const across = (share: number): number => room.minX + share * widthOf(room);
    const up = (share: number): number => room.maxY - share * heightOf(room);
    const { xs, ys } = (seen.passing.trace as Trace | undefined) ?? { xs: [0, 0], ys: [0, 0] };
    const points = ys.flatMap((y, at) => [
      across(mode === 'xy' ? (xs[at] ?? 0) / FULL : at / (ys.length - 1)),
      up(y / FULL),
    ]);
    const rules = [0.25, 0.5, 0.75].flatMap((share) => [
      { points: [across(share), body.minY, across(share), body.maxY] },
      { points: [body.minX, up(share), body.maxX, up(share)] },
    ]);
    return [
      ...(transparent ? [] : [well(roundBox(body), tones), stroked(joinPaths(rules), tones.off)]),
      glow({ points }, tones, 0.8, 2.5),
      stroked({ points }, tones.on, 1.75),
      ...cap(disc({ x: points.at(-2)!, y: points.at(-1)! }, Math.min(3, heightOf(room) / 10)), tones),
      ...(isNamed
        ? label(
            seen.name,
            { ...nameBox(seen), minX: 8, minY: 5 },
            { color: tones.ink, size: 11, align: 'left' },
            measure,
          )
        : []),
    ];
  },
  access: (seen) => [{ role: 'status', valueText: valueText(seen.get('y'), 3) }],
  behave(object) {
    let trace: Trace = { xs: [], ys: [] };
    let waited = 0;

    function sample(variable: string): number {
      const { low, high } = object.values;
      return Math.round(FULL * clamp((numberOf(object.get(variable)) - low) / (high - low) || 0, 0, 1));
    }

    function timing(): { readonly count: number; readonly every: number } {
      const frames = clamp(numberOf(object.get('timebase')) || 0, FRAME_SECONDS, MAX_SECONDS) / FRAME_SECONDS;
      const every = Math.ceil(frames / MAX_SAMPLES);
      return { count: Math.round(frames / every) + 1, every };
    }

    function extend(): void {
      const { count } = timing();
      const longer = (old: readonly number[], next: number): number[] =>
        [...new Array<number>(Math.max(0, count - 1 - old.length)).fill(old[0] ?? next), ...old, next].slice(-count);
      trace = {
        xs: object.values.mode === 'xy' ? longer(trace.xs, sample('x')) : [],
        ys: longer(trace.ys, sample('y')),
      };
      object.show({ trace });
    }

    const isFlat = (): boolean => {
      const [x, y] = [sample('x'), sample('y')];
      return trace.xs.every((each) => each === x) && trace.ys.every((each) => each === y);
    };
    const follow = (): void => {
      if (!isFlat()) object.wake();
    };

    return {
      configure() {
        extend();
        follow();
      },
      changed: follow,
      frame() {
        waited = (waited + 1) % timing().every;
        if (waited === 0) extend();
        return !isFlat();
      },
    };
  },
});
