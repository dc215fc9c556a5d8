import { field, type StringField } from '../../base/fields';
import { fromHex } from '../../base/hex';
import { clamp } from '../../base/numbers';
import { text, type Text, verbatim } from '../../base/text';
import { BEND, dataLength, midiMessage, PROGRAM, SONG_POSITION, SYSEX } from '../../protocols/midi/messages';

/** The messages that a surface can send and listen for, with their status bytes. */
export const MIDI_STATUS = {
  noteOff: 0x80,
  noteOn: 0x90,
  keyPressure: 0xa0,
  controlChange: 0xb0,
  programChange: 0xc0,
  channelPressure: 0xd0,
  pitchBend: 0xe0,
  sysex: 0xf0,
  songPosition: 0xf2,
  songSelect: 0xf3,
  busSelect: 0xf5,
  tuneRequest: 0xf6,
  tick: 0xf8,
  start: 0xfa,
  continue: 0xfb,
  stop: 0xfc,
  activeSensing: 0xfe,
  reset: 0xff,
};
export type MidiType = keyof typeof MIDI_STATUS;

export const MIDI_TYPES: Readonly<Record<MidiType, Text>> = {
  noteOff: verbatim('Note Off'),
  noteOn: verbatim('Note On'),
  keyPressure: verbatim('Key Pressure'),
  controlChange: verbatim('Control Change'),
  programChange: verbatim('Program Change'),
  channelPressure: verbatim('Channel Pressure'),
  pitchBend: verbatim('Pitch Bend'),
  sysex: verbatim('SysEx'),
  songPosition: verbatim('Song Position'),
  songSelect: verbatim('Song Select'),
  busSelect: verbatim('Bus Select'),
  tuneRequest: verbatim('Tune Request'),
  tick: verbatim('Tick'),
  start: verbatim('Start'),
  continue: verbatim('Continue'),
  stop: verbatim('Stop'),
  activeSensing: verbatim('Active Sensing'),
  reset: verbatim('Reset'),
};

export const midiTypeOf = (status: number): MidiType | undefined =>
  (Object.keys(MIDI_STATUS) as MidiType[]).find(
    (type) => MIDI_STATUS[type] === (status < SYSEX ? status & 0xf0 : status),
  );

/** What a type of message has room for. */
export interface MidiShape {
  readonly status: number;
  readonly hasChannel: boolean;
  /** A note or a controller. */
  readonly hasNumber: boolean;
  /** The highest value, or 0 for a message that has none. */
  readonly top: number;
}

export function shapeOf(type: unknown): MidiShape {
  const status = MIDI_STATUS[type as MidiType];
  const top = status === BEND || status === SONG_POSITION ? 16383 : dataLength(status) > 0 ? 127 : 0;
  return { status, hasChannel: status < SYSEX, hasNumber: status < PROGRAM, top };
}

const whole = (value: number, low: number, high: number): number => clamp(Math.round(value) || 0, low, high);

/** Each number is rounded and kept within its range. Channels count from 1. */
export function midiBytes(shape: MidiShape, channel: number, number: number, value: number): Uint8Array {
  const status = shape.status + (shape.hasChannel ? whole(channel, 1, 16) - 1 : 0);
  const data = whole(value, 0, shape.top);
  return shape.hasNumber ? midiMessage(status, whole(number, 0, 127), data) : midiMessage(status, data, data >> 7);
}

/** With or without the F0 and F7 round it. Undefined for anything but hex digits of 7-bit bytes. */
export function sysexOf(hex: string): Uint8Array | undefined {
  const data = fromHex(
    hex
      .replace(/0x|[\s,]/gi, '')
      .replace(/^f0/i, '')
      .replace(/f7$/i, ''),
  );
  return data?.every((byte) => byte < 0x80) ? Uint8Array.from([SYSEX, ...data, 0xf7]) : undefined;
}

export const sysexField: StringField = field.string(text('Bytes', 'Bytes'), 'F0 7E 7F 06 01 F7', {
  shown: ({ message }) => message === 'sysex',
  check: (hex) =>
    sysexOf(hex)
      ? undefined
      : text(
          'Write bytes from 00 to 7F in hex, between F0 and F7.',
          'Schreibe Bytes von 00 bis 7F in Hex, zwischen F0 und F7.',
        ),
});
