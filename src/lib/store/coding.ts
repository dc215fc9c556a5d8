import * as Y from 'yjs';
import { isObject } from '../base/records';

/** The tags of values in an update that are known here. Yjs deals with the rare others. */
const [NULL, INTEGER, FLOAT_32, FLOAT_64, FALSE, TRUE, STRING, OBJECT, ARRAY] = [
  126, 125, 124, 123, 121, 120, 119, 118, 117,
];
/** In bytes. For longer text the browser's decoder is worth its call. */
const SHORT = 32;
const RECENT = 4096;

/** Short ASCII strings, by a hash of their bytes. Field names and kinds come again in every record. */
const recent = new Array<string>(RECENT).fill('');

/**
 * Reads what Yjs's own decoder reads, several times as fast: that makes a `DataView` for each fraction, and calls the
 * browser for each field name.
 */
export class Decoder extends Y.UpdateDecoderV1 {
  readonly #bytes = this.restDecoder.arr;
  readonly #view = new DataView(this.#bytes.buffer, this.#bytes.byteOffset, this.#bytes.length);

  override readAny(): unknown {
    const place = this.restDecoder;
    switch (this.#bytes[place.pos++]) {
      case NULL:
        return null;
      case FALSE:
        return false;
      case TRUE:
        return true;
      case INTEGER: {
        // Six bits, the sign, and whether more follows.
        const first = this.#view.getUint8(place.pos++);
        const size = (first & 63) + (first & 128 ? 64 * this.readLen() : 0);
        return first & 64 ? -size : size;
      }
      case FLOAT_32:
        return this.#view.getFloat32((place.pos += 4) - 4);
      case FLOAT_64:
        return this.#view.getFloat64((place.pos += 8) - 8);
      case STRING:
        return this.readString();
      case OBJECT: {
        const object: Record<string, unknown> = {};
        for (let left = this.readLen(); left > 0; left--) object[this.readString()] = this.readAny();
        return object;
      }
      case ARRAY: {
        const list = new Array<unknown>(this.readLen());
        for (let at = 0; at < list.length; at++) {
          // Ink is long lists of fractions, and a call would make an object of each.
          if (this.#bytes[place.pos] === FLOAT_64) list[at] = this.#view.getFloat64((place.pos += 9) - 8);
          else list[at] = this.readAny();
        }
        return list;
      }
      default:
        place.pos--;
        return super.readAny();
    }
  }

  override readString(): string {
    const [bytes, place] = [this.#bytes, this.restDecoder];
    const length = this.#view.getUint8(place.pos);
    const start = place.pos + 1;
    if (length > SHORT || start + length > bytes.length) return super.readString();
    let hash = length;
    for (let at = start; at < start + length; at++) {
      if (bytes[at]! > 127) return super.readString();
      hash = (Math.imul(hash, 31) + bytes[at]!) | 0;
    }
    place.pos = start + length;
    const known = recent[hash & (RECENT - 1)]!;
    let same = 0;
    while (same < known.length && known.charCodeAt(same) === bytes[start + same]) same++;
    if (same === length && known.length === length) return known;
    const codes = new Array<number>(length);
    for (let at = 0; at < length; at++) codes[at] = bytes[start + at]!;
    return (recent[hash & (RECENT - 1)] = String.fromCharCode(...codes));
  }
}

/** Writes what Yjs's own encoder writes, without a call to the browser for each field name. */
export class Encoder extends Y.UpdateEncoderV1 {
  override writeAny(value: unknown): void {
    if (typeof value === 'string') {
      this.writeInfo(STRING);
      this.writeString(value);
    } else if (Array.isArray(value)) {
      this.writeInfo(ARRAY);
      this.writeLen(value.length);
      for (const each of value) this.writeAny(each);
    } else if (isObject(value) && !(value instanceof Uint8Array)) {
      const names = Object.keys(value);
      this.writeInfo(OBJECT);
      this.writeLen(names.length);
      for (const name of names) {
        this.writeString(name);
        this.writeAny(value[name]);
      }
    } else super.writeAny(value);
  }

  override writeString(words: string): void {
    if (words.length > SHORT) return super.writeString(words);
    for (let at = 0; at < words.length; at++) if (words.charCodeAt(at) > 127) return super.writeString(words);
    this.writeLen(words.length);
    for (let at = 0; at < words.length; at++) this.writeInfo(words.charCodeAt(at));
  }
}
