import type { AnyValues } from '../base/fields';
import { type Changes, isObject } from '../base/records';
import type { Text } from '../base/text';
import type { Fault } from './language/faults';
import { MAX_VECTOR } from './records';
import type { Value } from './values';

export const PHASES = ['down', 'move', 'up', 'cancel'] as const;

/** From a screen to the surface's logic. */
export type Input =
  /** It is sent the whole state, and then each change. A screen that has no store asks for the records too. */
  | { readonly type: 'join'; readonly wantsRecords: boolean }
  | { readonly type: 'leave' }
  /** Every screen is sent the whole state again. */
  | { readonly type: 'resync' }
  /** Asks for `rested` news, and unless `fromNow`, also of what has been played so far. */
  | { readonly type: 'keep'; readonly isOn: boolean; readonly fromNow: boolean }
  /** In the page's units. A finger that is cancelled lets go of what it holds, and chooses nothing. */
  | {
      readonly type: 'touch';
      readonly phase: (typeof PHASES)[number];
      readonly finger: number;
      readonly x: number;
      readonly y: number;
    }
  | { readonly type: 'page'; readonly page: string }
  /** By the id of its record. */
  | { readonly type: 'recall'; readonly snapshot: string }
  /** A finger by keys or a screen reader, whatever lies above the object. From 0 to 1 from its bottom left. */
  | {
      readonly type: 'press';
      readonly object: string;
      readonly isDown: boolean;
      readonly x: number;
      readonly y: number;
    }
  /** Sends one wire of a variable's record, or a custom MIDI message, once. Only the app's own screen may. */
  | { readonly type: 'test'; readonly record: string; readonly wire: number }
  /** By keys or a screen reader. */
  | {
      readonly type: 'set';
      readonly object: string;
      readonly variable: string;
      readonly value: number | readonly number[];
    };

/** How an object differs from its record. */
export interface ObjectState {
  readonly variables: Readonly<Record<string, Value>>;
  readonly attributes?: AnyValues | undefined;
  readonly passing?: AnyValues | undefined;
}

export interface PlayedValue {
  readonly owner: string;
  readonly name: string;
  readonly value: readonly number[];
}

/** From the logic to a screen. What `isWhole` leaves out is gone. */
export type News =
  /** Its ports are open, and it takes touches from now on. */
  | { readonly type: 'started' }
  /** All that is wrong with its code. */
  | { readonly type: 'faults'; readonly faults: readonly Fault[] }
  /** Values to store. */
  | { readonly type: 'rested'; readonly values: readonly PlayedValue[] }
  /** A tablet's edit has changed nothing. */
  | { readonly type: 'refused'; readonly why: Text }
  | { readonly type: 'records'; readonly changes: Changes; readonly isWhole: boolean }
  | {
      readonly type: 'state';
      readonly page: string;
      readonly objects: Readonly<Record<string, ObjectState>>;
      readonly isWhole: boolean;
    };

const isText = (value: unknown): boolean => typeof value === 'string';
const isNumbers = (value: unknown): boolean =>
  Number.isFinite(value) || (Array.isArray(value) && value.length <= MAX_VECTOR && value.every(Number.isFinite));

const CHECKS: { readonly [Type in Input['type']]: (input: AnyValues) => boolean } = {
  join: ({ wantsRecords }) => typeof wantsRecords === 'boolean',
  leave: () => true,
  resync: () => true,
  keep: ({ isOn, fromNow }) => typeof isOn === 'boolean' && typeof fromNow === 'boolean',
  touch: ({ phase, finger, x, y }) => PHASES.some((each) => each === phase) && [finger, x, y].every(Number.isFinite),
  press: ({ object, isDown, x, y }) => isText(object) && typeof isDown === 'boolean' && [x, y].every(Number.isFinite),
  test: ({ record, wire }) => isText(record) && Number.isInteger(wire),
  recall: ({ snapshot }) => isText(snapshot),
  page: ({ page }) => isText(page),
  set: ({ object, variable, value }) => isText(object) && isText(variable) && isNumbers(value),
};

/** All that a tablet may send. Any other input is ignored when it comes from one. */
export const TABLET_INPUTS: ReadonlySet<Input['type']> = new Set([
  'join',
  'leave',
  'touch',
  'press',
  'page',
  'set',
  'recall',
]);

export const isInput = (input: unknown): input is Input =>
  isObject(input) &&
  typeof input.type === 'string' &&
  Object.hasOwn(CHECKS, input.type) &&
  CHECKS[input.type as Input['type']](input);
