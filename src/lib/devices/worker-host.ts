import type { Text } from '../base/text';
import { SystemClock } from '../engine/clock';
import { Engine } from '../engine/engine';
import { AT_ONCE, type Host } from '../engine/host';
import { type Outcome, reasons } from '../engine/reasons';
import { SystemLink } from '../engine/system-link';
import { TabletScreens } from '../engine/tablet-screens';
import { type FromBridge, type MidiState, type MidiWishes, readBatch } from '../protocols/bridge-wire';
import { needsDesktop, type OsAction } from '../protocols/os-input';
import { encodePacket } from '../protocols/osc/encode';
import type { Destination } from '../protocols/osc/destination';
import type { OscMessage } from '../protocols/osc/message';
import type { BridgeLink, BridgeState } from './bridge-link';
import type { EngineEvent, Sample } from './engine-events';
import { OscPorts } from './osc-ports';

/** How often lights and live values go to the page. */
const FRAME_MS = 33;
const NO_MIDI: MidiState = { devices: [], virtual: [] };

/** The engine's world in the worker: the bridge on one side and the page on the other. */
export class WorkerHost implements Host {
  readonly engine = new Engine(new SystemClock(), this);
  readonly system = new SystemLink(this.engine, (request) => this.link.send(request));
  readonly tablets = new TabletScreens(this.engine, (request) => this.link.send(request));
  readonly samples: Sample[] = [];
  onPong: (() => void) | undefined;

  readonly #oscPorts = new OscPorts();
  #outbox: EngineEvent[] = [];
  #frame: ReturnType<typeof setTimeout> | undefined;
  #wasConnected: boolean;
  #midiWishes: MidiWishes | undefined;
  #systemPorts: ReadonlySet<string> = new Set();

  /** Takes over the link. `heard` is what the bridge has said before. */
  constructor(
    private readonly page: MessagePort,
    readonly link: BridgeLink,
    heard: readonly FromBridge[],
  ) {
    link.events = {
      ...link.events,
      state: (state) => this.#onLinkState(state),
      message: (message) => this.#onBridgeMessage(message),
      packets: (frame) => this.engine.runtime.turn(() => readBatch(frame, this.#receiveOsc)),
    };
    this.#wasConnected = link.connected;
    for (const message of heard) this.#onBridgeMessage(message);
    this.engine.onResumed = () => this.#outbox.push({ type: 'resumed' });
  }

  sendMidi(port: string, bytes: Uint8Array, time: number): void {
    if (!this.#systemPorts.has(port)) return void this.#outbox.push({ type: 'midi', port, bytes, time });
    const send = (): unknown => this.link.send({ type: 'midi', device: port, bytes: [...bytes] });
    // System ports take no timestamps.
    if (time === AT_ONCE) send();
    else this.engine.runtime.scheduler.at(time, send);
  }

  sendOsc(destination: Destination, message: OscMessage): Outcome {
    return this.link.connected ? void this.link.queueOsc(destination, encodePacket(message)) : reasons.noBridge;
  }

  sendOs(action: OsAction): Outcome {
    // Programs and virtual gamepads work also where keys and mouse cannot be controlled.
    const unavailable = !needsDesktop(action) && this.link.connected ? undefined : this.osUnavailable();
    return unavailable ?? void this.link.send({ type: 'os', action });
  }

  sendDevice(message: OscMessage): Outcome {
    if (!this.engine.runtime.devices.has(message.address)) return reasons.noDevice;
    return void this.#outbox.push({ type: 'device', message });
  }

  osUnavailable(): Outcome {
    if (!this.link.connected) return reasons.noBridge;
    return this.link.state.osProblem && reasons.noOsInput;
  }

  runCommand(message: OscMessage, projectId: string, mapped: boolean): void {
    this.#outbox.push({ type: 'command', message, projectId, mapped });
  }

  show(projectId: string, screens: readonly string[], news: unknown): void {
    const others = this.tablets.show(screens, news);
    if (others.length > 0) this.#outbox.push({ type: 'shown', projectId, screens: others, news });
  }

  notice(message: Text): void {
    this.#outbox.push({ type: 'notice', message });
  }

  flush(): void {
    this.link.flush();
    this.#post();
    if (this.#frame === undefined) this.#frame = setTimeout(this.#publishFrame, FRAME_MS);
  }

  tell(event: EngineEvent): void {
    this.#outbox.push(event);
    this.#post();
  }

  wishMidi(wishes: MidiWishes): void {
    this.#midiWishes = wishes;
    this.link.send({ type: 'midiWishes', wishes });
    // A document's own port gives it its name on the network.
    this.system.sync();
  }

  /** Asks the bridge for what the running documents need of it. */
  syncBridge(): void {
    const projects = [...this.engine.projects.values()];
    this.#oscPorts.assign(
      new Map(projects.map(({ id, records }) => [id, this.link.state.oscPort ?? records.project.oscPort])),
    );
    this.link.send({ type: 'listen', ports: this.#oscPorts.ports });
    this.tablets.share();
    this.#publishListeners();
  }

  readonly #receiveOsc = (port: number, packet: Uint8Array): void => this.engine.receiveOsc(port, packet);

  #post(): void {
    if (this.#outbox.length === 0) return;
    this.page.postMessage(this.#outbox);
    this.#outbox = [];
  }

  readonly #publishFrame = (): void => {
    this.#frame = undefined;
    for (const { id, activity, live } of this.engine.projects.values()) {
      const [news, report] = [live.take(), activity.take()];
      if (news) this.#outbox.push({ type: 'live', projectId: id, news });
      if (report) this.#outbox.push({ type: 'activity', projectId: id, report });
    }
    if (this.samples.length > 0) this.#outbox.push({ type: 'samples', samples: this.samples.splice(0) });
    this.#post();
  };

  #publishListeners(): void {
    this.engine.setListeners(this.#oscPorts.listeners);
    this.system.sync();
    const isReady = (id: string): boolean => this.engine.projects.get(id)?.state.ready ?? false;
    this.tell({ type: 'listeners', states: this.#oscPorts.states(this.link.connected, isReady) });
  }

  #onLinkState(state: BridgeState): void {
    this.tell({ type: 'bridge', state });
    if (this.link.connected === this.#wasConnected) return;
    this.#wasConnected = this.link.connected;
    this.#oscPorts.forgetReports();
    if (!this.link.connected) {
      this.tablets.lose();
      this.system.lose();
      this.#setSystemMidi(NO_MIDI);
    } else if (this.#midiWishes) this.wishMidi(this.#midiWishes);
    this.syncBridge();
    if (this.link.connected) this.engine.refreshFeedback();
  }

  #setSystemMidi(state: MidiState): void {
    this.#systemPorts = new Set([...state.devices.map((device) => device.id), ...state.virtual]);
    this.tell({ type: 'systemMidi', state });
  }

  #onBridgeMessage(message: FromBridge): void {
    this.system.receive(message);
    switch (message.type) {
      case 'port':
        this.#oscPorts.report(message.port, message.receiving, message.problem);
        return this.#publishListeners();
      case 'midi':
        return this.engine.receiveMidi(message.device, Uint8Array.from(message.bytes));
      case 'midiState':
        return this.#setSystemMidi(message.state);
      case 'dropped':
        return this.tell({ type: 'notice', message: message.message });
      case 'screenInput':
      case 'screenLost':
        return this.tablets.receive(message);
      case 'screenEdit':
      case 'notice':
      case 'launch':
        return this.tell(message);
      case 'pong':
        return this.onPong?.();
    }
  }
}
