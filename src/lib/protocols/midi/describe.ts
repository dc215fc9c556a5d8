import { joinTexts, text, type Text, verbatim } from '../../base/text';
import * as midi from './messages';
import { controllerName, noteName } from './names';

export const MIDI_TYPE_NAMES: Readonly<Record<number, Text>> = {
  [midi.NOTE_OFF]: text('Note off', 'Note aus'),
  [midi.NOTE_ON]: text('Note on', 'Note an'),
  [midi.AFTERTOUCH]: text('Key pressure', 'Tastendruck'),
  [midi.CONTROL]: verbatim('CC'),
  [midi.PROGRAM]: text('Program', 'Programm'),
  [midi.PRESSURE]: text('Channel pressure', 'Kanaldruck'),
  [midi.BEND]: text('Pitch bend', 'Pitchbend'),
  [midi.SYSEX]: verbatim('SysEx'),
  [midi.TIME_CODE]: text('Time code', 'Timecode'),
  [midi.SONG_POSITION]: text('Song position', 'Songposition'),
  [midi.SONG_SELECT]: text('Song select', 'Songauswahl'),
  [midi.BUS_SELECT]: text('Bus select', 'Busauswahl'),
  [midi.TUNE_REQUEST]: text('Tune request', 'Stimmaufforderung'),
  [midi.CLOCK]: verbatim('Clock'),
  [midi.START]: verbatim('Start'),
  [midi.CONTINUE]: text('Continue', 'Fortsetzen'),
  [midi.STOP]: text('Stop', 'Stopp'),
  [midi.ACTIVE_SENSING]: text('Active sensing', 'Active Sensing'),
  [midi.RESET]: verbatim('Reset'),
};

export function channelText(channel: number | string): Text {
  return text(`ch ${channel}`, `Kanal ${channel}`);
}

function detail(type: number, bytes: Uint8Array): string {
  const [, first = 0, second = 0] = bytes;
  if (type <= midi.AFTERTOUCH) return `${noteName(first)} (${first}) = ${second}`;
  if (type === midi.CONTROL)
    return [first, controllerName(first), '=', second].filter((word) => word !== undefined).join(' ');
  if (type === midi.BEND || type === midi.SONG_POSITION) return String(midi.value14(bytes));
  if (type === midi.SYSEX) return `(${bytes.length} B)`;
  return bytes.length > 1 ? String(first) : '';
}

/** One whole message in words: "CC 7 Volume = 64 · ch 1". */
export function describeMidi(bytes: Uint8Array): Text {
  const status = bytes[0]!;
  const type = midi.isNoteOff(bytes) ? midi.NOTE_OFF : midi.typeOf(status);
  const words = joinTexts([MIDI_TYPE_NAMES[type] ?? '?', detail(type, bytes)].filter(Boolean));
  return status < midi.SYSEX ? joinTexts([words, channelText((status & 0x0f) + 1)], ' · ') : words;
}
