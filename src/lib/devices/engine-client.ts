import { type Remote, wrap } from 'comlink';
import { Cell } from '../base/cell';
import { text } from '../base/text';
import type { DeviceNews, DeviceState } from '../protocols/devices';
import type { BridgeState } from './bridge-link';
import type { DeviceInput, EngineEvent, MidiInput, Sample, ScreenInput } from './engine-events';
import type { WorkerControl } from './engine-starter';
import type { ListenerState } from './osc-ports';

type EventOf<Type> = Extract<EngineEvent, { type: Type }>;

const crashed = text(
  'The engine has failed. Reload the page; your documents are saved.',
  'Die Engine ist ausgefallen. Lade die Seite neu; deine Dokumente sind gespeichert.',
);

/** The page's end of the engine. */
export class EngineClient {
  readonly control: Remote<WorkerControl>;
  readonly bridge = new Cell<BridgeState>({ status: 'unpaired' });
  /** By document. */
  readonly listeners = new Cell<Readonly<Record<string, ListenerState>>>({});
  /** The connected controllers, by id. */
  readonly devices = new Cell<ReadonlyMap<string, DeviceState>>(new Map());
  readonly halted = new Cell(false);
  /** Each new value lets go of everything. A cell, so that it can be shared with the other tabs. */
  readonly released = new Cell('');
  /** When a mapping last did something, on the `performance.now()` clock. */
  lastPlayed = -Infinity;

  readonly #events: MessagePort;
  readonly #handlers = new Map<string, Set<(event: never) => void>>();
  readonly #deviceNews: DeviceNews[] = [];
  readonly #later = new MessageChannel();
  #monitors = 0;

  constructor(worker: Worker) {
    const { port1, port2 } = new MessageChannel();
    worker.postMessage(undefined, [port2]);
    worker.onerror = () => this.#dispatch({ type: 'notice', message: crashed });
    this.control = wrap<WorkerControl>(worker);
    this.#events = port1;
    port1.onmessage = ({ data }: MessageEvent<EngineEvent[]>) => data.forEach(this.#dispatch);
    this.#later.port1.onmessage = () =>
      port1.postMessage({ devices: this.#deviceNews.splice(0) } satisfies DeviceInput);
    this.on('bridge', ({ state }) => (this.bridge.value = state));
    this.on('listeners', ({ states }) => (this.listeners.value = states));
    this.on('midi', () => (this.lastPlayed = performance.now()));
    this.on(
      'activity',
      ({ report }) => report.rows.length + report.sightings.length > 0 && (this.lastPlayed = performance.now()),
    );
    this.on('resumed', () => (this.halted.value = false));
    this.released.watch(() => void this.control.releaseAll());
    this.halted.watch((halted) => void this.control.setHalted(halted));
  }

  on<Type extends EngineEvent['type']>(type: Type, handler: (event: EventOf<Type>) => void): () => void {
    const handlers = this.#handlers.get(type) ?? new Set();
    this.#handlers.set(type, handlers.add(handler));
    return () => handlers.delete(handler);
  }

  receiveMidi(port: string, bytes: Uint8Array): void {
    this.#events.postMessage([port, bytes] satisfies MidiInput);
  }

  tellPerformer(projectId: string, screen: string, input: unknown): void {
    this.#events.postMessage({ projectId, screen, input } satisfies ScreenInput);
  }

  tellDevice(news: DeviceNews): void {
    // Reports that are already waiting go along in the same message. None waits for another.
    if (this.#deviceNews.push(news) === 1) this.#later.port2.postMessage(0);
    if (news.state === undefined) return;
    const others = [...this.devices.value].filter(([id]) => id !== news.id);
    this.devices.value = new Map(news.state ? [...others, [news.id, news.state]] : others);
    void this.control.wake();
  }

  /** The engine keeps its traffic only while someone is looking. Returns the function that ends the looking. */
  monitor(): () => void {
    if (this.#monitors++ === 0) void this.control.setMonitoring(true);
    return () => void (--this.#monitors === 0 && this.control.setMonitoring(false));
  }

  /** Reports one mapping's values, for a graph. All graphs show the same mapping. Returns the function that stops it. */
  watch(projectId: string, mappingId: string, onSamples: (samples: readonly Sample[]) => void): () => void {
    const stop = this.on('samples', ({ samples }) => onSamples(samples));
    void this.control.watch(projectId, mappingId);
    return () => {
      stop();
      if (this.#handlers.get('samples')?.size === 0) void this.control.watch(projectId, undefined);
    };
  }

  readonly #dispatch = (event: EngineEvent): void => {
    for (const handler of this.#handlers.get(event.type) ?? []) handler(event as never);
  };
}
