import { field, type StringField } from '../base/fields';
import { text, type Text } from '../base/text';

export const isColor = (given: string): boolean => /^(#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|[a-z]{3,24})$/i.test(given);

export function colorField(label: Text, initial: string, swatches: readonly string[]): StringField {
  const check = (given: string): Text | undefined =>
    isColor(given)
      ? undefined
      : text('Give a colour such as #ff8000 or red.', 'Gib eine Farbe wie #ff8000 oder red an.');
  return field.string(label, initial, { swatches, check });
}
