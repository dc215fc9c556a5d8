import { field } from '../../base/fields';
import { range } from '../../base/numbers';
import { text } from '../../base/text';
import { mix } from '../../canvas/colors';
import { box, inflate } from '../../canvas/geometry';
import { Envelope, ENVELOPE_VARIABLES } from '../kit/envelope';
import { multicolorFields } from '../kit/fields';
import { cellLabelFields } from '../kit/grid';
import { label } from '../kit/labels';
import { bodyOf, disc, filled, glow, inset, roundBox, steppedLevel } from '../kit/parts';
import { inkOn, tonesOf } from '../kit/tones';
import type { LiveObject } from '../live/object';
import { itemsFor, putQuietly } from '../motion/axis';
import {
  CURSORS,
  FORCE_VARIABLES,
  frameFields,
  HOLD_VARIABLES,
  LABELS,
  marksField,
  output,
  physicField,
  PLANE_STEPS,
  planeReturnFields,
  planeStepFields,
  responseFields,
  touchFields,
  zoomField,
} from '../motion/fields';
import { ground, isHeld, tag } from '../motion/looks';
import {
  aimOnPlane,
  courtOf,
  flipFields,
  isInSight,
  nearestOf,
  outOfSight,
  placesOf,
  type Placings,
  planeAccess,
  planeAxes,
  planeScale,
  pointIn,
} from '../motion/plane';
import { Steering } from '../motion/steering';
import { type Behaviour, type Finger, widgetKind } from './kind';

const fields = {
  nbr: field.integer(text('Balls', 'Bälle'), 1, 1, 10),
  ...frameFields,
  ...cellLabelFields,
  ...multicolorFields,
  ephemere: field.flag(text('Balls appear under fingers', 'Bälle erscheinen unter den Fingern'), false),
  polyphony: field.flag(text('Lets balls fade out', 'Lässt Bälle ausklingen'), false, {
    help: text(
      'A new finger takes a dark ball if there is one, and not the first that is free.',
      'Ein neuer Finger nimmt wenn möglich einen dunklen Ball und nicht den ersten freien.',
    ),
    shown: ({ ephemere }) => ephemere === true,
  }),
  marks: marksField,
  ...flipFields,
  ...planeStepFields,
  zoom: zoomField,
  ...responseFields,
  ...planeReturnFields,
  physic: physicField,
  cursor: field.choice(text('With all balls held, a finger', 'Sind alle Bälle gehalten, gilt'), 'limited', {
    limited: text('Does nothing', 'Ein Finger tut nichts'),
    barycentric: CURSORS.barycentric,
    oldest: text('Takes the oldest ball', 'Ein Finger nimmt den ältesten Ball'),
    closest: text('Takes the closest ball', 'Ein Finger nimmt den nächsten Ball'),
  }),
  ...touchFields,
};

/** The first lies in the middle, and the others round it. */
const around =
  (wave: (angle: number) => number): Placings[number] =>
  (at, count) =>
    at === 0 ? 0.5 : Number((0.5 + 0.3 * wave((2 * Math.PI * at) / (count - 1) + 1)).toFixed(2));
const PLACINGS: Placings = [around(Math.sin), around(Math.cos)];

