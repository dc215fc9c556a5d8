import { dataLength, SYSEX } from '../protocols/midi/messages';
import { ANY_DATA, type IndexKey, midiKey } from './kinds';
import type { LiveMapping } from './live-mapping';
import type { Message } from './message';
import { reasons } from './reasons';

export interface Bucket {
  readonly mappings: LiveMapping[];
  /** How many arguments from 0 have a row in a preset that is on; -1 if the address has no row there at all. */
  covered: number;
  /** When a message with this address last came. */
  lastHeard: number;
}

const NONE: readonly LiveMapping[] = [];

/** Finds the mappings that a message can match, in order, at a cost that does not depend on how many others exist. */
export class MappingIndex {
  readonly #buckets = new Map<IndexKey, Bucket>();
  /** For MIDI, which can match by exact key, by wildcard and by address: the three merged, made on first use. */
  readonly #merged = new Map<number, readonly LiveMapping[]>();

  constructor(
    ordered: readonly LiveMapping[],
    private readonly midi: { readonly raw: boolean; readonly interpreted: boolean },
  ) {
    for (const mapping of ordered) {
      for (const key of mapping.source?.keys ?? []) {
        const bucket = this.#buckets.get(key);
        if (bucket) bucket.mappings.push(mapping);
        else this.#buckets.set(key, { mappings: [mapping], covered: -1, lastHeard: -Infinity });
      }
    }
    for (const [key, bucket] of this.#buckets)
      if (typeof key === 'string') bucket.covered = coveredArguments(bucket.mappings);
  }

  bucket(address: string): Bucket | undefined {
    return this.#buckets.get(address);
  }

  forMidi({ midi, address }: Message): readonly LiveMapping[] {
    const status = midi![0]!;
    const key = midiKey(status, status !== SYSEX && dataLength(status) > 0 ? midi![1]! : ANY_DATA);
    let found = this.#merged.get(key);
    if (!found) {
      const keys = [
        ...(this.midi.raw ? [key, midiKey(status, ANY_DATA)] : []),
        ...(this.midi.interpreted ? [address] : []),
      ];
      found = [...new Set(keys.flatMap((each) => this.#buckets.get(each)?.mappings ?? NONE))].sort(
        (a, b) => a.rank - b.rank,
      );
      this.#merged.set(key, found);
    }
    return found;
  }

  /** Mappings that would have matched on another channel: the commonest reason for silence. */
  onOtherChannels(bytes: Uint8Array): LiveMapping[] {
    const found: LiveMapping[] = [];
    if (bytes[0]! >= SYSEX || !this.midi.raw) return found;
    for (let channel = 0; channel < 16; channel++) {
      const status = (bytes[0]! & 0xf0) | channel;
      for (const first of [bytes[1]!, ANY_DATA])
        found.push(...(this.#buckets.get(midiKey(status, first))?.mappings.slice(0, 1) ?? NONE));
    }
    return found;
  }
}

function coveredArguments(mappings: readonly LiveMapping[]): number {
  const present = new Set(
    mappings.filter((mapping) => mapping.off !== reasons.presetOff).map((mapping) => mapping.source!.argument),
  );
  if (present.size === 0) return -1;
  let covered = 0;
  while (present.has(covered)) covered++;
  return covered;
}
