import { field, type Kind, registry, type Values } from '../../base/fields';
import type { RecordOf } from '../../base/record-kinds';
import { byOrder } from '../../base/records';
import { text } from '../../base/text';
import { MAX_VECTOR, owned } from '../records';
import type { SurfaceTree } from '../tree';

export const MAX_SNAPSHOTS = 128;

export const keptValue = {
  kind: 'value',
  label: text('Value', 'Wert'),
  help: text('What one variable was.', 'Was eine Variable war.'),
  fields: {
    object: field.string(text('The id of its object', 'Die ID ihres Objekts'), ''),
    variable: field.string(text('Variable', 'Variable'), 'x'),
    value: field.numbers(text('Value', 'Wert'), [], { group: 1, maxGroups: MAX_VECTOR }),
  },
} as const satisfies Kind;

export const snapshotRecord = {
  kind: 'snapshot',
  label: text('Snapshot', 'Schnappschuss'),
  help: text('The values of all controls at one moment.', 'Die Werte aller Bedienelemente in einem Augenblick.'),
  fields: {
    name: owned.name,
    order: owned.order,
    values: field.parts(text('Values', 'Werte'), registry<Kind>([keptValue])),
  },
} as const satisfies Kind;

export type Snapshot = RecordOf<typeof snapshotRecord>;
export type KeptValue = Values<typeof keptValue.fields>;

export const keptIn = ({ values }: Snapshot): KeptValue[] =>
  values.filter(({ kind }) => kind === keptValue.kind) as unknown as KeptValue[];

export const snapshotsOf = (tree: SurfaceTree): Snapshot[] =>
  (tree.all().filter(({ type }) => type === snapshotRecord.kind) as Snapshot[]).sort(byOrder);
