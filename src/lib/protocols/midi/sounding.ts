import { isNoteOff, isNoteOn, isSustain, releaseOf, voiceOf } from './messages';

const SUSTAIN_FLAG = 1 << 11;

/** What is still sounding on one output, for the moment when its port must end it without the engine. */
export class SoundingNotes {
  readonly #begun = new Map<number, Uint8Array>();

  observe(bytes: Uint8Array): void {
    if (isNoteOn(bytes)) this.#begun.set(voiceOf(bytes), bytes);
    else if (isNoteOff(bytes)) this.#begun.delete(voiceOf(bytes));
    else if (!isSustain(bytes)) return;
    else if (bytes[2]! >= 64) this.#begun.set(voiceOf(bytes) | SUSTAIN_FLAG, bytes);
    else this.#begun.delete(voiceOf(bytes) | SUSTAIN_FLAG);
  }

  takeReleases(): Uint8Array[] {
    const releases = [...this.#begun.values()].map(releaseOf);
    this.#begun.clear();
    return releases;
  }
}
