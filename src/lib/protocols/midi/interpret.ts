import type { OscMessage, OscValue } from '../osc/message';
import * as midi from './messages';

/** The address of every MIDI message that has none of its own. Its one argument is the bytes. */
export const SYSTEM_ADDRESS = '/midi/system';

const CLOCKS_PER_SIXTEENTH = 6;
const CLOCKS_PER_QUARTER = 24;
const NAMES: Readonly<Record<number, string>> = {
  [midi.NOTE_OFF]: 'note',
  [midi.NOTE_ON]: 'note',
  [midi.AFTERTOUCH]: 'aftertouch',
  [midi.PROGRAM]: 'program',
  [midi.PRESSURE]: 'pressure',
  [midi.BEND]: 'wheel',
};

const addresses = new Array<string | undefined>(0x70 << 7).fill(undefined);

function channelAddress(status: number, first: number): string {
  const type = status & 0xf0;
  const slot = ((status - 0x80) << 7) | (type === midi.CONTROL ? first : 0);
  return (addresses[slot] ??= `/midi/${NAMES[type] ?? `cc${first}`}/${(status & 0x0f) + 1}`);
}

const message = (address: string, types: string, args: OscValue[]): OscMessage => ({ address, types, args });

/** Gives MIDI messages addresses and typed arguments. One for each input, since it counts that input's clock. */
export class MidiInterpreter {
  #clocks = 0;

  read(bytes: Uint8Array): OscMessage {
    const status = bytes[0]!;
    if (status >= midi.SYSEX) return this.#system(bytes);
    const first = bytes[1]!;
    const address = channelAddress(status, first);
    switch (status & 0xf0) {
      case midi.CONTROL:
        return message(address, 'f', [bytes[2]! / midi.MAX_7_BIT]);
      case midi.AFTERTOUCH:
        return message(address, 'if', [first, bytes[2]! / midi.MAX_7_BIT]);
      case midi.PROGRAM:
        return message(address, 'i', [first + 1]);
      case midi.PRESSURE:
        return message(address, 'f', [first / midi.MAX_7_BIT]);
      case midi.BEND:
        return message(address, 'f', [midi.value14(bytes) / midi.MAX_14_BIT]);
      default:
        // A release velocity is dropped, so that a row on the velocity always falls when the key does.
        return message(address, 'ifi', midi.isNoteOn(bytes) ? [first, bytes[2]! / midi.MAX_7_BIT, 1] : [first, 0, 0]);
    }
  }

  #system(bytes: Uint8Array): OscMessage {
    switch (bytes[0]) {
      case midi.START:
        this.#clocks = 0;
        return message('/midi/clock/start', '', []);
      case midi.STOP:
        return message('/midi/clock/stop', '', []);
      case midi.CONTINUE:
        return message('/midi/clock/continue', '', []);
      case midi.SONG_POSITION:
        this.#clocks = (midi.value14(bytes) * CLOCKS_PER_SIXTEENTH) % CLOCKS_PER_QUARTER;
        return this.#position();
      case midi.CLOCK: {
        const position = this.#position();
        this.#clocks = (this.#clocks + 1) % CLOCKS_PER_QUARTER;
        return position;
      }
      default:
        return message(SYSTEM_ADDRESS, 'b', [bytes]);
    }
  }

  #position(): OscMessage {
    return message('/midi/clock/position', 'ii', [
      Math.floor(this.#clocks / CLOCKS_PER_SIXTEENTH),
      this.#clocks % CLOCKS_PER_SIXTEENTH,
    ]);
  }
}
