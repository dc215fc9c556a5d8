import { Problem, text } from '../../base/text';
import { IMPLIED_VALUES, type OscMessage, type OscPacket, type OscValue, shapedMessage } from './message';

/** For bundles in bundles and arrays in arrays alike. */
export const MAX_OSC_NESTING = 32;

const [SLASH, HASH, COMMA] = [0x2f, 0x23, 0x2c];
const BUNDLE_HEADER_BYTES = 16;
const MAX_REMEMBERED_LENGTH = 128;
const REMEMBERED_NAMES = 1 << 14;

const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
const scratch = new DataView(new ArrayBuffer(8));
/** Addresses and tags come again and again. Finding one by its hash costs less than making it, and than hashing it again in a Map. */
const names = new Array<string>(REMEMBERED_NAMES).fill('');

function isSpelledBy(name: string, bytes: Uint8Array, start: number, length: number): boolean {
  if (name.length !== length) return false;
  for (let index = 0; index < length; index++) if (name.charCodeAt(index) !== bytes[start + index]) return false;
  return true;
}

/** Reads one packet, and never past `end`. */
class Reader {
  constructor(
    private readonly bytes: Uint8Array,
    private at: number,
    private readonly end: number,
  ) {}

  packet(depth: number): OscPacket {
    const first = this.at < this.end ? this.bytes[this.at] : undefined;
    if (first === SLASH) return this.#message();
    const start = this.at;
    if (first !== HASH || this.end - start < BUNDLE_HEADER_BYTES || this.#string() !== '#bundle') {
      throw this.#fault(
        'it starts with neither an address nor #bundle',
        'es beginnt weder mit einer Adresse noch mit #bundle',
        start,
      );
    }
    if (depth >= MAX_OSC_NESTING) throw this.#tooDeep();
    const timeTag = this.#wide().getBigUint64(0);
    const elements: OscPacket[] = [];
    while (this.at < this.end) {
      // Some senders overstate the last element's size. If it is really cut off, reading it will tell.
      const length = Math.min(this.#int(), this.end - this.at);
      const from = this.#skip(length);
      elements.push(new Reader(this.bytes, from, from + length).packet(depth + 1));
    }
    return { timeTag, elements };
  }

  #message(): OscMessage {
    const address = this.#name();
    // Senders from before OSC 1.0 leave the tags out.
    if (this.at >= this.end) return { address, types: '', args: [] };
    if (this.bytes[this.at] !== COMMA)
      throw this.#fault('the type tags do not start with a comma', 'die Typen beginnen nicht mit einem Komma');
    const tags = this.#name(1);
    const args: OscValue[] = [];
    let depth = 0;
    for (let index = 0; index < tags.length && depth >= 0; index++) {
      const tag = tags[index]!;
      if (tag === ']') depth--;
      else if (tag !== '[') args.push(this.#value(tag));
      else if (++depth > MAX_OSC_NESTING) throw this.#tooDeep();
    }
    if (depth !== 0) throw this.#fault('the array brackets do not pair up', 'die Array-Klammern passen nicht zusammen');
    return args.length === tags.length ? { address, types: tags, args } : shapedMessage(address, tags, args);
  }

  #value(tag: string): OscValue {
    switch (tag) {
      case 'f':
        scratch.setInt32(0, this.#int());
        return scratch.getFloat32(0);
      case 'i':
        return this.#int();
      case 's':
      case 'S':
        return this.#string();
      case 'd':
        return this.#wide().getFloat64(0);
      case 'h':
        return this.#wide().getBigInt64(0);
      case 't':
        return this.#wide().getBigUint64(0);
      case 'c':
        return String.fromCharCode(this.#int() & 0xffff);
      case 'b':
        return this.#copy(this.#int());
      case 'm':
      case 'r':
        return this.#copy(4);
    }
    if (tag in IMPLIED_VALUES) return IMPLIED_VALUES[tag]!;
    throw this.#fault(`the type tag ${JSON.stringify(tag)} is unknown`, `der Typ ${JSON.stringify(tag)} ist unbekannt`);
  }

  /** Moves past `length` bytes and their padding, and returns where they start. Missing padding at the very end is forgiven. */
  #skip(length: number): number {
    const start = this.at;
    if (length < 0 || start + length > this.end)
      throw this.#fault('it ends before its content does', 'es endet vor seinem Inhalt');
    this.at += (length + 3) & ~3;
    return start;
  }

  #int(): number {
    const { bytes } = this;
    const at = this.#skip(4);
    return (bytes[at]! << 24) | (bytes[at + 1]! << 16) | (bytes[at + 2]! << 8) | bytes[at + 3]!;
  }

  #wide(): DataView {
    scratch.setInt32(0, this.#int());
    scratch.setInt32(4, this.#int());
    return scratch;
  }

  /** A real copy: the packet's buffer is reused, and Node's `slice` would share it. */
  #copy(length: number): Uint8Array {
    const start = this.#skip(length);
    return new Uint8Array(this.bytes.subarray(start, start + length));
  }

  #string(): string {
    let stop = this.at;
    while (stop < this.end && this.bytes[stop] !== 0) stop++;
    return utf8.decode(this.bytes.subarray(this.#skip(stop + 1 - this.at), stop));
  }

  /** A string, less its first `omit` bytes, that is likely to come again. */
  #name(omit = 0): string {
    const { bytes, end } = this;
    const start = this.at + omit;
    let [stop, hash, bits] = [start, 0, 0];
    for (; stop < end && bytes[stop] !== 0; stop++) {
      hash = Math.imul(hash ^ bytes[stop]!, 0x01000193);
      bits |= bytes[stop]!;
    }
    this.#skip(stop + 1 - this.at);
    const slot = (hash ^ (hash >>> 15)) & (REMEMBERED_NAMES - 1);
    if (bits < 0x80 && isSpelledBy(names[slot]!, bytes, start, stop - start)) return names[slot]!;
    const name = utf8.decode(bytes.subarray(start, stop));
    if (name.length <= MAX_REMEMBERED_LENGTH) names[slot] = name;
    return name;
  }

  #tooDeep(): Problem {
    return this.#fault(
      `it is nested more than ${MAX_OSC_NESTING} deep`,
      `es ist tiefer als ${MAX_OSC_NESTING} verschachtelt`,
    );
  }

  #fault(en: string, de: string, at = this.at): Problem {
    return new Problem(text(`At byte ${at}, ${en}.`, `Bei Byte ${at}: ${de}.`));
  }
}

/** Throws a `Problem` that names the byte where a malformed packet went wrong. */
export function decodePacket(bytes: Uint8Array): OscPacket {
  return new Reader(bytes, 0, bytes.length).packet(0);
}
