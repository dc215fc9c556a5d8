import { field, type Fields, type Kind, type Values } from '../../base/fields';
import { text } from '../../base/text';
import type { Variable } from '../live/variable';
import type { Value } from '../values';

/** As a target: none, or the one of whatever holds it. Otherwise a target counts from 0 to 7. */
export const [NO_TARGET, PARENT_TARGET] = [-1, -2];
export const TARGET_COUNT = 8;

export const targetField = (
  label = text('Target', 'Ziel'),
  initial = PARENT_TARGET,
): ReturnType<typeof field.integer> => field.integer(label, initial, PARENT_TARGET, TARGET_COUNT - 1);

export interface Wire {
  /** The variable has changed. */
  send(before: Value): void;
}

/** One way in which a variable is tied to the world, such as an OSC address. */
export interface WireKind<F extends Fields = Fields> extends Kind<F> {
  connect(values: Values<F>, variable: Variable): Wire;
}

/** Checks a kind against its own fields, then forgets them, so that one registry can hold every kind. */
export const wireKind = <F extends Fields>(kind: WireKind<F>): WireKind => kind as unknown as WireKind;
