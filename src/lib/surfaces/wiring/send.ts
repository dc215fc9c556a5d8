import { excerpt, explain, text } from '../../base/text';
import { type Outcome, reasons } from '../../engine/reasons';
import { KEYS, usCharacter } from '../../protocols/keys';
import { parseKey } from '../../protocols/keystrokes';
import { splitMessages } from '../../protocols/midi/stream';
import { addressProblem } from '../../protocols/osc/message';
import type { LiveSurface } from '../live/surface';
import type { Item } from '../values';
import { SCRIPTED_KEYS } from './risks';
import { Sender } from './sender';
import { TARGETS } from './targets';

// What scripts send with. Each says why nothing went out, and none throws.

export { midiTargetsOf } from './targets';

/** One for each target, so that an edit to a target ends only what is held there. */
export const scriptSenders = (surface: LiveSurface): Readonly<Record<'midi' | 'keys', Sender[]>> => ({
  midi: TARGETS.map(() => new Sender(surface)),
  keys: TARGETS.map(() => new Sender(surface)),
});

const CONTROL_KEYS: Readonly<Record<number, string>> = {
  8: 'Backspace',
  9: 'Tab',
  10: 'Enter',
  13: 'Enter',
  27: 'Escape',
  32: 'Space',
  127: 'Delete',
};

/** A key by its name, such as "a" or "Enter", or by the code of the character that it types on a US keyboard. */
export function keyOf(key: Item): string {
  if (typeof key === 'string') return parseKey(key === ' ' ? 'Space' : key);
  const character = String.fromCharCode(key);
  const types = (code: string): boolean => [false, true].some((shifted) => usCharacter(code, shifted) === character);
  return CONTROL_KEYS[key] ?? [...KEYS.keys()].find(types) ?? parseKey(`#${key}`);
}

function through(surface: LiveSurface, which: 'midi' | 'keys', target: number, work: (by: Sender) => Outcome): Outcome {
  const sender = surface.part(scriptSenders)[which][target];
  const shown = excerpt(String(target));
  if (!sender) return { text: text(`there is no target ${shown}`, `es gibt kein Ziel ${shown}`), error: true };
  if (!surface.isPlaying) return reasons.paused;
  try {
    return work(sender);
  } catch (error) {
    return { text: explain(error), error: true };
  }
}

/** `bytes` may be several messages. If they are not whole ones, none is sent. */
export const sendMidi = (surface: LiveSurface, target: number, bytes: Uint8Array): Outcome =>
  through(surface, 'midi', target, (sender) =>
    splitMessages(bytes)
      .map((message) => sender.midi(target, message))
      .find(Boolean),
  );

/** Numbers go as floats. */
export function sendOsc(surface: LiveSurface, target: number, address: string, args: readonly Item[]): Outcome {
  const problem = addressProblem(address);
  if (problem) return { text: problem, error: true };
  const types = args.map((item) => (typeof item === 'number' ? 'f' : 's')).join('');
  return through(surface, 'midi', target, (sender) => sender.osc(target, { address, types, args }));
}

export const sendKey = (surface: LiveSurface, target: number, key: Item, isDown: boolean): Outcome =>
  through(surface, 'keys', target, (sender) => sender.key(target, SCRIPTED_KEYS, keyOf(key), isDown));

/** Presses the keys one after the other, such as Ctrl, Shift and "a", and lets them go again. */
export const sendKeyCombo = (surface: LiveSurface, target: number, keys: readonly Item[]): Outcome =>
  through(surface, 'keys', target, (sender) => {
    const presses = keys.map((key) => ({ key: keyOf(key), down: true }));
    const releases = presses.toReversed().map(({ key }) => ({ key, down: false }));
    return sender.keystrokes(target, SCRIPTED_KEYS, [...presses, ...releases]);
  });

/** From 0 to 1 across the desktop, from its bottom left. */
export const moveMouse = (surface: LiveSurface, target: number, x: number, y: number): Outcome =>
  through(surface, 'keys', target, (sender) => sender.place(target, 'x', x) ?? sender.place(target, 'y', y));

export const sendMouseButton = (surface: LiveSurface, target: number, isDown: boolean, isRight = false): Outcome =>
  through(surface, 'keys', target, (sender) => sender.button(target, isRight ? 'right' : 'left', isDown));

/** Ends the notes, keys and buttons that scripts hold, as when the script that would end them is edited. */
export function releaseScripted(surface: LiveSurface): void {
  for (const sender of Object.values(surface.part(scriptSenders)).flat()) sender.release();
}
