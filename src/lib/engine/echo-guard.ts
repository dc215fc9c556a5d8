/** More echoes than this in a row, within `RUN_MS`, are no player's doing. */
const MAX_ECHOES = 300;
const RUN_MS = 1000;
const MAX_AWAITED = 4096;

const keyOf = (bytes: Uint8Array): number => (bytes[0]! << 16) | ((bytes[1] ?? 0) << 8) | (bytes[2] ?? 0);

/**
 * Finds a loop through a loopback port, which hands back whatever it is sent. Such a loop leaves the engine, so hops
 * cannot count it.
 */
export class EchoGuard {
  /** How often each message was sent and has not come back. */
  readonly #awaited = new Map<number, number>();
  #echoes = 0;
  #runStart = -Infinity;

  sent(bytes: Uint8Array): void {
    if (this.#awaited.size >= MAX_AWAITED) this.#awaited.clear();
    this.#awaited.set(keyOf(bytes), (this.#awaited.get(keyOf(bytes)) ?? 0) + 1);
  }

  /** True for a message that must be dropped. A loop dies of that, since nothing is then sent to come back. */
  isLooping(bytes: Uint8Array, now: number): boolean {
    const key = keyOf(bytes);
    const awaited = this.#awaited.get(key) ?? 0;
    if (awaited > 1) this.#awaited.set(key, awaited - 1);
    else this.#awaited.delete(key);
    if (awaited === 0 || now - this.#runStart > RUN_MS) [this.#echoes, this.#runStart] = [0, now];
    return awaited > 0 && ++this.#echoes > MAX_ECHOES;
  }
}
