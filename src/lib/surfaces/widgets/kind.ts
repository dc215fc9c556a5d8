import type { AnyValues, Fields, Kind, Values } from '../../base/fields';
import type { Text } from '../../base/text';
import type { DisplayList } from '../../canvas/display-list';
import type { Size } from '../../canvas/geometry';
import type { Measure } from '../../canvas/text-layout';
import type { Message } from '../../engine/message';
import type { LiveObject } from '../live/object';
import type { Theme } from '../theme';
import type { Value } from '../values';

export interface VariableSpec {
  readonly label: Text;
  readonly initial: Value;
  /** An output is what playing changes, such as x. A parameter takes an expression, such as friction. */
  readonly role: 'output' | 'parameter';
}

/** An object as it is just now, in the engine or on a screen. */
export interface Seen<F extends Fields = Fields> extends Size {
  readonly name: string;
  readonly color: string;
  readonly values: Values<F>;
  /** What shows and is neither a variable nor stored, such as that a menu is open. It is JSON. */
  readonly passing: AnyValues;
  get(variable: string): Value;
}

export interface Finger {
  /** Tells apart the fingers of all screens. */
  readonly id: string;
  /** From 0 to 1 across the object, from its bottom left. Beyond that outside it. */
  readonly x: number;
  readonly y: number;
  /** In ms. */
  readonly time: number;
}

/** What an object does. It runs in the engine's host only, and lasts as long as the object keeps its kind. */
export interface Behaviour {
  /** `object.fingers` has this finger already, and after `lift` no longer. */
  press?(finger: Finger): void;
  move?(finger: Finger, before: Finger): void;
  lift?(finger: Finger): void;
  /** Each 1/60 s after `object.wake()`, for as long as it returns true. */
  frame?(): boolean;
  /** Its attributes have changed, or it has just been made. */
  configure?(): void;
  /** One of its variables has changed, whoever did that. */
  changed?(variable: string): void;
  /** Every MIDI message of the document. */
  receiveMidi?(message: Message): void;
}

export interface LookContext {
  readonly theme: Theme;
  readonly measure: Measure;
  /** The names of its members, such as tabs. */
  readonly members: readonly string[];
}

/** Its fields are its attributes, under the names that scripts and Lemur's files use. */
export interface WidgetKind<F extends Fields = Fields> extends Kind<F> {
  /** Of a new one, in the surface's pixels. */
  readonly size: Size;
  readonly variables: Readonly<Record<string, VariableSpec>>;
  /** Other objects can lie in it. */
  readonly holds?: boolean;
  /** Whether it shows this member, counted from 0. Without, all. */
  showsMember?(seen: Seen<F>, index: number): boolean;
  /** From its top left corner. */
  look(seen: Seen<F>, context: LookContext): DisplayList;
  /** Touches pass through one whose behaviour has no `press`. With a flag `capture` that is off, it takes any finger that is inside. */
  behave?(object: LiveObject<F>): Behaviour;
}

/** Checks a kind against its own fields, then forgets them, so that one registry can hold every kind. */
export const widgetKind = <F extends Fields>(kind: WidgetKind<F>): WidgetKind => kind as unknown as WidgetKind;
