import { Problem, text } from '../base/text';

/** Over twenty minutes on a MIDI cable. */
export const MAX_DUMP_BYTES = 4 << 20;

const tooLong = text(
  'More than 4 MiB of SysEx arrived, so it was not kept.',
  'Es kamen mehr als 4 MiB SysEx an, daher wurde nichts behalten.',
);

/** The SysEx that each document has received, kept apart from other traffic so that a dump stays whole. */
export class SysexInbox {
  readonly #dumps = new Map<string, { messages: Uint8Array[]; bytes: number }>();

  add(projectId: string, message: Uint8Array): void {
    const dump = this.#dumps.get(projectId) ?? { messages: [], bytes: 0 };
    this.#dumps.set(projectId, dump);
    dump.bytes += message.length;
    if (dump.bytes <= MAX_DUMP_BYTES) dump.messages.push(message);
  }

  /** Empties it. Throws rather than hand out part of a dump. */
  take(projectId: string): Uint8Array[] {
    const { messages = [], bytes = 0 } = this.#dumps.get(projectId) ?? {};
    this.#dumps.delete(projectId);
    if (bytes > MAX_DUMP_BYTES) throw new Problem(tooLong);
    return messages;
  }

  clear(): void {
    this.#dumps.clear();
  }
}