function behave(object: LiveObject<typeof fields>): Behaviour {
  const axes = planeAxes(object, { count: () => object.values.nbr, placings: PLACINGS });
  /** Of the balls that shine, from the oldest. */
  const envelopes = new Map<number, Envelope>();
  const isFading = (): boolean => [...envelopes.values()].some((each) => each.isMoving);
  let wasEphemeral: boolean | undefined;

  function shine(): void {
    const { nbr, ephemere } = object.values;
    const levels = itemsFor(object.get('z'), nbr);
    for (const [ball, envelope] of envelopes) {
      if (ball < nbr) levels[ball] = envelope.level;
      if (envelope.isResting || ball >= nbr) envelopes.delete(ball);
    }
    object.set('z', ephemere ? levels : levels.fill(1));
    if (isFading()) object.wake();
  }

  function choose(finger: Finger): number | undefined {
    const { nbr, ephemere, polyphony, cursor } = object.values;
    const nearest = (balls: number[]): number | undefined =>
      nearestOf(object, placesOf(object, nbr, PLACINGS), balls, finger);
    const [free, byAge] = [range(nbr).filter((ball) => !steering.isHeld(ball)), [...envelopes.keys()]];
    if (free.length === 0)
      return cursor === 'limited' ? undefined : cursor === 'oldest' ? (byAge[0] ?? 0) : nearest(range(nbr));
    if (!ephemere) return nearest(free);
    const ball = polyphony ? free.toSorted((a, b) => byAge.indexOf(a) - byAge.indexOf(b))[0]! : free[0]!;
    steering.valuesAt(finger).forEach((value, at) => axes[at]!.place(ball, value));
    return ball;
  }

  const steering: Steering = new Steering(object, {
    axes,
    choose,
    aim: (finger) => aimOnPlane(object.values, finger),
    home: () => [object.values.defaultX, object.values.defaultY],
    held(ball, isDown) {
      if (!object.values.ephemere) return;
      const envelope = envelopes.get(ball) ?? new Envelope(object, ball);
      if (isDown) envelopes.delete(ball);
      envelopes.set(ball, envelope);
      envelope[isDown ? 'press' : 'lift']();
      shine();
    },
  });

  return {
    press: (finger) => steering.press(finger),
    move: (finger, before) => steering.move(finger, before),
    lift: (finger, isMeant) => steering.lift(finger, isMeant),
    silence() {
      if (envelopes.size === 0) return;
      envelopes.clear();
      object.set('z', itemsFor(0, object.values.nbr));
    },
    frame() {
      const isMoving = steering.frame();
      for (const envelope of envelopes.values()) envelope.advance();
      if (envelopes.size > 0) shine();
      return isMoving || isFading();
    },
    configure() {
      const { nbr, ephemere } = object.values;
      steering.configure();
      if (ephemere !== wasEphemeral) {
        const levels = itemsFor(Number(!ephemere), nbr);
        envelopes.clear();
        if (wasEphemeral === undefined) putQuietly(object, 'z', levels);
        else object.set('z', levels);
      }
      wasEphemeral = ephemere;
      shine();
    },
    changed(variable) {
      steering.changed(variable);
      if (!Object.hasOwn(ENVELOPE_VARIABLES, variable) || envelopes.size === 0) return;
      for (const envelope of envelopes.values()) envelope.advance(0);
      shine();
    },
  };
}

export const multiBallWidget = widgetKind({
  kind: 'multiBall',
  label: text('Balls', 'Bälle'),
  help: text('Up to ten balls, each for a finger.', 'Bis zu zehn Bälle, jeder für einen Finger.'),
  fields,
  preset: { nbr: 3, label: 'numbers', marks: 4 },
  vectors: PLANE_STEPS,
  size: { width: 320, height: 280 },
  variables: {
    x: output(LABELS.across, [0.5]),
    y: output(LABELS.up, [0.5]),
    z: { ...output(text('Brightness', 'Helligkeit')), isFleeting: () => true },
    ...FORCE_VARIABLES,
    ...ENVELOPE_VARIABLES,
    ...HOLD_VARIABLES,
  },
  look(seen, { theme, measure }) {
    const { values } = seen;
    const [tones, body, { radius, court }] = [tonesOf(theme, seen.color), bodyOf(seen), courtOf(seen, 20)];
    const levels = itemsFor(values.ephemere ? seen.get('z') : 1, values.nbr).map(steppedLevel);
    const [isNamed, isNumbered] = ['name', 'numbers'].map((part) => values.label === part || values.label === 'both');
    const places = placesOf(seen, values.nbr, PLACINGS);
    const balls = places.flatMap((place, at) => {
      const level = levels[at]!;
      if (level === 0 || !isInSight(place)) return [];
      const own = tonesOf(theme, (values.multicolor && values.colors[at]) || seen.color);
      const [{ x, y }, isTouched] = [pointIn(court, place), isHeld(seen, at)];
      const [path, color] = [disc({ x, y }, radius), mix(own.well, isTouched ? own.bright : own.on, level)];
      const words = (values.multilabel && values.labels[at]) || (isNumbered ? String(at) : '');
      return [
        glow(path, own, level, isTouched ? 6 : 2),
        filled(path, color),
        ...label(
          words,
          inflate(box(x, y, x, y), radius * 0.85),
          { color: inkOn(color), size: radius, bold: true },
          measure,
        ),
      ];
    });
    return [
      ...ground(roundBox(body), tones, values),
      ...planeScale(seen, court, tones),
      ...tag(isNamed ? seen.name : '', inset(body, 4), 'topLeft', tones, measure),
      ...outOfSight(
        places.filter((_, at) => levels[at]! > 0),
        court,
        tones,
      ),
      ...balls,
    ];
  },
  access: (seen) => planeAccess(seen, seen.values.nbr),
  behave,
});
