import { clamp } from '../../../base/numbers';
import { text, type Text } from '../../../base/text';
import { fault, type Outcome } from '../../../engine/reasons';
import { BEND, CONTROL, MAX_14_BIT, MAX_7_BIT, midiMessage, NOTE_ON } from '../../../protocols/midi/messages';
import type { TargetName } from '../../records';
import { type Item, itemsOf, numberOf, type Value } from '../../values';
import { NO_TARGET } from '../../wiring/kind';
import { moveMouse, sendKey, sendKeyCombo, sendMidi, sendMouseButton, sendOsc } from '../../wiring/send';
import type { Frame } from '../machine';
import { finite, isTrue, itemAt, itemwise, sizeOf, wordsOf } from '../operators';
import { type BuiltIn, builtIn } from './kind';

/** For each message. It keeps a runaway loop to a thousand of them. */
const STEPS = 250;
const STEPS_PER_BYTE = 50;
const MODIFIERS = ['Ctrl', 'Alt', 'Shift'];
const noBytes = fault('a byte is a number from 0 to 255', 'ein Byte ist eine Zahl von 0 bis 255');

type Send = (frame: Frame, target: number, ...args: Value[]) => Outcome;

/** An edit sends nothing. What could not be sent is a warning, until the same statement gets through. */
const output = (usage: string, help: Text, which: TargetName, send: Send): BuiltIn =>
  builtIn(
    usage,
    help,
    (frame, given, ...args): undefined => {
      const { machine, unit } = frame;
      const target = machine.surface.objects.get(unit.piece.owner)?.target(which, Math.floor(numberOf(given)));
      if (target === undefined || target === NO_TARGET || machine.isQuiet) return;
      const outcome = send(frame, target, ...args);
      if (outcome?.error)
        machine.warn(frame, text(`Not sent: ${outcome.text.en}`, `Nicht gesendet: ${outcome.text.de}`));
      else if (unit.mishap?.from === frame.at.from) machine.units.noteMishap(unit, undefined);
    },
    STEPS,
  );

/** For one that may leave a note, a key or a button down. */
const holding =
  (send: Send): Send =>
  (frame, ...args) => {
    frame.machine.noteHolder(frame.unit);
    return send(frame, ...args);
  };

const within = (item: Value, low: number, high: number): number => clamp(Math.round(numberOf(item)), low, high);
const statusOf = (type: number, channel: Value): number => type + within(channel, 1, 16) - 1;

/** Vectors give a message for each item. */
const toChannel =
  (type: number): Send =>
  ({ machine }, target, ...args) => {
    const messages: Uint8Array[] = [];
    itemwise(args, (number, value, channel) =>
      messages.push(midiMessage(statusOf(type, channel), within(number, 0, MAX_7_BIT), within(value, 0, MAX_7_BIT))),
    );
    machine.spend(STEPS * (messages.length - 1));
    return messages.map((bytes) => sendMidi(machine.surface, target, bytes)).find(Boolean);
  };

const isByte = (item: Item): boolean => typeof item === 'number' && item >= 0 && Math.round(item) <= 0xff;

export const OUTPUTS: readonly BuiltIn[] = [
  output(
    'ctlout(target, controller, value, channel)',
    text('Sends a Control Change. Channels count from 1.', 'Sendet einen Control Change. Kanäle zählen ab 1.'),
    'midiTarget',
    toChannel(CONTROL),
  ),
  output(
    'noteout(target, note, velocity, channel)',
    text('Begins a note, or with velocity 0 ends it.', 'Beginnt eine Note oder beendet sie bei Anschlag 0.'),
    'midiTarget',
    holding(toChannel(NOTE_ON)),
  ),
  output(
    'pitchbendout(target, value, min, max, channel)',
    text(
      'Sends a Pitch Bend, with min…max as its whole range.',
      'Sendet einen Pitch Bend, mit min…max als ganzem Bereich.',
    ),
    'midiTarget',
    ({ machine }, target, value, min, max, channel) => {
      const share = finite((numberOf(value) - numberOf(min)) / (numberOf(max) - numberOf(min)));
      const bend = within(share * MAX_14_BIT, 0, MAX_14_BIT);
      return sendMidi(machine.surface, target, midiMessage(statusOf(BEND, channel), bend, bend >> 7));
    },
  ),
  output(
    'midiout(target, bytes)',
    text('Sends whole MIDI messages, such as {0xC0, 5}.', 'Sendet ganze MIDI-Nachrichten, etwa {0xC0, 5}.'),
    'midiTarget',
    holding(({ machine }, target, bytes) => {
      machine.spend(STEPS_PER_BYTE * sizeOf(bytes));
      if (!itemsOf(bytes).every(isByte)) return noBytes;
      return sendMidi(
        machine.surface,
        target,
        Uint8Array.from(itemsOf(bytes), (item) => within(item, 0, 0xff)),
      );
    }),
  ),
  output(
    'oscout(target, address, args?)',
    text('Sends an OSC message. Numbers go as floats.', 'Sendet eine OSC-Nachricht. Zahlen gehen als Floats.'),
    'oscTarget',
    ({ machine }, target, address, args = []) => {
      for (const item of itemsOf(args)) machine.paid(item);
      return sendOsc(machine.surface, target, wordsOf(itemAt(address, 0)), itemsOf(args));
    },
  ),
  output(
    'keyout(target, key, state)',
    text(
      "Holds a key, or with 0 lets it go. A key is a name such as 'Enter', or a character code.",
      "Hält eine Taste oder lässt sie bei 0 los. Eine Taste ist ein Name wie 'Enter' oder ein Zeichencode.",
    ),
    'keysTarget',
    holding(({ machine }, target, key, state) => sendKey(machine.surface, target, itemAt(key, 0), isTrue(state))),
  ),
  output(
    'keycomboout(target, ctrl, alt, shift, key)',
    text(
      'Presses a key with the modifiers that are not 0.',
      'Drückt eine Taste mit den Zusatztasten, die nicht 0 sind.',
    ),
    'keysTarget',
    ({ machine }, target, ...args) =>
      sendKeyCombo(machine.surface, target, [
        ...MODIFIERS.filter((_, at) => isTrue(args[at]!)),
        itemAt(args[MODIFIERS.length]!, 0),
      ]),
  ),
  output(
    'mousemove(target, x, y)',
    text(
      'Places the pointer. 0 to 1 spans the desktop, from its bottom left.',
      'Setzt den Zeiger. 0 bis 1 reicht über den Desktop, von links unten.',
    ),
    'keysTarget',
    ({ machine }, target, x, y) => moveMouse(machine.surface, target, numberOf(x), numberOf(y)),
  ),
  output(
    'mousebutton(target, state)',
    text('Holds the left mouse button, or with 0 lets it go.', 'Hält die linke Maustaste oder lässt sie bei 0 los.'),
    'keysTarget',
    holding(({ machine }, target, state) => sendMouseButton(machine.surface, target, isTrue(state))),
  ),
];
