import { field } from '../../base/fields';
import { excerpt, text } from '../../base/text';
import { OS_KEYS } from '../../protocols/os-input';
import { targetKind } from '../kinds';

const REPEAT_DELAY_MS = 500;
const REPEAT_INTERVAL_MS = 33;
const NEVER_REPEATS = /^(Shift|Control|Alt|Meta)|Lock$/;

export const keyTarget = targetKind({
  kind: 'key',
  label: text('Key', 'Taste'),
  help: text(
    'Holds a key of the computer’s keyboard while the input is high. Keys held together combine.',
    'Hält eine Taste der Computertastatur, solange der Eingang oben ist. Gleichzeitig gehaltene Tasten wirken zusammen.',
  ),
  fields: {
    code: field.string(text('Key', 'Taste'), 'ArrowRight', {
      list: 'keys',
      check: (code) =>
        OS_KEYS.has(code)
          ? undefined
          : text(
              `"${excerpt(code)}" is not a key that can be pressed.`,
              `„${excerpt(code)}“ ist keine Taste, die sich drücken lässt.`,
            ),
    }),
  },
  primary: 'code',
  trigger: () => 'hold',
  risk: ({ code }) => ({
    category: 'keys',
    detail: code,
    label: text(`Press the key ${code}`, `Die Taste ${code} drücken`),
  }),

  compile:
    ({ code }, context) =>
    (signal) =>
      context.outputs.holdOs(signal, `key ${code}`, signal.press, () => {
        const { outputs, scheduler } = context;
        const send = (down: boolean): void => void outputs.sendOs({ action: 'key', code, down });
        send(true);
        const repeats = context.preferences.keyRepeat && !NEVER_REPEATS.test(code);
        const repeating = repeats
          ? scheduler.every(scheduler.clock.now() + REPEAT_DELAY_MS, REPEAT_INTERVAL_MS, () => send(true))
          : undefined;
        return () => {
          repeating?.cancel();
          send(false);
        };
      }),
});
