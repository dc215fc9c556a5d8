import { isTiming } from '../protocols/midi/messages';
import type { Message } from './message';

export const MAX_MESSAGES_IN_A_ROW = 16;

/** The latest messages of each input, for patterns that span several. Clock and the like do not come between them. */
export class MidiHistory {
  readonly #byOrigin = new Map<string, Uint8Array[]>();

  /** Oldest first, up to the one before `message`. */
  before({ origin }: Message): readonly Uint8Array[] {
    return this.#byOrigin.get(origin.id) ?? [];
  }

  add({ origin, midi }: Message): void {
    if (!midi || isTiming(midi)) return;
    const latest = this.#byOrigin.get(origin.id) ?? [];
    if (latest.push(midi) >= MAX_MESSAGES_IN_A_ROW) latest.shift();
    this.#byOrigin.set(origin.id, latest);
  }
}
