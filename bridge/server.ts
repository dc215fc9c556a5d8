import { once } from 'node:events';
import { unwatchFile, watchFile } from 'node:fs';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import { type WebSocket, WebSocketServer } from 'ws';
import { explain } from '../src/lib/base/text';
import {
  BRIDGE_PATH,
  CLOSE_NOT_PAIRED,
  CLOSE_WRONG_VERSION,
  PAIR_PARAMETER,
  type Pairing,
  type Welcome,
  WIRE_VERSION,
} from '../src/lib/protocols/bridge-wire';
import { Client } from './client';
import { hashSecret, newSecret, type Pairings } from './pairings';
import { parseRequest } from './requests';
import { refuse, serveFile } from './static-files';
import type { System } from './system-ports';

const LOOPBACK = '127.0.0.1';
const HELLO_TIMEOUT_MS = 5000;
const MAX_FRAME_BYTES = 16 << 20;
const PAIRINGS_POLL_MS = 500;

export interface BridgeOptions {
  /** 0 takes any free port. */
  readonly port: number;
  readonly oscPort: number | undefined;
  /** Origins of static hosts whose pages may pair. */
  readonly origins: readonly string[];
  readonly appFolder: string;
  readonly pairings: Pairings;
  readonly system: System;
  /** The pairing link changes whenever a pairing is revoked, since that browser may still know it. */
  onNewLink(link: string): void;
  onError(message: string): void;
}

export function lanAddresses(): string[] {
  return Object.values(networkInterfaces()).flatMap((addresses = []) =>
    addresses.filter(({ family, internal }) => family === 'IPv4' && !internal).map(({ address }) => address),
  );
}

/** Serves the app, and lets paired pages of known origins use this computer's ports. */
export class Bridge {
  readonly #http = createServer((request, response) => {
    if (this.#isOurHost(request)) void serveFile(this.options.appFolder, request, response);
    else refuse(response, 403, 'Tactus answers only to 127.0.0.1 and localhost.');
  });
  readonly #sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_FRAME_BYTES });
  readonly #clients = new Set<Client>();
  #code = newSecret();
  #known: readonly Pairing[];

  constructor(private readonly options: BridgeOptions) {
    this.#known = options.pairings.list();
    this.#http.on('upgrade', (request, socket, head) => {
      socket.on('error', () => socket.destroy());
      const origin = request.headers.origin ?? '';
      if (request.url !== BRIDGE_PATH || !this.#isOurHost(request) || !this.#isKnownOrigin(origin))
        socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\nContent-Length: 0\r\n\r\n');
      else this.#sockets.handleUpgrade(request, socket, head, (webSocket) => this.#awaitHello(webSocket, origin));
    });
  }

  /** Opens the app already paired. */
  get link(): string {
    return `http://${LOOPBACK}:${this.#port}/?${PAIR_PARAMETER}=${this.#code}`;
  }

  async listen(): Promise<void> {
    await once(this.#http.listen(this.options.port, LOOPBACK), 'listening');
    watchFile(this.options.pairings.file, { interval: PAIRINGS_POLL_MS, persistent: false }, this.#pairingsChanged);
  }

  async close(): Promise<void> {
    unwatchFile(this.options.pairings.file, this.#pairingsChanged);
    const closed = [...this.#sockets.clients].map((socket) => once(socket, 'close'));
    for (const socket of this.#sockets.clients) socket.terminate();
    this.#http.close().closeAllConnections();
    await Promise.all(closed);
  }

  get #port(): number {
    return (this.#http.address() as AddressInfo | null)?.port ?? this.options.port;
  }

  get #ownOrigins(): string[] {
    return [LOOPBACK, 'localhost'].map((host) => new URL(`http://${host}:${this.#port}`).origin);
  }

  /** A hostile site can point its own name at 127.0.0.1, but its requests still carry that name. */
  #isOurHost({ headers }: IncomingMessage): boolean {
    return this.#ownOrigins.includes(`http://${headers.host?.toLowerCase()}`);
  }

  #isKnownOrigin(origin: string): boolean {
    return [...this.#ownOrigins, ...this.options.origins, ...this.#known.map((pairing) => pairing.origin)].includes(
      origin,
    );
  }

  #awaitHello(socket: WebSocket, origin: string): void {
    const timeout = setTimeout(() => socket.terminate(), HELLO_TIMEOUT_MS).unref();
    socket.on('error', () => socket.terminate());
    socket.once('message', (data: Buffer) => {
      const hello = parseRequest(data.toString());
      if (hello?.type !== 'hello') return socket.close(CLOSE_NOT_PAIRED);
      if (hello.version !== WIRE_VERSION) return socket.close(CLOSE_WRONG_VERSION);
      const admitted = this.#attempt(() => {
        const pairing = hello.token ? this.options.pairings.find(hello.token, origin) : undefined;
        if (pairing) return { pairing, token: undefined };
        return hello.code && hashSecret(hello.code) === hashSecret(this.#code)
          ? this.options.pairings.add(hello.name, origin)
          : undefined;
      });
      if (!admitted) return socket.close(CLOSE_NOT_PAIRED);
      clearTimeout(timeout);
      this.#admit(socket, admitted.pairing, admitted.token);
    });
  }

  #admit(socket: WebSocket, pairing: Pairing, token: string | undefined): void {
    const { system, oscPort, pairings } = this.options;
    const welcome: Welcome = {
      type: 'welcome',
      pairing: pairing.id,
      token,
      oscPort,
      lanAddresses: system.lan ? lanAddresses() : undefined,
    };
    socket.send(JSON.stringify(welcome));
    const client = new Client(socket, pairing.id, system, (id) => {
      this.#attempt(() => pairings.revoke(id));
      this.#pairingsChanged();
    });
    this.#clients.add(client);
    socket.on('close', () => this.#clients.delete(client));
    this.#pairingsChanged();
  }

  readonly #pairingsChanged = (): void => {
    const pairings = this.#attempt(() => this.options.pairings.list()) ?? [];
    const isPaired = (id: string): boolean => pairings.some((pairing) => pairing.id === id);
    if (!this.#known.every(({ id }) => isPaired(id))) {
      this.#code = newSecret();
      this.options.onNewLink(this.link);
    }
    this.#known = pairings;
    for (const client of this.#clients) {
      if (isPaired(client.pairingId)) client.send({ type: 'pairings', pairings });
      else client.socket.close(CLOSE_NOT_PAIRED);
    }
  };

  #attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      this.options.onError(explain(error).en);
      return undefined;
    }
  }
}
