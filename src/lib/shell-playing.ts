import { Cell } from './base/cell';
import type { Changes } from './base/records';
import type { RunState } from './engine/project';
import type { Shell } from './shell';
import type { StoredDocument } from './store/stored-document';
import type { PortNeeds } from './devices/midi-ports';
import type { TabLock } from './devices/tab-lock';

/** How long a document waits for MIDI and the bridge before it opens without them, in ms. */
const PORTS_PATIENCE_MS = 3000;

type Parts = Pick<Shell, 'engine' | 'ports' | 'lock'>;

/** What the engine is to know of a document besides its records. */
export interface Played {
  needs(): PortNeeds;
  state(): Partial<RunState>;
  /** Only for when this tab begins to play it. */
  firstState?(): Partial<RunState>;
  /** The engine has it now. */
  onStarted?(): void;
}

/** Has the engine play a document, in the one tab that holds its lock. */
export class Playing {
  /** Whether this tab plays it. Undefined until that is known. */
  readonly isHere = new Cell<boolean | undefined>(undefined);
  readonly lock: TabLock;
  readonly #stops: (() => void)[];
  #ready = false;
  #patience: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly stored: StoredDocument,
    private readonly parts: Parts,
    private readonly played: Played,
  ) {
    const { ports, engine } = parts;
    this.#stops = [ports.web.state, ports.serial.states, engine.bridge].map((cell) =>
      cell.watch(() => this.#ready || this.send(undefined)),
    );
    this.lock = parts.lock(`play ${stored.id}`, (held) => this.#setHere(held));
  }

  /** Tells the engine of changes to the records, and in any case of the present needs and state. */
  send(changes: Changes | undefined, more: Partial<RunState> = {}): void {
    void this.#update(changes, more);
  }

  close(): void {
    for (const stop of this.#stops) stop();
    this.lock.release();
    this.#setHere(false);
  }

  #update(changes: Changes | undefined, more: Partial<RunState>): Promise<void> | undefined {
    if (!this.isHere.value) return undefined;
    const { ports, engine } = this.parts;
    ports.setNeeds(this.stored.id, this.played.needs());
    const isOpening =
      ['idle', 'asking'].includes(ports.web.state.value.status) ||
      engine.bridge.value.status === 'connecting' ||
      ports.serial.isOpening;
    return engine.control.update(
      this.stored.id,
      changes,
      { ...this.played.state(), ready: (this.#ready ||= !isOpening), ...more },
      // Each time, since asking for the ports can have another update overtake the first.
      this.stored.kind,
    );
  }

  #setHere(isHere: boolean): void {
    const { stored, played, parts } = this;
    const was = this.isHere.value;
    this.isHere.value = isHere;
    clearTimeout(this.#patience);
    this.#ready = false;
    if (isHere) {
      this.#patience = setTimeout(
        () => this.#ready || this.send(undefined, { ready: (this.#ready = true) }),
        PORTS_PATIENCE_MS,
      );
      return void this.#update({ put: stored.all(), removed: [] }, played.firstState?.() ?? {})?.then(played.onStarted);
    }
    if (was) void parts.engine.control.close(stored.id);
    parts.ports.setNeeds(stored.id, undefined);
  }
}
