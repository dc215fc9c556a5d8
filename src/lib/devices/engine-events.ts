import type { Text } from '../base/text';
import type { ActivityReport } from '../engine/activity';
import type { Learned } from '../engine/learn';
import type { LiveNews } from '../engine/live-state';
import type { FromBridge, MidiState } from '../protocols/bridge-wire';
import type { DeviceNews } from '../protocols/devices';
import type { OscMessage } from '../protocols/osc/message';
import type { BridgeState, Credentials } from './bridge-link';
import type { ListenerState } from './osc-ports';

/** From the page to the worker, one posted message each: a port's id and its bytes. */
export type MidiInput = readonly [string, Uint8Array];

export interface DeviceInput {
  readonly devices: readonly DeviceNews[];
}

/** For a document's performer. */
export interface ScreenInput {
  readonly projectId: string;
  readonly screen: string;
  readonly input: unknown;
}

/** Time in ms since 1970, and value. */
export type Sample = readonly [number, number];

/** From the worker to the page, posted together at the end of each turn. */
export type EngineEvent =
  | { readonly type: 'midi'; readonly port: string; readonly bytes: Uint8Array; readonly time: number }
  | { readonly type: 'command'; readonly message: OscMessage; readonly projectId: string; readonly mapped: boolean }
  | { readonly type: 'device'; readonly message: OscMessage }
  | { readonly type: 'notice'; readonly message: Text }
  | { readonly type: 'activity'; readonly projectId: string; readonly report: ActivityReport }
  | { readonly type: 'live'; readonly projectId: string; readonly news: LiveNews }
  | { readonly type: 'shown'; readonly projectId: string; readonly screens: readonly string[]; readonly news: unknown }
  /** A mapping has ended a panic. */
  | { readonly type: 'resumed' }
  | { readonly type: 'samples'; readonly samples: readonly Sample[] }
  | { readonly type: 'learned'; readonly learned: Learned }
  | { readonly type: 'bridge'; readonly state: BridgeState }
  | Extract<FromBridge, { type: 'launch' | 'screenEdit' }>
  | { readonly type: 'paired'; readonly credentials: Credentials }
  | { readonly type: 'listeners'; readonly states: Readonly<Record<string, ListenerState>> }
  | { readonly type: 'systemMidi'; readonly state: MidiState };

/** The port of the timing test, which no document can reach. */
export const PROBE_PORT = 'probe';
