import { type AnyValues, field } from '../../base/fields';
import { joinTexts, text } from '../../base/text';
import { keysField, oneKeyField } from '../../engine/system/fields';
import { clicking, moving } from '../../engine/system/mouse-common';
import { parseKey, parseKeystrokes } from '../../protocols/keystrokes';
import { itemsOf, numberOf, type Value } from '../values';
import { actingFields, targetField, type Wire, wireKind } from './kind';
import { pressing } from './risks';

/** In the order of Lemur's menu. */
const ACTIONS = {
  key: text('Raw key', 'Einzelne Taste'),
  combo: text('Key combo', 'Tastenkombination'),
  xy: text('Mouse XY', 'Maus XY'),
  x: text('Mouse X', 'Maus X'),
  y: text('Mouse Y', 'Maus Y'),
  left: text('Left button', 'Linke Maustaste'),
  right: text('Right button', 'Rechte Maustaste'),
};
/** What a change of 1 moves the pointer by, where it moves by changes. */
const PIXELS_PER_UNIT = 1000;

const does =
  (...actions: string[]) =>
  ({ action }: AnyValues): boolean =>
    actions.includes(action as string);
const moves = does('xy', 'x', 'y');
const [across, up] = [does('xy', 'x'), does('xy', 'y')].map((shown) => ({ half: true, shown }));
const isOn = (value: Value): boolean => itemsOf(value).some((item) => item !== 0);

export const keysWire = wireKind({
  kind: 'keys',
  label: text('Keys and mouse', 'Tasten und Maus'),
  help: text(
    'Presses keys or works the mouse of the computer, through the bridge.',
    'Drückt über die Bridge Tasten des Computers oder bedient seine Maus.',
  ),
  through: 'keysTarget',
  acts: true,
  fields: {
    ...actingFields(),
    target: targetField(undefined, 0),
    action: field.choice(text('Action', 'Aktion'), 'key', ACTIONS),
    key: { ...oneKeyField({ shown: does('key') }), default: 'Space' },
    keys: keysField('Ctrl(Z)', { shown: does('combo') }),
    relative: field.flag(text('Like a trackpad', 'Wie ein Trackpad'), false, {
      shown: moves,
      help: text(
        'A change moves the pointer from where it is. Otherwise 0 to 1 spans the desktop, from its bottom left.',
        'Eine Änderung bewegt den Zeiger von seiner Stelle aus. Sonst reicht 0 bis 1 über den Desktop, von links unten.',
      ),
    }),
    lowX: field.number(text('X from', 'X von'), 0, across),
    highX: field.number(text('X to', 'X bis'), 1, across),
    lowY: field.number(text('Y from', 'Y von'), 0, up),
    highY: field.number(text('Y to', 'Y bis'), 1, up),
  },
  summary: ({ action, key, keys }) =>
    joinTexts([ACTIONS[action], ...(action === 'key' ? [key] : action === 'combo' ? [keys] : [])]),
  risk: (values) =>
    moves(values)
      ? moving()
      : does('left', 'right')(values)
        ? clicking()
        : pressing(values[values.action === 'key' ? 'key' : 'keys']),
  isButton: (values) => !moves(values),

  connect(values, connection): Wire {
    const { action, trigger } = values;
    const { sender, variable, targets } = connection;
    if (action === 'combo') {
      const [steps, risk] = [parseKeystrokes(values.keys), pressing(values.keys)];
      return {
        isSpread: false,
        // A button's release is a change too, and must not play the keys again.
        send: (value) =>
          trigger === 'any' && !isOn(value)
            ? undefined
            : connection.toTargets((target) => sender.keystrokes(target, risk, steps)),
      };
    }

    if (action === 'key' || action === 'left' || action === 'right') {
      const [key, risk] = [action === 'key' ? parseKey(values.key) : '', pressing(values.key)];
      const set = (target: number, isDown: boolean): ReturnType<Wire['send']> =>
        action === 'key' ? sender.key(target, risk, key, isDown) : sender.button(target, action, isDown);
      // With any other trigger, nothing would ever let go.
      const holds = trigger === 'any' || trigger === 'both';
      return {
        isSpread: false,
        send(value) {
          const isDown = !holds || isOn(value);
          const outcome = isDown ? connection.toTargets((target) => set(target, true)) : undefined;
          if (!holds || !isDown) for (const target of targets) set(target, false);
          return outcome;
        },
      };
    }

    const pointOf = (value: Value): [number, number] => {
      // A pad has its two axes in two variables.
      const partner = variable.name === 'x' && variable.owner.variables.get('y');
      const y = action === 'y' ? numberOf(value) : partner ? numberOf(partner.value) : numberOf(value, 1);
      return [
        values.lowX + numberOf(value) * (values.highX - values.lowX),
        values.lowY + y * (values.highY - values.lowY),
      ];
    };
    let last: number[] | undefined;
    return {
      isSpread: false,
      alsoOn: action === 'xy' && variable.name === 'x' ? 'y' : undefined,
      // A finger that comes down elsewhere has not moved the pointer.
      touched: () => (last = undefined),
      send(value) {
        const [x, y] = pointOf(value);
        if (!values.relative)
          return connection.toTargets(
            (target) =>
              (action === 'y' ? undefined : sender.place(target, 'x', x)) ??
              (action === 'x' ? undefined : sender.place(target, 'y', y)),
          );
        const now = [action === 'y' ? 0 : x, action === 'x' ? 0 : -y].map((each) => Math.round(each * PIXELS_PER_UNIT));
        const [dx, dy] = now.map((each, axis) => each - (last?.[axis] ?? each));
        last = now;
        return dx || dy ? connection.toTargets((target) => sender.move(target, dx || 0, dy || 0)) : undefined;
      },
    };
  },
});
