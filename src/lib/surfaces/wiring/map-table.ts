import { withDefaults } from '../../base/fields';
import { range } from '../../base/numbers';
import { failureOf } from '../../base/text';
import { ROOT, type SurfaceObject, variableRecord, type VariableRecord } from '../records';
import type { SurfaceTree } from '../tree';
import { itemsOf } from '../values';
import { kindOf, valuesOf } from '../widgets';
import { customMidiRecord } from './custom-midi-record';
import { WHOLE } from './kind';
import { type MidiValues, midiSlots, midiWire } from './midi';
import { type MidiType, shapeOf } from './midi-types';
import { resolveTarget } from './targets';
import { formatTerm, pathOf, type Term } from './terms';

/** One item of one MIDI mapping. A text stands for what is worked out in playing, and is empty where there is nothing. */
export interface MapRow {
  readonly key: string;
  readonly owner: string;
  /** The id of the variable's or custom message's record. */
  readonly record: string;
  readonly name: string;
  readonly isOn: boolean;
  readonly message: MidiType;
  readonly channel: number | string;
  readonly number: number | string;
  readonly value: string;
  readonly target: number;
}

/** How many items a variable has, as far as the records tell. */
export function lengthOf(object: SurfaceObject | undefined, name: string, record?: VariableRecord): number {
  const spec = object && new Map(Object.entries(kindOf(object.widget).variables)).get(name);
  const { nbr, column, row } = spec?.role === 'output' ? valuesOf(object!.widget) : ({} as Record<string, unknown>);
  return Number(nbr) || Number(column) * Number(row) || record?.value.length || itemsOf(spec?.initial ?? 0).length;
}

type Lengths = (owner: string, name: string) => number | undefined;
const shown = (slot: number | Term): number | string => (typeof slot === 'number' ? slot : formatTerm(slot));
const rangeOf = ({ scale, low, high, message }: Pick<MidiValues, 'scale' | 'low' | 'high' | 'message'>): string =>
  scale ? `${low}–${Math.min(high, shapeOf(message).top)}` : '';

function rowsOf(tree: SurfaceTree, record: VariableRecord, lengths?: Lengths): MapRow[] {
  const { owner, name, id } = record;
  const length = lengths?.(owner, name) ?? lengthOf(tree.object(owner), name, record);
  return record.wires.flatMap((wire, index) => {
    const values = withDefaults(midiWire.fields, wire) as MidiValues;
    const place = { tree, owner, name };
    if (wire.kind !== midiWire.kind || failureOf(() => midiSlots(values, place, []))) return [];
    const { message } = values;
    const shape = shapeOf(message);
    const items = values.item === WHOLE ? range(shape.top > 0 ? length : 1) : [values.item];
    return midiSlots(values, place, items).map(({ item, channel, number }) => ({
      key: `${id} ${index} ${item}`,
      owner,
      record: id,
      name: [...pathOf(tree, owner), name].join('.') + (length > 1 && shape.top > 0 ? `[${item}]` : ''),
      isOn: record.sends && values.send,
      message,
      channel: shape.hasChannel ? shown(channel) : '',
      number: shape.hasNumber ? shown(number) : '',
      value: message === 'sysex' ? values.bytes : shape.top > 0 ? values.valueFrom || rangeOf(values) || name : '',
      target: resolveTarget(tree, owner, 'midiTarget', values.target),
    }));
  });
}

/** Every MIDI mapping, in the order of the tree. `lengths` has those of the vectors as they are playing. */
export function mapTable(tree: SurfaceTree, lengths?: Lengths): MapRow[] {
  return [ROOT, ...tree.within(ROOT).map(({ id }) => id)].flatMap((owner) => [
    ...tree.ownedBy(owner, variableRecord).flatMap((record) => rowsOf(tree, record, lengths)),
    ...tree.ownedBy(owner, customMidiRecord).map((record): MapRow => {
      const shape = shapeOf(record.message);
      return {
        key: record.id,
        owner,
        record: record.id,
        name: [...pathOf(tree, owner), record.name].join('.'),
        isOn: record.sends,
        message: record.message,
        channel: shape.hasChannel ? record.channel : '',
        number: shape.hasNumber ? record.number : '',
        value: record.message === 'sysex' ? record.bytes : shape.top > 0 ? record.value : '',
        target: resolveTarget(tree, owner, 'midiTarget', record.target),
      };
    }),
  ]);
}
