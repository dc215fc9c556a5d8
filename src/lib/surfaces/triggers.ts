import { type ChoiceField, field } from '../base/fields';
import { text } from '../base/text';
import { type Item, itemsOf, type Value } from './values';

/** In the order of their numbers in Lemur's files, from 0. */
export const TRIGGERS = {
  none: text('Never', 'Nie'),
  any: text('Any change', 'Jede Änderung'),
  up: text('Leaves 0', 'Verlässt 0'),
  down: text('Reaches 0', 'Erreicht 0'),
  both: text('Leaves or reaches 0', 'Verlässt oder erreicht 0'),
  rise: text('Rises', 'Steigt'),
  fall: text('Falls', 'Fällt'),
};
export type Trigger = keyof typeof TRIGGERS;

export const triggerField = (
  label = text('Trigger', 'Auslöser'),
  initial: Trigger = 'any',
  more: Pick<ChoiceField, 'help' | 'shown'> = {},
): ChoiceField<Trigger> => field.choice<Trigger>(label, initial, TRIGGERS, more);

const isZero = (item: Item): boolean => item === 0 || item === '';

const RULES: Readonly<Record<Trigger, (before: Item, now: Item) => boolean>> = {
  none: () => false,
  any: (before, now) => before !== now,
  up: (before, now) => isZero(before) && !isZero(now),
  down: (before, now) => !isZero(before) && isZero(now),
  both: (before, now) => isZero(before) !== isZero(now),
  rise: (before, now) => now > before,
  fall: (before, now) => now < before,
};

/** For one item of a vector. One that was not there before counts as 0. */
export const itemFires = (trigger: Trigger, before: Item | undefined, now: Item | undefined): boolean =>
  RULES[trigger](before ?? 0, now ?? 0);

/** A vector fires when any of its items does. */
export function fires(trigger: Trigger, before: Value, now: Value): boolean {
  const [was, is] = [itemsOf(before), itemsOf(now)];
  if (trigger === 'any' && was.length !== is.length) return true;
  return (was.length > is.length ? was : is).some((_, at) => itemFires(trigger, was[at], is[at]));
}
