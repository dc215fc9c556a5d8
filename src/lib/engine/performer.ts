import type { Changes } from '../base/records';
import type { Work } from '../base/slices';
import type { Message } from './message';
import type { Direction } from './port-plan';
import { type Origin, SCREEN_ORIGIN } from './ports';
import type { Project } from './project';
import type { ProjectRecords } from './records';
import type { Risk } from './risk';
import type { Runtime } from './runtime';

/** The screen of the tab that plays a document. Tablets and other tabs have ids of their own. */
export const OWN_SCREEN = 'own';

/** What is played on a screen comes from this input, and is let go when that is lost. */
export const screenOrigin = (screen: string): Origin => ({ ...SCREEN_ORIGIN, id: `screen ${screen}` });

/**
 * The logic of a document that is more than mappings, such as a surface. It runs once, beside the document's mappings, and
 * sends through the same outputs. Each call but `load` is inside a turn of the engine.
 */
export interface Performer {
  /** Takes in a whole document ahead of the `update` with these same changes, between the engine's turns. Only before it has started. */
  load(changes: Changes): Work<void>;
  update(changes: Changes): void;
  /** Its ports are open. */
  start(): void;
  /** Not while the document is paused or halted. Says whether the message was meant for it. */
  receive(message: Message): boolean;
  /** Whether it has a control at this address, which begins with `SURFACE_PREFIX`. */
  has(address: string): boolean;
  /** `input` may come from the network, and so may be anything. */
  hear(screen: string, input: unknown): void;
  /** Lets go of what one input holds, or with none given, of everything. */
  release(origin?: string): void;
  /** A pause or a panic is over. */
  resume(): void;
  stop(): void;
}

export interface PerformerNeeds {
  readonly aliases: Readonly<Record<Direction, readonly string[]>>;
  readonly risks: readonly Risk[];
}

export interface PerformerKind {
  /** Beyond those of the engine's own records. */
  needs(records: ProjectRecords): PerformerNeeds;
  create(project: Project, runtime: Runtime): Performer;
}

/** By the kind of document. Each loads when it is first needed. */
export type Performers = Readonly<Record<string, () => Promise<PerformerKind>>>;
