import { field } from '../../base/fields';
import { text } from '../../base/text';
import type { OscValue } from '../../protocols/osc/message';
import { type Signal, targetKind } from '../kinds';
import { idle } from '../reasons';

export interface Typed {
  readonly tag: string;
  readonly value: OscValue;
}

/** The numbered variables behind `var[n]`. They hold any OSC value. */
export const numberedVariables = (): Map<number, Typed> => new Map();

/** The row's own value after its glue, keeping the argument's type where that still fits. */
export function ownValue({ message, argument, value, integer }: Signal): Typed | undefined {
  const index = Math.max(argument, 0);
  const tag = argument < 0 && message.midi ? undefined : message.types[index];
  if (Number.isNaN(value)) return tag === undefined ? undefined : { tag, value: message.args[index]! };
  const received = message.args[index];
  if (tag !== undefined && Number(received) === value && (integer || !'ih'.includes(tag)))
    return { tag, value: received! };
  return { tag: integer ? 'i' : tag === 'd' ? 'd' : 'f', value };
}

const nothingToStore = idle('the message has no value to store', 'die Nachricht hat keinen Wert zum Speichern');

export const variableTarget = targetKind({
  kind: 'variable',
  label: text('Variable', 'Variable'),
  help: text(
    'Stores the value, for an OSC target to send as var[n].',
    'Speichert den Wert, damit ein OSC-Ziel ihn als var[n] senden kann.',
  ),
  fields: { index: field.integer(text('Number', 'Nummer'), 0, 0, 127, { names: 'plain' }) },
  primary: 'index',
  trigger: () => 'message',
  compile({ index }, context) {
    const variables = context.shared(numberedVariables);
    return (signal) => {
      const typed = ownValue(signal);
      return typed ? void variables.set(index, typed) : nothingToStore;
    };
  },
});
