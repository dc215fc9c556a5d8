import type { WebSocket } from 'ws';
import { text } from '../src/lib/base/text';
import { type FromBridge, PacketBatch, readBatch, type ToBridge } from '../src/lib/protocols/bridge-wire';
import type { Destination } from '../src/lib/protocols/osc/destination';
import type { FromHost } from '../src/lib/protocols/tablet-wire';
import { parseRequest } from './requests';
import { type System, SystemPorts } from './system-ports';

/** A frozen tab stops reading. Past this much backlog, packets are dropped instead of filling memory. */
const MAX_BACKLOG_BYTES = 8 << 20;

const malformed = text(
  'The bridge ignored a request that it did not understand.',
  'Die Bridge hat eine Anfrage ignoriert, die sie nicht verstand.',
);
const dropped = text(
  'OSC came faster than the app took it, and some was dropped.',
  'OSC kam schneller, als die App es annahm; ein Teil wurde verworfen.',
);

/** What an app asks of the bridge as a whole. */
export interface Requests {
  revoke(id: string): void;
  letEdit(id: string, mayEdit: boolean): void;
  tellTablets(message: FromHost): void;
}

/** One paired app: relays between its socket and the ports that it has opened. */
export class Client {
  readonly #ports: SystemPorts;
  readonly #batch = new PacketBatch();
  readonly #destinations = new Map<number, Destination>();
  #dropping = false;

  constructor(
    readonly socket: WebSocket,
    readonly pairingId: string,
    system: System,
    private readonly requests: Requests,
    openProject: (path: string) => void = () => undefined,
  ) {
    this.#ports = new SystemPorts(system, {
      packet: (port, bytes) => this.#forward(port, bytes),
      midi: (device, bytes) => this.send({ type: 'midi', device, bytes: [...bytes] }),
      tell: (message) =>
        message.type === 'osEvent' && message.event.event === 'project'
          ? openProject(message.event.path)
          : this.send(message),
    });
    socket.on('message', (data: Buffer, isBinary) => {
      if (socket.readyState !== socket.OPEN) return;
      if (isBinary) readBatch(data, this.#sendOsc);
      else this.#handle(parseRequest(data.toString()));
    });
    socket.on('close', () => this.#ports.close());
    this.#ports.scanMidi();
  }

  /** Where the relative paths of its Run actions start. */
  set projectFolder(folder: string | undefined) {
    this.#ports.os.launcher.folder = folder;
  }

  send(message: FromBridge): void {
    this.socket.send(JSON.stringify(message));
  }

  /** Packets that are already waiting in the socket go out in one frame; none waits for company. */
  #forward(port: number, bytes: Uint8Array): void {
    if (this.#batch.isEmpty) setImmediate(this.#flush);
    this.#batch.add(port, bytes);
  }

  readonly #flush = (): void => {
    const frame = this.#batch.take();
    const wasDropping = this.#dropping;
    this.#dropping = this.socket.bufferedAmount > MAX_BACKLOG_BYTES;
    if (!this.#dropping) this.socket.send(Buffer.from(frame));
    else if (!wasDropping) this.send({ type: 'dropped', message: dropped });
  };

  readonly #sendOsc = (channel: number, packet: Uint8Array): void => {
    const destination = this.#destinations.get(channel);
    if (destination) this.#ports.sendOsc(destination, packet);
  };

  #handle(request: ToBridge | undefined): void {
    switch (request?.type) {
      case 'destination':
        return void this.#destinations.set(request.channel, request.destination);
      case 'revoke':
        return this.requests.revoke(request.id);
      case 'letEdit':
        return this.requests.letEdit(request.id, request.mayEdit);
      case 'share':
      case 'show':
        return this.requests.tellTablets(request);
      case 'ping':
        return this.send({ type: 'pong' });
      case 'hello':
      case undefined:
        return this.send({ type: 'notice', message: malformed });
      default:
        return this.#ports.handle(request!);
    }
  }
}
