import { toHex } from '../../base/hex';
import { Problem, text, type Text } from '../../base/text';
import { CLOCK, dataLength, SYSEX, SYSEX_END } from './messages';

export const MAX_SYSEX_BYTES = 1 << 20;
const UNDEFINED_STATUSES = new Set([0xf4, 0xf9, 0xfd]);

const faults = {
  stray: (byte: string) =>
    text(`MIDI byte ${byte} belongs to no message.`, `Das MIDI-Byte ${byte} gehört zu keiner Nachricht.`),
  cutOff: (bytes: string) =>
    text(`The MIDI message ${bytes} is incomplete.`, `Die MIDI-Nachricht ${bytes} ist unvollständig.`),
  unterminated: text('A SysEx message has no closing F7.', 'Einer SysEx-Nachricht fehlt das abschließende F7.'),
  tooLong: text(
    'A SysEx message is longer than the limit of 1 MiB.',
    'Eine SysEx-Nachricht überschreitet die Grenze von 1 MiB.',
  ),
};

/** Cuts a MIDI byte stream into whole messages, however it is split into packets. */
export class MidiStream {
  /** The message so far, status first. */
  #pending: number[] = [];
  #runningStatus = 0;
  #skippingSysex = false;

  constructor(
    private readonly onMessage: (bytes: Uint8Array) => void,
    private readonly onFault: (fault: Text) => void,
  ) {}

  push(chunk: Uint8Array): void {
    for (let index = 0; index < chunk.length; index++) {
      const byte = chunk[index]!;
      if (byte < 0x80) this.#data(byte);
      else if (byte < CLOCK) this.#status(byte);
      // Real-time bytes may fall inside any message and leave it alone.
      else if (!UNDEFINED_STATUSES.has(byte)) this.onMessage(Uint8Array.of(byte));
    }
  }

  /** Reports and drops a message that was left unfinished. */
  end(): void {
    const pending = this.#pending;
    if (pending.length === 0) return;
    this.#pending = [];
    this.onFault(pending[0] === SYSEX ? faults.unterminated : faults.cutOff(toHex(Uint8Array.from(pending))));
  }

  #status(byte: number): void {
    const wasSkipping = this.#skippingSysex;
    this.#skippingSysex = false;
    this.#runningStatus = byte < SYSEX ? byte : 0;
    if (byte === SYSEX_END && this.#pending[0] === SYSEX) {
      this.#pending.push(byte);
      return this.#finish();
    }
    this.end();
    if (byte === SYSEX_END || UNDEFINED_STATUSES.has(byte)) {
      if (!wasSkipping) this.onFault(faults.stray(toHex(Uint8Array.of(byte))));
      return;
    }
    this.#pending.push(byte);
    if (byte !== SYSEX && dataLength(byte) === 0) this.#finish();
  }

  #data(byte: number): void {
    if (this.#skippingSysex) return;
    const pending = this.#pending;
    if (pending.length === 0) {
      if (this.#runningStatus === 0) return this.onFault(faults.stray(toHex(Uint8Array.of(byte))));
      pending.push(this.#runningStatus);
    }
    pending.push(byte);
    if (pending[0] !== SYSEX) {
      if (pending.length > dataLength(pending[0]!)) this.#finish();
    } else if (pending.length >= MAX_SYSEX_BYTES) {
      this.#pending = [];
      this.#skippingSysex = true;
      this.onFault(faults.tooLong);
    }
  }

  #finish(): void {
    const bytes = new Uint8Array(this.#pending);
    this.#pending = [];
    this.onMessage(bytes);
  }
}

function isOneChannelMessage(bytes: Uint8Array): boolean {
  const status = bytes[0]!;
  return (
    status >= 0x80 && status < SYSEX && bytes.length === 1 + dataLength(status) && (bytes[1]! | (bytes[2] ?? 0)) < 0x80
  );
}

/** Splits bytes that should be whole messages, and throws if they are not. */
export function splitMessages(bytes: Uint8Array): Uint8Array[] {
  if (isOneChannelMessage(bytes)) return [bytes];
  const messages: Uint8Array[] = [];
  const stream = new MidiStream(
    (message) => messages.push(message),
    (fault) => {
      throw new Problem(fault);
    },
  );
  stream.push(bytes);
  stream.end();
  return messages;
}
