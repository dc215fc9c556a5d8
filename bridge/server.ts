import { once } from 'node:events';
import { unwatchFile, watchFile } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import { text as readText } from 'node:stream/consumers';
import { type WebSocket, WebSocketServer } from 'ws';
import { explain, type Text } from '../src/lib/base/text';
import {
  BRIDGE_PATH,
  CLOSE_NOT_PAIRED,
  CLOSE_WRONG_VERSION,
  PAIR_PARAMETER,
  type Pairing,
  type Welcome,
  WIRE_VERSION,
} from '../src/lib/protocols/bridge-wire';
import { isLoopback } from '../src/lib/protocols/osc/destination';
import { TABLET_PATH } from '../src/lib/protocols/tablet-wire';
import { Client, type Requests } from './client';
import { hashSecret, newSecret, type Pairings, PAIRINGS_POLL_MS } from './pairings';
import { parseRequest } from './requests';
import { refuse, refuseUpgrade, serveFile } from './static-files';
import type { System } from './system-ports';
import { TabletDoor } from './tablets/door';

/** Where a later `tactus` call posts its options. */
export const LAUNCH_PATH = '/launch';
export const LOOPBACK = '127.0.0.1';

const HELLO_TIMEOUT_MS = 5000;
const MAX_FRAME_BYTES = 16 << 20;
const MAX_LAUNCH_BYTES = 1 << 20;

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
  /** The options of a later call. What it resolves to is the answer. */
  onLaunch(options: string): Promise<unknown>;
  /** A paired page has connected, and has not asked for any port yet. */
  onApp(): void;
  /** A Run action names a project, which is to replace the running one. */
  onProject(path: string): void;
}

export function lanAddresses(): string[] {
  return Object.values(networkInterfaces()).flatMap((addresses = []) =>
    addresses.filter(({ family, internal }) => family === 'IPv4' && !internal).map(({ address }) => address),
  );
}

export const webAddress = (lan: boolean): string => (lan ? '0.0.0.0' : LOOPBACK);

