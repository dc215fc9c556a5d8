import type { Text } from '../base/text';
import type { OsAction, OsAnswers, OsEvent, OsWishes } from './os-input';
import type { Destination } from './osc/destination';
import type { Parameter } from './osc/query';
import type { Service } from './osc/services';
import type { FromHost, TabletsState, ToHost } from './tablet-wire';

/** The WebSocket between app and bridge. Text frames are the JSON below; binary frames are batches of OSC packets. */
export const WIRE_VERSION = 2;
export const BRIDGE_PATH = '/bridge';
export const PAIR_PARAMETER = 'pair';
export const CLOSE_NOT_PAIRED = 4001;
export const CLOSE_WRONG_VERSION = 4002;
export const MAX_SUBSCRIPTIONS = 64;
export const MAX_URL_LENGTH = 8000;
export const MAX_DOWNLOAD_BYTES = 16 << 20;

export interface Pairing {
  readonly id: string;
  readonly name: string;
  readonly origin: string;
  /** ISO 8601. */
  readonly created: string;
  /** Present for a tablet, which reaches only the documents that are shared with it. */
  readonly tablet?: { readonly mayEdit: boolean };
}

export interface SystemDevice {
  readonly id: string;
  readonly name: string;
  readonly direction: 'in' | 'out';
}

/** The system MIDI ports that a client wants open, by device id, and the virtual pairs that it wants made. */
export interface MidiWishes {
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
  readonly virtual: readonly { readonly id: string; readonly name: string }[];
}

export interface MidiState {
  readonly devices: readonly SystemDevice[];
  /** The ids of the virtual pairs that exist as system ports. */
  readonly virtual: readonly string[];
  readonly problem?: Text;
}

/** A document that listens for OSC, as the network sees it. */
export interface Publication {
  readonly port: number;
  readonly name: string;
  /** Changes whenever its addresses may have. */
  readonly edition: number;
}

/** The document on `port` takes what a WebSocket destination sends, and asks it for `addresses`. */
export interface Subscription {
  readonly port: number;
  readonly destination: Destination;
  readonly addresses: readonly string[];
}

export type NetworkRequest =
  | { readonly type: 'listen'; readonly ports: readonly number[] }
  | { readonly type: 'publish'; readonly documents: readonly Publication[] }
  | { readonly type: 'subscribe'; readonly subscriptions: readonly Subscription[] }
  /** Answers `describe`. */
  | { readonly type: 'description'; readonly port: number; readonly parameters: readonly Parameter[] }
  /** A packet for the OSCQuery clients that listen to `address`. */
  | { readonly type: 'stream'; readonly port: number; readonly address: string; readonly bytes: readonly number[] };

export type WebQuestion =
  /** Begins a download. The answer is a `WebHead`. */
  | { readonly about: 'web'; readonly url: string }
  /** The answer is its next piece in Base64, and empty at its end. */
  | { readonly about: 'webPiece'; readonly download: number }
  | { readonly about: 'webEnd'; readonly download: number };

/** A header that is missing is empty. From status 300 on, there are no pieces. */
export interface WebHead {
  readonly download: number;
  readonly status: number;
  readonly location: string;
  readonly type: string;
  readonly modified: string;
}

/** Undefined for an address that the bridge does not fetch. */
export function webUrlOf(address: string, base?: URL): URL | undefined {
  const url = URL.canParse(address, base) ? new URL(address, base) : undefined;
  const isPlain = url && /^https?:$/.test(url.protocol) && url.username + url.password === '';
  return isPlain && url.href.length <= MAX_URL_LENGTH ? url : undefined;
}

export type Question =
  | WebQuestion
  /** The answer is a `Peer`. */
  | { readonly about: 'peer'; readonly host: string; readonly port: number }
  | { readonly about: 'os'; readonly what: keyof OsAnswers };
export type Answer = { readonly value: unknown } | { readonly problem: Text };

