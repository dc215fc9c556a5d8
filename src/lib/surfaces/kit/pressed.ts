import { field } from '../../base/fields';
import { text } from '../../base/text';
import type { LiveObject } from '../live/object';
import { itemsOf, sameValue, type Value } from '../values';
import type { Behaviour, Seen, VariableSpec } from '../widgets/kind';
import { captureField, interactiveField } from './fields';
import { cellsOf } from './grid';

/** What buttons, pads and switches share. */
export const pressedFields = {
  capture: captureField,
  interactive: interactiveField,
  local: field.flag(text('Lights when touched', 'Leuchtet bei Berührung'), true, {
    help: text('Without, it shows only what it receives.', 'Sonst zeigt es nur, was es empfängt.'),
  }),
};

export const TOUCHED_VARIABLES = {
  z: { label: text('Touched', 'Berührt'), initial: 0, role: 'output', isFleeting: () => true },
} as const satisfies Record<string, VariableSpec>;

type Pressed = Pick<LiveObject, 'variables' | 'fingers' | 'passing' | 'get' | 'set' | 'show'> & {
  readonly values: { readonly local: boolean };
};

export const shownOf = (seen: Pick<Seen, 'passing' | 'get'> & Pick<Pressed, 'values'>): Value =>
  seen.values.local ? seen.get('x') : ((seen.passing.received as Value | undefined) ?? 0);

export const noteTouch = (object: Pick<Pressed, 'set' | 'fingers'>): void =>
  object.set('z', Number(object.fingers.size > 0));

/** Changes x without its being played, and so sends nothing. */
export function settle(object: Pressed, value: Value): void {
  object.variables.get('x')!.value = value;
  object.show({});
}

/** Gives x an item for each cell. */
export function fitCells(object: Pressed, count: number): void {
  if (itemsOf(object.get('x')).length !== count) settle(object, cellsOf(object.get('x'), count));
}

export const keepsReceived = (object: Pressed): Pick<Behaviour, 'given'> => ({
  given(variable, received) {
    if (variable === 'x' && !object.values.local && !sameValue(received, shownOf(object))) object.show({ received });
  },
});
