import { field } from '../../base/fields';
import { range } from '../../base/numbers';
import { text } from '../../base/text';
import { centreOf, inflate } from '../../canvas/geometry';
import { joinPaths } from '../../canvas/outline';
import { label } from '../kit/labels';
import { bodyOf, cap, disc, shorterSide, squareIn, stroked } from '../kit/parts';
import { noteTouch, TOUCHED_VARIABLES } from '../kit/pressed';
import { tonesOf } from '../kit/tones';
import { onDial, spoke, turnBetween, turnOf, turnOfDirection, withinTurn } from '../motion/dial';
import { directionField, frameFields, LABELS, output, responseFields, touchFields } from '../motion/fields';
import { ground } from '../motion/looks';
import { numberOf } from '../values';
import { sliderAccess } from './access';
import { widgetKind } from './kind';

const MAX_RIDGES = 36;
/** Of one move. Each is a message. */
const MAX_STEPS_AT_ONCE = 24;

export const encoderWidget = widgetKind({
  kind: 'encoder',
  label: text('Encoder', 'Endlosregler'),
  help: text(
    'A wheel that tells each step and its direction.',
    'Ein Rad, das jeden Schritt und seine Richtung meldet.',
  ),
  fields: {
    ...frameFields,
    steps: field.integer(text('Steps in a turn', 'Schritte pro Umdrehung'), 24, 1, 360),
    direction: directionField(text('At 0, it points', 'Bei 0 zeigt er')),
    ...responseFields,
    response: { ...responseFields.response, default: 'relative' as typeof responseFields.response.default },
    ...touchFields,
  },
  size: { width: 128, height: 128 },
  variables: {
    x: output(LABELS.position),
    y: {
      ...output(text('The last step was clockwise', 'Der letzte Schritt ging im Uhrzeigersinn')),
      isFleeting: () => true,
    },
    count: { ...output(text('Count of steps', 'Zahl der Schritte')), midiTop: () => undefined },
    ...TOUCHED_VARIABLES,
  },
  look(seen, { theme, measure }) {
    const { values } = seen;
    const [tones, square] = [tonesOf(theme, seen.color), squareIn(bodyOf(seen))];
    const [centre, radius, ridges] = [centreOf(square), shorterSide(square) / 2, Math.min(MAX_RIDGES, values.steps)];
    const turn = turnOfDirection(values.direction) + (withinTurn(numberOf(seen.get('x'))) || 0);
    const rim = range(ridges).map((at) => spoke(centre, radius * 0.8, radius * 0.92, turn + at / ridges));
    return [
      ...ground(disc(centre, radius), tones, values),
      stroked(joinPaths(rim), tones.half, Math.max(1, radius * 0.04)),
      { ...stroked(disc(centre, radius * 0.72), tones.edge), fill: values.transparent ? undefined : tones.off },
      ...cap(disc(onDial(centre, radius * 0.52, turn), radius * 0.11), tones, numberOf(seen.get('z')) > 0),
      ...label(values.label ? seen.name : '', inflate(square, -radius * 0.62), { color: tones.ink, size: 12 }, measure),
    ];
  },
  access(seen) {
    const [step, value] = [1 / seen.values.steps, numberOf(seen.get('x'))];
    const slider = sliderAccess(seen, 'x', { min: value - step, max: value + step, step });
    return [{ ...slider, range: { ...slider.range!, valueWith: withinTurn } }];
  },
  behave(object) {
    /** In steps: what has been turned and not yet told. */
    let owed = 0;
    /** Where it stood when that was last worked out. */
    let known = 0;
    let isReceived = false;
    const position = (): number => withinTurn(numberOf(object.get('x'))) || 0;

    /** One at a time, so that each is a change of its own. */
    function step(): void {
      const sign = Math.sign(Math.trunc(owed * (1 + 1e-6)));
      if (sign === 0) return;
      owed -= sign;
      object.set('y', Number(sign > 0));
      object.set('count', (numberOf(object.get('count')) || 0) + sign);
    }

    function turnBy(turns: number): void {
      owed = Math.max(-MAX_STEPS_AT_ONCE, Math.min(MAX_STEPS_AT_ONCE, owed + turns * object.values.steps));
      step();
    }

    const isLeading = (id: string): boolean => object.fingers.keys().next().value === id;
    const pointTo = (turn: number): void => object.set('x', (known = withinTurn(turn)));

    return {
      press(finger) {
        const { response, direction } = object.values;
        noteTouch(object);
        if (isLeading(finger.id) && response === 'absolute')
          pointTo(turnOf(object, finger) - turnOfDirection(direction));
      },
      move(finger, before) {
        if (!isLeading(finger.id)) return;
        const { response, sensitivity } = object.values;
        const turns = turnBetween(object, before, finger) * (response === 'relative' ? sensitivity : 1);
        pointTo(position() + turns);
        turnBy(turns);
      },
      lift: () => noteTouch(object),
      configure: () => void (known = position()),
      given: (variable, value) => void (isReceived = variable === 'x' && numberOf(value) !== numberOf(object.get('x'))),
      changed(variable) {
        if (variable === 'count') step();
        if (variable !== 'x') return;
        // Keys turn it by setting x. What it receives only shows.
        const turns = position() - known;
        if (turns !== 0 && !isReceived) turnBy(turns - Math.round(turns));
        [known, isReceived] = [position(), false];
      },
    };
  },
});