export type ToBridge =
  | {
      readonly type: 'hello';
      readonly version: number;
      readonly name: string;
      readonly token?: string;
      readonly code?: string;
    }
  | NetworkRequest
  /** Names the channel on which packets for a destination will come. */
  | { readonly type: 'destination'; readonly channel: number; readonly destination: Destination }
  | { readonly type: 'os'; readonly action: OsAction }
  | { readonly type: 'osWishes'; readonly wishes: OsWishes }
  | { readonly type: 'ask'; readonly id: number; readonly question: Question }
  | { readonly type: 'midiWishes'; readonly wishes: MidiWishes }
  | { readonly type: 'midi'; readonly device: string; readonly bytes: readonly number[] }
  | FromHost
  | { readonly type: 'letEdit'; readonly id: string; readonly mayEdit: boolean }
  | { readonly type: 'revoke'; readonly id: string }
  | { readonly type: 'ping' };

export interface Welcome {
  readonly type: 'welcome';
  readonly pairing: string;
  /** Given once, in exchange for the code. */
  readonly token?: string;
  /** Where other hosts can send OSC. Absent without `--lan`. */
  readonly lanAddresses?: readonly string[];
  /** From `--osc-port`. */
  readonly oscPort?: number;
}

export type FromBridge =
  | Welcome
  | { readonly type: 'port'; readonly port: number; readonly receiving: boolean; readonly problem?: Text }
  | { readonly type: 'peerLost'; readonly port: number }
  /** All that Bonjour knows of, in the order in which it found them. */
  | { readonly type: 'services'; readonly services: readonly Service[] }
  | { readonly type: 'describe'; readonly port: number }
  | { readonly type: 'listened'; readonly port: number; readonly addresses: readonly string[] }
  | { readonly type: 'midiState'; readonly state: MidiState }
  | { readonly type: 'midi'; readonly device: string; readonly bytes: readonly number[] }
  | { readonly type: 'osEvent'; readonly event: OsEvent }
  | { readonly type: 'answer'; readonly id: number; readonly answer: Answer }
  /** Options of a later `tactus` call, for this app to take over. */
  | { readonly type: 'launch'; readonly launch: unknown }
  | { readonly type: 'pairings'; readonly pairings: readonly Pairing[] }
  | ToHost
  | { readonly type: 'tablets'; readonly tablets: TabletsState }
  | { readonly type: 'notice'; readonly message: Text }
  /** Packets were lost, perhaps a release among them. */
  | { readonly type: 'dropped'; readonly message: Text }
  | { readonly type: 'pong' };

const HEADER_BYTES = 6;

/** Gathers the packets of one turn into one frame: for each, a 16-bit channel, a 32-bit length and the bytes. */
export class PacketBatch {
  #bytes = new Uint8Array(1 << 16);
  #view = new DataView(this.#bytes.buffer);
  #length = 0;

  get isEmpty(): boolean {
    return this.#length === 0;
  }

  /** Towards the app the channel is the port that received the packet; towards the bridge, a destination. */
  add(channel: number, packet: Uint8Array): void {
    const end = this.#length + HEADER_BYTES + packet.length;
    if (end > this.#bytes.length) {
      const larger = new Uint8Array(2 * end);
      larger.set(this.#bytes);
      this.#bytes = larger;
      this.#view = new DataView(larger.buffer);
    }
    this.#view.setUint16(this.#length, channel);
    this.#view.setUint32(this.#length + 2, packet.length);
    this.#bytes.set(packet, this.#length + HEADER_BYTES);
    this.#length = end;
  }

  /** The frame so far, valid until the next `add`. */
  take(): Uint8Array<ArrayBuffer> {
    const frame = this.#bytes.subarray(0, this.#length);
    this.#length = 0;
    return frame;
  }
}

export function readBatch(frame: Uint8Array, onPacket: (channel: number, packet: Uint8Array) => void): void {
  const view = new DataView(frame.buffer, frame.byteOffset, frame.length);
  for (let at = 0; at + HEADER_BYTES <= frame.length;) {
    const end = at + HEADER_BYTES + view.getUint32(at + 2);
    if (end > frame.length) return;
    onPacket(view.getUint16(at), frame.subarray(at + HEADER_BYTES, end));
    at = end;
  }
}
