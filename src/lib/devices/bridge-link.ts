import type { Text } from '../base/text';
import {
  BRIDGE_PATH,
  CLOSE_NOT_PAIRED,
  CLOSE_WRONG_VERSION,
  type FromBridge,
  PacketBatch,
  type Pairing,
  type ToBridge,
  WIRE_VERSION,
} from '../protocols/bridge-wire';
import { bareDestination, type Destination } from '../protocols/osc/destination';
import type { Service } from '../protocols/osc/services';
import type { TabletsState } from '../protocols/tablet-wire';

const FIRST_RETRY_MS = 200;
const LONGEST_RETRY_MS = 2000;
const MAX_CHANNELS = 1024;

export interface Credentials {
  /** Such as 127.0.0.1:8640. */
  readonly host: string;
  readonly token?: string | undefined;
  readonly code?: string | undefined;
}

export interface BridgeState {
  /** `refused` and `outdated` are final; `unreachable` keeps trying. */
  readonly status: 'unpaired' | 'connecting' | 'connected' | 'unreachable' | 'refused' | 'outdated';
  readonly pairing?: string;
  readonly pairings?: readonly Pairing[];
  readonly tablets?: TabletsState;
  readonly lanAddresses?: readonly string[] | undefined;
  /** Found by Bonjour, which runs only with `--lan`. */
  readonly services?: readonly Service[];
  readonly oscPort?: number | undefined;
  readonly osProblem?: Text | undefined;
}

export interface LinkEvents {
  state(state: BridgeState): void;
  paired(credentials: Credentials): void;
  message(message: FromBridge): void;
  packets(frame: Uint8Array): void;
}

/** The worker's socket to the bridge. It reconnects by itself. */
export class BridgeLink {
  state: BridgeState = { status: 'unpaired' };
  #socket: WebSocket | undefined;
  #retry: ReturnType<typeof setTimeout> | undefined;
  #retryMs = FIRST_RETRY_MS;
  readonly #batch = new PacketBatch();
  readonly #channels = new Map<Destination, number>();

  constructor(public events: LinkEvents) {}

  get connected(): boolean {
    return this.state.status === 'connected';
  }

  /** `name` tells this browser apart in the list of pairings. */
  connect(credentials: Credentials | undefined, name: string): void {
    clearTimeout(this.#retry);
    this.#socket?.close();
    this.#socket = undefined;
    this.#setState({ status: credentials ? 'connecting' : 'unpaired' });
    if (credentials) this.#open(credentials, name);
  }

  /** Says whether it was sent. */
  send(request: ToBridge): boolean {
    if (!this.connected) return false;
    this.flush();
    this.#socket!.send(JSON.stringify(request));
    return true;
  }

  queueOsc(destination: Destination, packet: Uint8Array): void {
    this.#batch.add(this.#channels.get(destination) ?? this.#announce(destination), packet);
  }

  flush(): void {
    if (this.#batch.isEmpty) return;
    const frame = this.#batch.take();
    if (this.connected) this.#socket!.send(frame);
  }

  #announce(destination: Destination): number {
    if (this.#channels.size >= MAX_CHANNELS) this.#channels.clear();
    const channel = this.#channels.size;
    this.#channels.set(destination, channel);
    this.send({ type: 'destination', channel, destination: bareDestination(destination) });
    return channel;
  }

  #open(credentials: Credentials, name: string): void {
    const socket = (this.#socket = new WebSocket(`ws://${credentials.host}${BRIDGE_PATH}`));
    socket.binaryType = 'arraybuffer';
    socket.onopen = () =>
      socket.send(
        JSON.stringify({
          type: 'hello',
          version: WIRE_VERSION,
          name,
          token: credentials.token,
          code: credentials.code,
        } satisfies ToBridge),
      );
    socket.onmessage = ({ data }: MessageEvent<string | ArrayBuffer>) => {
      if (typeof data !== 'string') return this.events.packets(new Uint8Array(data));
      const message = JSON.parse(data) as FromBridge;
      if (message.type === 'welcome') {
        credentials = { host: credentials.host, token: message.token ?? credentials.token };
        this.#channels.clear();
        this.#retryMs = FIRST_RETRY_MS;
        this.events.paired(credentials);
        this.#setState({
          status: 'connected',
          pairing: message.pairing,
          lanAddresses: message.lanAddresses,
          oscPort: message.oscPort,
        });
      } else if (message.type === 'pairings') this.#setState({ ...this.state, pairings: message.pairings });
      else if (message.type === 'tablets') this.#setState({ ...this.state, tablets: message.tablets });
      else if (message.type === 'services') this.#setState({ ...this.state, services: message.services });
      else if (message.type === 'osEvent' && message.event.event === 'problem')
        this.#setState({ ...this.state, osProblem: message.event.problem });
      else this.events.message(message);
    };
    socket.onclose = ({ code }) => {
      if (socket !== this.#socket) return;
      const status = code === CLOSE_NOT_PAIRED ? 'refused' : code === CLOSE_WRONG_VERSION ? 'outdated' : 'unreachable';
      if (status !== this.state.status) this.#setState({ status });
      if (status !== 'unreachable') return;
      this.#retry = setTimeout(() => this.#open(credentials, name), this.#retryMs);
      this.#retryMs = Math.min(2 * this.#retryMs, LONGEST_RETRY_MS);
    };
  }

  #setState(state: BridgeState): void {
    this.state = state;
    this.events.state(state);
  }
}
