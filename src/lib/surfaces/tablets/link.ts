import { Cell } from '../../base/cell';
import { CLOSE_NOT_PAIRED, CLOSE_WRONG_VERSION } from '../../protocols/bridge-wire';
import {
  BEAT_MS,
  CLOSE_FULL,
  CLOSE_GUESSING,
  type FromTablet,
  MAX_MISSED_BEATS,
  type Showing,
  TABLET_VERSION,
  type ToTablet,
} from '../../protocols/tablet-wire';
import type { News } from '../protocol';
import { Mirror } from '../screen/mirror';
import { SurfaceTree } from '../tree';
import type { TabletEdit } from './edits';

const FIRST_RETRY_MS = 100;
const LONGEST_RETRY_MS = 2000;
/** A large surface comes as one message, and holds up the beats behind it. */
const JOIN_BEATS = 60;

/** `live` has the present state. `lost` and `full` keep trying; the others that are no link wait for the user. */
export type LinkStatus =
  'connecting' | 'waiting' | 'live' | 'lost' | 'full' | 'unpaired' | 'refused' | 'guessing' | 'outdated';

export interface LinkOptions {
  /** What the list of tablets calls it. */
  readonly name: string;
  readonly token: string | undefined;
  openSocket(): WebSocket;
  keepToken(token: string | undefined): void;
}

/** A tablet's end of its socket. Nothing waits in it: what cannot be sent is dropped, and each new link brings the whole state. */
export class TabletLink {
  readonly status = new Cell<LinkStatus>('connecting');
  /** As the computer lists it. */
  readonly name = new Cell('');
  /** It stays while the link is down, so that the surface stays on screen. */
  readonly showing = new Cell<Showing | undefined>(undefined);
  readonly mirror = new Mirror(new SurfaceTree(), (input) => this.#send({ type: 'input', input }));
  #socket: WebSocket | undefined;
  #token: string | undefined;
  #code: string | undefined;
  /** That which it has joined on this socket. */
  #screen: string | undefined;
  #isJoining = false;
  /** Counted and not timed, so that a page that was busy does not take the link for dead. */
  #missed = 0;
  #beats: ReturnType<typeof setInterval> | undefined;
  #retry: ReturnType<typeof setTimeout> | undefined;
  #retryMs = FIRST_RETRY_MS;

  constructor(private readonly options: LinkOptions) {
    this.#token = options.token;
  }

  /** Begins afresh, whatever the socket looks like. */
  connect(code = this.#code): void {
    this.#drop();
    this.#code = code;
    if (!this.#token && !code) return void (this.status.value = 'unpaired');
    if (this.status.value !== 'lost' && this.status.value !== 'full') this.status.value = 'connecting';
    const socket = (this.#socket = this.options.openSocket());
    const hello: FromTablet = {
      type: 'hello',
      version: TABLET_VERSION,
      name: this.options.name,
      token: this.#token,
      code,
    };
    socket.onopen = () => socket.send(JSON.stringify(hello));
    socket.onmessage = ({ data }) => socket === this.#socket && this.#hear(JSON.parse(data as string) as ToTablet);
    socket.onclose = (event) => socket === this.#socket && this.#closed(event.code);
    this.#beats = setInterval(
      () => ++this.#missed > (this.#isJoining ? JOIN_BEATS : MAX_MISSED_BEATS) && this.#closed(),
      BEAT_MS,
    );
  }

  /** For a page that is hidden. The computer lets go of all that it held. */
  sleep(): void {
    this.#drop();
    if (['live', 'waiting'].includes(this.status.value)) this.status.value = 'connecting';
  }

  /** Asks for the whole state again. */
  resync(): void {
    if (this.status.value === 'live' && this.#missed <= 2) this.#join();
    else this.connect();
  }

  edit(edit: TabletEdit): void {
    this.#send({ type: 'edit', edit });
  }

  #send(message: FromTablet): void {
    if (this.#screen) this.#socket!.send(JSON.stringify(message));
  }

  #join(): void {
    if (this.#isJoining) return;
    this.#isJoining = true;
    this.mirror.send({ type: 'join', wantsRecords: true });
  }

  #hear(message: ToTablet): void {
    this.#missed = 0;
    switch (message.type) {
      case 'beat':
        return this.#socket!.send(JSON.stringify(message));
      case 'welcome':
        if (message.token) this.options.keepToken((this.#token = message.token));
        [this.#code, this.#retryMs, this.name.value] = [undefined, FIRST_RETRY_MS, message.name];
        return;
      case 'showing':
        return this.#show(message.showing);
      case 'news': {
        const news = message.news as News;
        this.mirror.hear(news);
        if (news.type === 'state' && news.isWhole) [this.#isJoining, this.status.value] = [false, 'live'];
      }
    }
  }

  #show(showing: Showing | undefined): void {
    const isNew = showing?.screen !== this.#screen;
    [this.#screen, this.showing.value] = [showing?.screen, showing];
    if (showing && !isNew) return;
    this.#isJoining = false;
    this.status.value = showing ? 'connecting' : 'waiting';
    if (showing) this.#join();
    else this.#forget();
  }

  #forget(): void {
    this.showing.value = undefined;
    this.mirror.hear({ type: 'records', changes: { put: [], removed: [] }, isWhole: true });
  }

  #closed(code?: number): void {
    const wasTyped = this.#code !== undefined;
    this.#drop();
    if (code === CLOSE_WRONG_VERSION) return void (this.status.value = 'outdated');
    if (code === CLOSE_NOT_PAIRED || code === CLOSE_GUESSING) {
      this.options.keepToken((this.#token = this.#code = undefined));
      this.#forget();
      this.status.value = code === CLOSE_GUESSING ? 'guessing' : wasTyped ? 'refused' : 'unpaired';
      return;
    }
    this.status.value = code === CLOSE_FULL ? 'full' : 'lost';
    this.#retry = setTimeout(() => this.connect(), this.#retryMs);
    this.#retryMs = Math.min(2 * this.#retryMs, LONGEST_RETRY_MS);
  }

  #drop(): void {
    clearInterval(this.#beats);
    clearTimeout(this.#retry);
    this.#socket?.close();
    this.#socket = this.#screen = undefined;
    [this.#missed, this.#isJoining] = [0, false];
  }
}
