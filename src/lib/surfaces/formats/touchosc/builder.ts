import { type AnyValues, createPart, type Part } from '../../../base/fields';
import { createRecord } from '../../../base/record-kinds';
import { objectRecord, type SurfaceObject, variableRecord, type VariableRecord } from '../../records';
import { WIDGETS } from '../../widgets';
import type { WireKind } from '../../wiring/kind';
import { isName } from '../../../files/markup';
import { type Attributes, fitted, type Reading } from '../reading';
import { Problem, text } from '../../../base/text';

const MAX_WIRES = 8192;

export interface Widget {
  readonly kind: string;
  /** Numbers are brought into their fields' ranges, and stand for choices by their place. */
  readonly values?: AnyValues;
}

export function addObject(
  reading: Reading,
  { kind: name, values = {} }: Widget,
  given: Partial<SurfaceObject>,
): SurfaceObject {
  const kind = WIDGETS.get(name)!;
  const fields = Object.entries(values).flatMap(([key, value]) => {
    const field = kind.fields[key];
    return field ? [[key, typeof value === 'number' ? fitted(field, value) : value] as const] : [];
  });
  const widget = createPart(kind, Object.fromEntries(fields));
  return reading.add(createRecord(objectRecord, reading.nextId(), { ...given, widget }));
}

/** Makes its record, or changes that. */
export function setVariable(
  reading: Reading,
  owner: string,
  name: string,
  given: Partial<VariableRecord> = {},
): VariableRecord {
  const id = `${owner}.${name}`;
  const known =
    reading.records.get(id) ??
    reading.add(createRecord(variableRecord, id, { owner, name, order: reading.records.size, wires: [] }));
  const record = { ...(known as VariableRecord), ...given };
  reading.records.set(id, record);
  return record;
}

export function addWire(reading: Reading, owner: string, name: string, kind: WireKind, values: AnyValues): void {
  const { wires } = setVariable(reading, owner, name);
  if ((wires as Part[]).push(createPart(kind, values)) > MAX_WIRES)
    throw new Problem(
      text(
        `One of its controls has more than ${MAX_WIRES} messages.`,
        `Eines ihrer Bedienelemente hat mehr als ${MAX_WIRES} Nachrichten.`,
      ),
    );
}

/** What a control has that means nothing here, as attributes that a `.jzml` file can carry. */
export const keptAttributes = (attributes: Attributes): Attributes =>
  Object.fromEntries(
    Object.entries(attributes).flatMap(([name, value]) => (isName(`_${name}`) ? [[`touchosc_${name}`, value]] : [])),
  );
