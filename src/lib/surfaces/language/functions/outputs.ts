import { clamp } from '../../../base/numbers';
import { text, type Text } from '../../../base/text';
import type { Message } from '../../../engine/message';
import { isChosen } from '../../../engine/ports';
import {
  BEND,
  CONTROL,
  dataLength,
  MAX_14_BIT,
  MAX_7_BIT,
  midiMessage,
  NOTE_OFF,
  NOTE_ON,
  SYSEX,
  SYSEX_END,
} from '../../../protocols/midi/messages';
import { addressProblem } from '../../../protocols/osc/message';
import type { LiveSurface } from '../../live/surface';
import { type MidiTarget, midiTargetId, type TargetName } from '../../records';
import { itemsOf, numberOf, type Value } from '../../values';
import { NO_TARGET, TARGET_COUNT } from '../../wiring/kind';
import { oscTargetId } from '../../wiring/osc';
import type { Frame } from '../machine';
import { asNumber, finite, itemAt, itemwise, wordsOf } from '../operators';
import { type BuiltIn, builtIn } from './kind';

/** For each message. It keeps a runaway loop to a couple of thousand of them. */
const STEPS = 250;

const portsOf = (surface: LiveSurface, target: number): MidiTarget | undefined =>
  surface.tree.get(midiTargetId(target)) as MidiTarget | undefined;
export function isOnTarget(surface: LiveSurface, { origin }: Message, target: number): boolean {
  const input = portsOf(surface, target)?.input;
  return Boolean(input) && isChosen(origin, [input!]);
}
function sendMidi({ machine }: Frame, target: number, bytes: Uint8Array): void {
  const { surface } = machine;
  const output = portsOf(surface, target)?.output;
  machine.spend(STEPS);
  if (output) surface.sender.sendMidi(surface.cause, [output], bytes);
}

/** `send` gives what is wrong with its arguments, if anything. An edit sends nothing, and neither does a paused surface. */
const output = (
  usage: string,
  help: Text,
  which: TargetName,
  send: (frame: Frame, target: number, ...args: Value[]) => Text | undefined,
): BuiltIn =>
  builtIn(usage, help, (frame, given, ...args): undefined => {
    const { machine, unit } = frame;
    const target = machine.surface.objects.get(unit.piece.owner)?.target(which, Math.floor(numberOf(given)));
    if (target === undefined || target === NO_TARGET || machine.isQuiet || !machine.surface.isPlaying) return;
    const problem =
      target >= 0 && target < TARGET_COUNT
        ? send(frame, target, ...args)
        : text(
            `There is no target ${target}: they count from 0 to 7.`,
            `Es gibt kein Ziel ${target}: Sie zählen von 0 bis 7.`,
          );
    if (problem) machine.warn(frame, problem);
  });

const within = (item: Value, low: number, high: number): number => clamp(Math.round(numberOf(item)), low, high);
const statusOf = (type: number, channel: Value): number => type + within(channel, 1, 16) - 1;

/** Vectors give a message for each item. */
const channelOutput = (usage: string, help: Text, type: number): BuiltIn =>
  output(usage, help, 'midiTarget', (frame, target, ...args): undefined => {
    itemwise(args, (number, value, channel) => {
      sendMidi(
        frame,
        target,
        midiMessage(statusOf(type, channel), within(number, 0, MAX_7_BIT), within(value, 0, MAX_7_BIT)),
      );
      return 0;
    });
  });

/** Undefined unless they are whole messages, each with its status. */
function messagesIn(bytes: readonly number[]): Uint8Array[] | undefined {
  const messages: Uint8Array[] = [];
  for (let at = 0; at < bytes.length;) {
    const status = bytes[at]!;
    const end = status === SYSEX ? bytes.indexOf(SYSEX_END, at) + 1 : at + 1 + dataLength(status);
    const data = bytes.slice(at + 1, status === SYSEX ? end - 1 : end);
    const isStatus = status >= NOTE_OFF && status <= 0xff && status !== SYSEX_END;
    if (!isStatus || end <= at || end > bytes.length || data.some((byte) => byte < 0 || byte > MAX_7_BIT))
      return undefined;
    messages.push(Uint8Array.from(bytes.slice(at, end)));
    at = end;
  }
  return messages;
}

export const OUTPUTS: readonly BuiltIn[] = [
  channelOutput(
    'ctlout(target, controller, value, channel)',
    text('Sends a Control Change. Channels count from 1.', 'Sendet einen Control Change. Kanäle zählen ab 1.'),
    CONTROL,
  ),
  channelOutput(
    'noteout(target, note, velocity, channel)',
    text('Begins a note, or with velocity 0 ends it.', 'Beginnt eine Note oder beendet sie bei Anschlag 0.'),
    NOTE_ON,
  ),
  output(
    'pitchbendout(target, value, min, max, channel)',
    text(
      'Sends a Pitch Bend, with min…max as its whole range.',
      'Sendet einen Pitch Bend, mit min…max als ganzem Bereich.',
    ),
    'midiTarget',
    (frame, target, value, min, max, channel): undefined => {
      const share = finite((numberOf(value) - numberOf(min)) / (numberOf(max) - numberOf(min)));
      const bend = within(share * MAX_14_BIT, 0, MAX_14_BIT);
      sendMidi(frame, target, midiMessage(statusOf(BEND, channel), bend, bend >> 7));
    },
  ),
  output(
    'midiout(target, bytes)',
    text('Sends whole MIDI messages, such as {0xC0, 5}.', 'Sendet ganze MIDI-Nachrichten, etwa {0xC0, 5}.'),
    'midiTarget',
    (frame, target, bytes) => {
      const messages = messagesIn(itemsOf(bytes).map((item) => Math.round(asNumber(item))));
      for (const message of messages ?? []) sendMidi(frame, target, message);
      return messages
        ? undefined
        : text('These bytes are not whole MIDI messages.', 'Diese Bytes sind keine ganzen MIDI-Nachrichten.');
    },
  ),
  output(
    'oscout(target, address, args?)',
    text('Sends an OSC message. Numbers go as floats.', 'Sendet eine OSC-Nachricht. Zahlen gehen als Floats.'),
    'oscTarget',
    ({ machine }, target, given, values = []) => {
      const [address, args] = [wordsOf(itemAt(given, 0)), itemsOf(values)];
      const { surface } = machine;
      const problem = addressProblem(address);
      machine.spend(STEPS);
      args.forEach((item) => machine.paid(item));
      const types = args.map((item) => (typeof item === 'number' ? 'f' : 's')).join('');
      if (!problem) surface.sender.sendOsc(surface.cause, oscTargetId(target), { address, types, args });
      return problem;
    },
  ),
];