/** Serves the app, and lets paired pages of known origins use this computer's ports. Other hosts get only the tablets' door. */
export class Bridge {
  /** Lets a later call hand over its options. No page ever learns it. */
  readonly launchSecret = newSecret();
  readonly tablets: TabletDoor;
  readonly #http = createServer((request, response) => {
    if (!this.#isLocal(request) || request.url!.split('?')[0] === TABLET_PATH) this.tablets.serve(request, response);
    else if (request.url === LAUNCH_PATH && request.method === 'POST') void this.#receiveLaunch(request, response);
    else void serveFile(this.options.appFolder, request, response);
  });
  readonly #sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_FRAME_BYTES });
  readonly #clients = new Set<Client>();
  /** Of the project that was launched last. Relative paths of Run actions start there. */
  #projectFolder: string | undefined;
  #code = newSecret();
  #known: readonly Pairing[];

  constructor(private readonly options: BridgeOptions) {
    this.#known = options.pairings.list();
    this.tablets = new TabletDoor({ ...options, onNewCode: () => undefined });
    this.tablets.relay.onChange = () => this.#tellOfTablets();
    this.#http.on('upgrade', (request, socket, head) => {
      if (request.url === TABLET_PATH) return this.tablets.upgrade(request, socket, head);
      socket.on('error', () => socket.destroy());
      const origin = request.headers.origin ?? '';
      if (request.url !== BRIDGE_PATH || !this.#isLocal(request) || !this.#isKnownOrigin(origin)) refuseUpgrade(socket);
      else this.#sockets.handleUpgrade(request, socket, head, (webSocket) => this.#awaitHello(webSocket, origin));
    });
  }

  /** Opens the app already paired. */
  get link(): string {
    return `http://${LOOPBACK}:${this.port}/?${PAIR_PARAMETER}=${this.#code}`;
  }

  get port(): number {
    return (this.#http.address() as AddressInfo | null)?.port ?? this.options.port;
  }

  /** Hands a launch to the page that connected last. Says whether there is one. */
  launch(launch: unknown, projectFolder: string | undefined): boolean {
    const client = [...this.#clients].at(-1);
    this.#projectFolder = projectFolder ?? this.#projectFolder;
    if (client) client.projectFolder = this.#projectFolder;
    client?.send({ type: 'launch', launch });
    return client !== undefined;
  }

  notify(message: Text): void {
    for (const client of this.#clients) client.send({ type: 'notice', message });
  }

  async listen(): Promise<void> {
    await once(this.#http.listen(this.options.port, webAddress(this.options.system.lan)), 'listening');
    watchFile(this.options.pairings.file, { interval: PAIRINGS_POLL_MS, persistent: false }, this.#pairingsChanged);
  }

  async close(): Promise<void> {
    unwatchFile(this.options.pairings.file, this.#pairingsChanged);
    this.tablets.close();
    const closed = [...this.#sockets.clients].map((socket) => once(socket, 'close'));
    for (const socket of this.#sockets.clients) socket.terminate();
    this.#http.close().closeAllConnections();
    await Promise.all(closed);
  }

  get #ownOrigins(): string[] {
    return [LOOPBACK, 'localhost'].map((host) => new URL(`http://${host}:${this.port}`).origin);
  }

  /** A hostile site can point its own name at 127.0.0.1, but its requests still carry that name. Another host can give any name. */
  #isLocal({ headers, socket }: IncomingMessage): boolean {
    return (
      isLoopback(socket.remoteAddress ?? '?') && this.#ownOrigins.includes(`http://${headers.host?.toLowerCase()}`)
    );
  }

  #isKnownOrigin(origin: string): boolean {
    const paired = this.#known.flatMap((pairing) => (pairing.tablet ? [] : pairing.origin));
    return [...this.#ownOrigins, ...this.options.origins, ...paired].includes(origin);
  }

  /** Browsers send an Origin with every POST, and the command sends none. */
  async #receiveLaunch(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { authorization = '', origin, 'content-length': length } = request.headers;
    if (origin !== undefined || hashSecret(authorization) !== hashSecret(`Bearer ${this.launchSecret}`))
      return refuse(response, 403, 'Only the tactus command of the same user may hand over options.');
    if (!(Number(length) <= MAX_LAUNCH_BYTES)) return refuse(response, 422, 'The options are longer than 1 MiB.');
    try {
      const answer = await this.options.onLaunch(await readText(request));
      response.writeHead(200, { 'Content-Type': 'application/json' }).end(JSON.stringify(answer));
    } catch (error) {
      refuse(response, 422, explain(error).en);
    }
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
    const change = (work: () => unknown): void => {
      this.#attempt(work);
      this.#pairingsChanged();
    };
    const requests: Requests = {
      revoke: (id) => change(() => pairings.revoke(id)),
      letEdit: (id, mayEdit) => change(() => pairings.letEdit(id, mayEdit)),
      tellTablets: (message) => this.tablets.relay.hear(client, message),
    };
    const client: Client = new Client(socket, pairing.id, system, requests, this.options.onProject);
    client.projectFolder = this.#projectFolder;
    this.#clients.add(client);
    socket.on('close', () => {
      this.#clients.delete(client);
      this.tablets.relay.drop(client);
    });
    this.#pairingsChanged();
    this.options.onApp();
  }

  readonly #pairingsChanged = (): void => {
    const pairings = this.#attempt(() => this.options.pairings.list()) ?? [];
    const isPaired = (id: string): boolean => pairings.some((pairing) => pairing.id === id);
    if (!this.#known.every(({ id, tablet }) => tablet ?? isPaired(id))) {
      this.#code = newSecret();
      this.options.onNewLink(this.link);
    }
    this.#known = pairings;
    for (const client of this.#clients) {
      if (isPaired(client.pairingId)) client.send({ type: 'pairings', pairings });
      else client.socket.close(CLOSE_NOT_PAIRED);
    }
    this.tablets.pairingsChanged();
  };

  #tellOfTablets(): void {
    const tablets = { port: this.port, code: this.tablets.code, connected: this.tablets.relay.connected };
    for (const client of this.#clients) client.send({ type: 'tablets', tablets });
  }

  #attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      this.options.onError(explain(error).en);
      return undefined;
    }
  }
}
