import type { AnyValues, Fields, Kind, Values } from '../../base/fields';
import type { Text } from '../../base/text';
import type { DisplayList } from '../../canvas/display-list';
import type { Box, Point, Size } from '../../canvas/geometry';
import type { Measure } from '../../canvas/text-layout';
import type { Message } from '../../engine/message';
import type { LiveObject } from '../live/object';
import type { Theme } from '../theme';
import type { Value } from '../values';
import type { Access } from './access';

export interface VariableSpec {
  readonly label: Text;
  readonly initial: Value;
  /** An output is what playing changes, such as x. A parameter takes an expression, such as friction. */
  readonly role: 'output' | 'parameter';
  /** For one that counts from 0: the value that is the top of a MIDI range. Undefined where it is sent as it is. Without, 1. */
  midiTop?(values: AnyValues): number | undefined;
  /** Whether an output can leave 0 to 1. Otherwise what it receives is kept within those, unless it counts. */
  isUnbounded?(values: AnyValues): boolean;
  /** Whether an output lasts only while it is played. No snapshot keeps such a one. */
  isFleeting?(values: AnyValues): boolean;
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
  /** Whether a touch at this place, given as a finger's, is for it. Without, all are. */
  takes?(place: Point): boolean;
  /** `object.fingers` has this finger already, and after `lift` no longer. */
  press?(finger: Finger): void;
  move?(finger: Finger, before: Finger): void;
  /** Not `isMeant` for a finger that has slid off, or was taken away by the system, a lost link or a panic. */
  lift?(finger: Finger, isMeant: boolean): void;
  /** A panic, a pause, or its own end. Its fingers have gone, and whatever still rings on ends at once. */
  silence?(): void;
  /** Each 1/60 s after `object.wake()`, for as long as it returns true. */
  frame?(): boolean;
  /** Its attributes have changed, or it has just been made. */
  configure?(): void;
  /** One of its variables has changed, whoever did that. */
  changed?(variable: string): void;
  /** A message or a script has given a variable this value, which it may have had already. */
  given?(variable: string, value: Value): void;
  /** Every MIDI message of the document. */
  receiveMidi?(message: Message): void;
}

/** Whatever shows the surface. */
export interface Device {
  readonly time: Date;
  /** From 0 to 1. Undefined where the browser does not tell. */
  readonly battery: { readonly level: number; readonly isCharging: boolean } | undefined;
}

/** In `passing.popup`, from `Touches.openPopup` until it closes. */
export interface Popup extends Size {
  /** The id of the object or alias that it opened from. The size is that one's, and the box is in its units. */
  readonly on: string;
  readonly box: Box;
  /** Where that one lies on the page. */
  readonly origin: Point;
}

export interface LookContext {
  readonly theme: Theme;
  readonly measure: Measure;
  readonly device: Device;
  /** Such as tabs. */
  members(): readonly Seen[];
}

/** Its fields are its attributes, under the names that scripts and Lemur's files use. */
export interface WidgetKind<F extends Fields = Fields> extends Kind<F> {
  /** Of a new one, in the surface's pixels. */
  readonly size: Size;
  /** The attributes with which a new one comes from the palette, where the defaults would show too little. */
  readonly preset?: Partial<Values<NoInfer<F>>>;
  readonly variables: Readonly<Record<string, VariableSpec>>;
  /** Other objects can lie in it. */
  readonly holds?: boolean;
  /** It has no edges and no look of its own, but shows in its holder's: a tab. Its size means nothing. */
  readonly isSheet?: boolean;
  /** Attributes that scripts and files give as a vector, with the field of each item: `color` as off and on. */
  readonly vectors?: Readonly<Record<string, readonly string[]>>;
  /** Whether it shows this member, counted from 0. Without, all. */
  showsMember?(seen: Seen<F>, index: number, count: number): boolean;
  /** Where its members show and take touches. Without, all over it. */
  inside?(seen: Seen<F>): Box;
  /** Whether it keeps touches from what lies beneath it, even where nothing takes them. */
  covers?(seen: Seen<F>): boolean;
  /** It is drawn again whenever the device's clock reaches a multiple of so many ms. */
  period?(seen: Seen<F>): number;
  /** Drawn above everything while it is open, and never clipped. */
  popup?(seen: Seen<F>, popup: Popup, context: LookContext): DisplayList;
  /** How it is reached without touch. */
  access?(seen: Seen<F>, context: Pick<LookContext, 'members' | 'device'>): readonly Access[];
  /** From its top left corner. */
  look(seen: Seen<F>, context: LookContext): DisplayList;
  /** Touches pass through one whose behaviour has no `press`. So they do with a flag `interactive` that is off. With a flag `capture` that is off, it takes any finger that is inside. */
  behave?(object: LiveObject<F>): Behaviour;
}

/** Checks a kind against its own fields, then forgets them, so that one registry can hold every kind. */
export const widgetKind = <F extends Fields>(kind: WidgetKind<F>): WidgetKind => kind as unknown as WidgetKind;
