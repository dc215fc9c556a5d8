import { Problem, text } from '../../base/text';

/** OSC 1.0 puts a length before each packet on a stream; OSC 1.1 wraps it in SLIP (RFC 1055). */
export type Framing = 'length' | 'slip';

export const MAX_PACKET_BYTES = 1 << 20;

const END = 0xc0;
const ESCAPE = 0xdb;
const ESCAPED_END = 0xdc;
const ESCAPED_ESCAPE = 0xdd;
const PREFIX_BYTES = 4;

const tooLong = text(
  'An OSC packet over TCP is longer than the limit of 1 MiB.',
  'Ein OSC-Paket über TCP überschreitet die Grenze von 1 MiB.',
);
const notOsc = text(
  'A TCP peer sent something other than OSC.',
  'Eine TCP-Gegenstelle hat etwas anderes als OSC gesendet.',
);

export function frame(packet: Uint8Array, framing: Framing): Uint8Array {
  if (framing === 'length') {
    const framed = new Uint8Array(PREFIX_BYTES + packet.length);
    new DataView(framed.buffer).setUint32(0, packet.length);
    framed.set(packet, PREFIX_BYTES);
    return framed;
  }
  const framed = [END];
  for (const byte of packet) {
    if (byte === END) framed.push(ESCAPE, ESCAPED_END);
    else if (byte === ESCAPE) framed.push(ESCAPE, ESCAPED_ESCAPE);
    else framed.push(byte);
  }
  framed.push(END);
  return Uint8Array.from(framed);
}

/** Anything else is refused, so that a web page cannot smuggle packets in the body of an HTTP request. */
function detect(firstByte: number): Framing {
  if (firstByte === 0) return 'length';
  if (firstByte === END || '/#'.includes(String.fromCharCode(firstByte))) return 'slip';
  throw new Problem(notOsc);
}

/** Finds the packets in one TCP stream, in whichever framing its first byte shows. Throws when it cannot go on. */
export class Deframer {
  #framing: Framing | undefined;
  #bytes: number[] = [];
  #escaped = false;
  /** The length of the packet being read, once its prefix is complete. */
  #expected: number | undefined;

  constructor(private readonly onPacket: (packet: Uint8Array) => void) {}

  push(chunk: Uint8Array): void {
    for (const byte of chunk) {
      this.#framing ??= detect(byte);
      if (this.#framing === 'slip') this.#slip(byte);
      else this.#prefixed(byte);
    }
  }

  #slip(byte: number): void {
    if (byte === END) return this.#finish();
    const wasEscaped = this.#escaped;
    this.#escaped = byte === ESCAPE;
    if (this.#escaped) return;
    if (wasEscaped) this.#bytes.push(byte === ESCAPED_END ? END : ESCAPE);
    else this.#bytes.push(byte);
    if (this.#bytes.length > MAX_PACKET_BYTES) throw new Problem(tooLong);
  }

  #prefixed(byte: number): void {
    this.#bytes.push(byte);
    if (this.#expected === undefined && this.#bytes.length === PREFIX_BYTES) {
      this.#expected = this.#bytes.splice(0).reduce((length, part) => length * 256 + part);
      if (this.#expected > MAX_PACKET_BYTES) throw new Problem(tooLong);
    }
    if (this.#bytes.length === this.#expected) this.#finish();
  }

  #finish(): void {
    const bytes = this.#bytes;
    this.#bytes = [];
    this.#expected = undefined;
    this.#escaped = false;
    if (bytes.length > 0) this.onPacket(new Uint8Array(bytes));
  }
}
