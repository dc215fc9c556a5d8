import type { WebSocket } from 'ws';
import { isObject } from '../../src/lib/base/records';
import type { Pairing } from '../../src/lib/protocols/bridge-wire';
import { BEAT_MS, CLOSE_TOO_MUCH, MAX_MISSED_BEATS, type ToTablet } from '../../src/lib/protocols/tablet-wire';

/** In small messages. Ten fingers at 240 Hz take 2,400 a second. */
const ALLOWANCE_PER_SECOND = 4000;
/** As much as can gather while a link lags. */
const MAX_ALLOWANCE = 12_000;
const BYTES_PER_MESSAGE = 128;
/** A join is answered with a whole document, and an edit is stored. */
const [JOIN_COST, EDIT_COST] = [1000, 100];
/** A slow tablet may lag by one more beat for each so many characters of a large message. */
const LENGTH_PER_BEAT = 50_000;
const MAX_BACKLOG_BYTES = 32 << 20;

export interface TabletEvents {
  input(input: unknown): void;
  edit(edit: unknown): void;
  /** Called once, and nothing after it. */
  gone(): void;
}

export function parseObject(data: Buffer): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(data.toString());
    // What is nested too deeply to be passed on fails here.
    return isObject(value) && JSON.stringify(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** The socket of one paired tablet. It is ended, and never thinned out, since the message lost might be a release. */
export class Tablet {
  readonly #beats = setInterval(() => this.#beat(), BEAT_MS).unref();
  #events: TabletEvents | undefined;
  /** Beats queue behind all else in both directions, so this bounds how stale anything can be. */
  #unanswered = 0;
  #grace = 0;
  #allowance = MAX_ALLOWANCE;

  constructor(
    private readonly socket: WebSocket,
    public pairing: Pairing,
    events: TabletEvents,
  ) {
    this.#events = events;
    socket.on('message', (data: Buffer) => this.#events && this.#hear(data, this.#events));
    socket.on('close', () => this.end());
  }

  send(message: ToTablet): void {
    this.socket.send(JSON.stringify(message));
  }

  show(news: string): void {
    if (this.socket.bufferedAmount > MAX_BACKLOG_BYTES) return this.end();
    this.#grace = Math.max(this.#grace, Math.floor(news.length / LENGTH_PER_BEAT));
    this.socket.send(`{"type":"news","news":${news}}`);
  }

  /** Takes effect now, whether or not the tablet answers. Without a code, what is still on its way is thrown away. */
  end(code?: number): void {
    const events = this.#events;
    if (!events) return;
    this.#events = undefined;
    clearInterval(this.#beats);
    if (code) this.socket.close(code);
    else this.socket.terminate();
    events.gone();
  }

  #beat(): void {
    this.#allowance = Math.min(MAX_ALLOWANCE, this.#allowance + (ALLOWANCE_PER_SECOND * BEAT_MS) / 1000);
    if (++this.#unanswered > MAX_MISSED_BEATS + this.#grace) this.end();
    else this.send({ type: 'beat' });
  }

  #hear(data: Buffer, events: TabletEvents): void {
    const { type, input, edit } = parseObject(data) ?? {};
    const cost = type === 'edit' ? EDIT_COST : isObject(input) && input.type === 'join' ? JOIN_COST : 1;
    this.#allowance -= cost + Math.floor(data.length / BYTES_PER_MESSAGE);
    if (this.#allowance < 0) return this.end(CLOSE_TOO_MUCH);
    if (type === 'input') events.input(input);
    if (type === 'edit') events.edit(edit);
    if (type === 'beat')
      [this.#unanswered, this.#grace] = [Math.max(0, this.#unanswered - 1), Math.max(0, this.#grace - 1)];
  }
}
