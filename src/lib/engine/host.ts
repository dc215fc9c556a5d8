import type { Text } from '../base/text';
import type { Payload } from '../protocols/event-lines';
import type { OsAction } from '../protocols/os-input';
import type { Destination } from '../protocols/osc/destination';
import type { OscMessage } from '../protocols/osc/message';
import type { Message } from './message';
import type { Outcome } from './reasons';

/** In place of a timestamp: send without waiting. */
export const AT_ONCE = 0;

/** The world outside the engine: the worker's, `tactus run`'s or a replay's. */
export interface Host {
  sendMidi(portId: string, bytes: Uint8Array, time: number): void;
  sendOsc(destination: Destination, message: OscMessage): Outcome;
  sendOs(action: OsAction): Outcome;
  /** To an output of a controller, by its address. Absent where there are none. */
  sendDevice?(message: OscMessage): Outcome;
  /** Why keys and mouse cannot be controlled just now. */
  osUnavailable(): Outcome;
  /** `mapped` is true for a mapping's target, and false for a message sent straight to the command's address. */
  runCommand(message: OscMessage, projectId: string, mapped: boolean): void;
  /** From a document's performer to some of its screens. `news` is JSON. */
  show?(projectId: string, screens: readonly string[], news: unknown): void;
  /** Something that the user should hear of. The engine sends each at most every few seconds. */
  notice(message: Text): void;
  /** The engine has finished a turn: a good moment to send what has gathered. */
  flush(): void;
}

/** Sees all traffic. Verdicts and outputs between `begin` and `end` belong to that message. */
export interface Observer {
  /** `port` is what the document calls the input. `recordable` is false for what a replay would make again by itself. */
  begin(projectId: string, message: Message, port: string, recordable: boolean): void;
  /** Without this, the mappings of other ports are not even looked at. */
  verdict?(mappingId: string, outcome: Outcome): void;
  output(projectId: string, port: string, payload: Payload, time: number): void;
  /** Something about the message as a whole, such as why no mapping saw it. */
  remark(remark: Text): void;
  /** A line of its own: a Log target’s, a script’s, or what the engine did by itself. */
  log(projectId: string, line: Text): void;
  end(): void;
}
