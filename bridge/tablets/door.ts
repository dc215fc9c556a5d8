import { randomInt } from 'node:crypto';
import { unwatchFile, watchFile } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { isIP } from 'node:net';
import { hostname } from 'node:os';
import type { Duplex } from 'node:stream';
import { type WebSocket, WebSocketServer } from 'ws';
import { explain } from '../../src/lib/base/text';
import { CLOSE_NOT_PAIRED, CLOSE_WRONG_VERSION, type Pairing } from '../../src/lib/protocols/bridge-wire';
import {
  CLOSE_FULL,
  CLOSE_GUESSING,
  type FromTablet,
  MAX_TABLETS,
  TABLET_PATH,
  TABLET_VERSION,
} from '../../src/lib/protocols/tablet-wire';
import { object, oneOf, optional, string } from '../checks';
import { hashSecret, type Pairings, PAIRINGS_POLL_MS } from '../pairings';
import { refuse, refuseUpgrade, serveFile } from '../static-files';
import { TabletRelay } from './relay';
import { parseObject } from './tablet';

const HELLO_TIMEOUT_MS = 5000;
const MAX_FRAME_BYTES = 128 << 10;
/** From one address, that have not said hello yet. */
const MAX_STRANGERS = 16;
const MAX_PAIRED = 256;
/** Wrong codes from one address in a minute. At that rate, guessing takes a hundred thousand years. */
const MAX_GUESSES = 10;
const GUESSES_MS = 60_000;
/** Without those that are taken for each other. */
const CODE_LETTERS = 'ABCDEFGHJKLMNPQRSTUVWXYZ23456789';
const CODE_LENGTH = 8;
/** No site on the internet can have such a name, and so none can point it at this computer. */
const PRIVATE_NAME = /(^|\.)localhost$|\.(local|internal|home\.arpa|test)$/;
/** What the tablet's page loads. */
const PUBLIC_FILE = /^\/(assets\/[\w-][\w.-]*|icon[\w-]*\.(svg|png))$/;

const isHello = object({
  type: oneOf('hello'),
  version: Number.isInteger,
  name: string,
  token: optional(string),
  code: optional(string),
});

const newCode = (): string =>
  Array.from({ length: CODE_LENGTH }, () => CODE_LETTERS[randomInt(CODE_LETTERS.length)]).join('');

export interface DoorOptions {
  readonly appFolder: string;
  readonly pairings: Pairings;
  /** The code changes whenever a pairing is revoked, since that browser may still know it. */
  onNewCode(): void;
  onError(message: string): void;
}

/** All of a web port that other hosts can reach: the tablet's page, and its socket for those that are paired. */
export class TabletDoor {
  readonly relay = new TabletRelay();
  /** Short enough to be typed. */
  code = newCode();
  readonly #sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_FRAME_BYTES });
  /** With their addresses. */
  readonly #strangers = new Map<WebSocket, string>();
  readonly #guesses = new Map<string, number>();
  readonly #forgiving = setInterval(() => this.#guesses.clear(), GUESSES_MS).unref();
  #known: readonly Pairing[];

  constructor(private readonly options: DoorOptions) {
    this.#known = options.pairings.list();
    watchFile(options.pairings.file, { interval: PAIRINGS_POLL_MS, persistent: false }, this.pairingsChanged);
  }

  serve(request: IncomingMessage, response: ServerResponse): void {
    const path = request.url!.split('?')[0]!;
    const isPage = path === '/' || path === TABLET_PATH;
    if (!this.#isOurHost(request)) refuse(response, 403, 'Tactus answers only to the addresses of its own computer.');
    else if (!isPage && !PUBLIC_FILE.test(path)) refuse(response, 404, 'Not found.');
    else void serveFile(this.options.appFolder, request, response, isPage ? '/tablet.html' : path);
  }

  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    const { origin, host } = request.headers;
    const address = request.socket.remoteAddress ?? '';
    const isCrowded = [...this.#strangers.values()].filter((each) => each === address).length >= MAX_STRANGERS;
    socket.on('error', () => socket.destroy());
    if (request.url !== TABLET_PATH || !this.#isOurHost(request) || origin !== `http://${host}` || isCrowded)
      refuseUpgrade(socket);
    else this.#sockets.handleUpgrade(request, socket, head, (opened) => this.#awaitHello(opened, origin, address));
  }

  readonly pairingsChanged = (): void => {
    const pairings = this.#attempt(() => this.options.pairings.list()) ?? [];
    const isRevoked = this.#known.some(({ id }) => !pairings.some((pairing) => pairing.id === id));
    this.#known = pairings;
    if (isRevoked) this.code = newCode();
    this.relay.keepOnly(pairings);
    if (isRevoked) this.options.onNewCode();
  };

  close(): void {
    unwatchFile(this.options.pairings.file, this.pairingsChanged);
    clearInterval(this.#forgiving);
    this.relay.close();
    for (const socket of this.#sockets.clients) socket.terminate();
  }

  #isOurHost({ headers }: IncomingMessage): boolean {
    const [, name = ''] = /^([\w.-]+)(?::\d+)?$/.exec(headers.host?.toLowerCase() ?? '') ?? [];
    if (!name) return false;
    return isIP(name) !== 0 || PRIVATE_NAME.test(name) || name === hostname().toLowerCase() || this.relay.isNamed(name);
  }

  #awaitHello(socket: WebSocket, origin: string, address: string): void {
    const timeout = setTimeout(() => socket.terminate(), HELLO_TIMEOUT_MS).unref();
    this.#strangers.set(socket, address);
    socket.on('error', () => socket.terminate());
    socket.on('close', () => this.#strangers.delete(socket));
    socket.once('message', (data: Buffer) => {
      const admitted = this.#attempt(() => this.#admit(parseObject(data), origin, address)) ?? CLOSE_NOT_PAIRED;
      if (typeof admitted === 'number') return socket.close(admitted);
      clearTimeout(timeout);
      this.#strangers.delete(socket);
      this.relay.add(socket, admitted.pairing, admitted.token);
      this.pairingsChanged();
    });
  }

  /** The pairing, or the code to close with. */
  #admit(hello: unknown, origin: string, address: string): { pairing: Pairing; token?: string } | number {
    if (!isHello(hello)) return CLOSE_NOT_PAIRED;
    const { version, name, token, code } = hello as Extract<FromTablet, { type: 'hello' }>;
    const { pairings } = this.options;
    if (version !== TABLET_VERSION) return CLOSE_WRONG_VERSION;
    const isFull = this.relay.connected.length >= MAX_TABLETS;
    const pairing = token ? pairings.find(token, origin, 'tablet') : undefined;
    if (pairing) return isFull ? CLOSE_FULL : { pairing };
    if (!code) return CLOSE_NOT_PAIRED;
    const guesses = this.#guesses.get(address) ?? 0;
    if (guesses >= MAX_GUESSES) return CLOSE_GUESSING;
    if (hashSecret(code.toUpperCase().replace(/[\s-]/g, '')) === hashSecret(this.code))
      return isFull || this.#known.length >= MAX_PAIRED ? CLOSE_FULL : pairings.add(name, origin, 'tablet');
    this.#guesses.set(address, guesses + 1);
    return CLOSE_NOT_PAIRED;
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
