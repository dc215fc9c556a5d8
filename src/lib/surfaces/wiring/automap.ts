import { createPart, field, type Part } from '../../base/fields';
import { range } from '../../base/numbers';
import { createRecord } from '../../base/record-kinds';
import { newId } from '../../base/records';
import { text } from '../../base/text';
import { setting, type SettingGroup, type Settings } from '../../store/settings';
import { type SurfaceObject, variableRecord, type VariableRecord } from '../records';
import type { SurfaceTree } from '../tree';
import { kindOf } from '../widgets';
import { PARENT_TARGET, targetField } from './kind';
import { lengthOf, mapTable } from './map-table';
import { midiWire } from './midi';
import { MIDI_TYPES, type MidiType, shapeOf } from './midi-types';
import { oscWire } from './osc';
import { resolveTarget } from './targets';

const automapOn = setting(
  'surfaces.automap',
  field.flag(text('Automap new objects', 'Neue Objekte automatisch zuordnen'), true, {
    help: text('Each gets the next free MIDI numbers.', 'Jedes erhält die nächsten freien MIDI-Nummern.'),
  }),
);
const automapTarget = setting('surfaces.automapTarget', {
  ...targetField(text('MIDI target', 'MIDI-Ziel'), PARENT_TARGET),
  help: text(
    'From 0 to 7. −2 is that of whatever holds the object.',
    'Von 0 bis 7. −2 ist das Ziel dessen, was das Objekt enthält.',
  ),
});
const { noteOff, noteOn, keyPressure, controlChange, programChange, channelPressure, pitchBend } = MIDI_TYPES;
const automapMessage = setting(
  'surfaces.automapMessage',
  field.choice(text('Message', 'Nachricht'), 'fitting', {
    fitting: text('Notes for pads, else controllers', 'Noten für Pads, sonst Controller'),
    ...{ controlChange, noteOn, noteOff, keyPressure, programChange, channelPressure, pitchBend },
  }),
);

export const AUTOMAP = { on: automapOn, target: automapTarget, message: automapMessage };
export const automapSettings: SettingGroup = {
  title: text('Surfaces: Automap and Quick Map', 'Oberflächen: Automatisch und schnell zuordnen'),
  settings: Object.values(AUTOMAP),
};

type Preset = Pick<Settings, 'get'>;
/** What is mapped of a new object. The rest, such as z, would be mistaken for its value. */
const MAIN_OUTPUTS = ['x', 'y', 'selection'];
const FIRST_NOTE = 60;
/** Bank select, data entry, the pedals, parameter numbers and channel modes would each do harm unasked. */
const FREE_CONTROLLERS = [...range(18, 14), ...range(26, 70), ...range(18, 102)];
const FREE_NOTES = [...range(128 - FIRST_NOTE, FIRST_NOTE), ...range(FIRST_NOTE)];

/** Gives out MIDI numbers that nothing in the surface uses yet. */
function mapper(tree: SurfaceTree, settings: Preset): (object: SurfaceObject | undefined, length: number) => Part {
  const target = settings.get(automapTarget);
  const used = new Set(mapTable(tree).map((row) => `${row.target} ${row.message} ${row.channel} ${row.number}`));
  return (object, length) => {
    const chosen = settings.get(automapMessage);
    const message = (
      chosen !== 'fitting' ? chosen : object?.widget.kind === 'pads' ? 'noteOn' : 'controlChange'
    ) as MidiType;
    const { hasNumber, top } = shapeOf(message);
    const own = target === PARENT_TARGET ? object?.midiTarget : target;
    const resolved = resolveTarget(tree, object?.parent ?? '', 'midiTarget', own);
    const numbers = !hasNumber ? [0] : message === 'controlChange' ? FREE_CONTROLLERS : FREE_NOTES;
    const keysAt = (channel: number, number: number): string[] =>
      range(length).map(
        (at) => `${resolved} ${message} ${hasNumber ? `${channel} ${number + at}` : `${channel + at} `}`,
      );
    const isFree = ({ channel, number }: { channel: number; number: number }): boolean =>
      (hasNumber ? range(length, number).every((each) => numbers.includes(each)) : channel + length <= 17) &&
      keysAt(channel, number).every((key) => !used.has(key));
    const places = range(16, 1).flatMap((channel) => numbers.map((number) => ({ channel, number })));
    // A vector that is too long for any gap begins at 0 of a channel that is still unused, and runs on into the next.
    const isUnused = (channel: number): boolean => range(128).every((number) => !used.has(keysAt(channel, number)[0]!));
    const place = places.find(isFree) ?? { channel: range(16, 1).find(isUnused) ?? 1, number: 0 };
    const beyond = hasNumber && length > 128 && { lastNumber: 127, lastChannel: 16 };
    for (const key of keysAt(place.channel, place.number)) used.add(key);
    return createPart(midiWire, { target, message, high: top, ...place, ...beyond });
  };
}

/** Automap: the records to add along with a new object. Its main variables go to OSC, and unless that is off, to MIDI. */
export function automap(tree: SurfaceTree, settings: Preset, object: SurfaceObject): VariableRecord[] {
  const { variables } = kindOf(object.widget);
  const names = object.original ? [] : MAIN_OUTPUTS.filter((name) => variables[name]?.role === 'output');
  const next = names.length > 0 && settings.get(automapOn) ? mapper(tree, settings) : undefined;
  return names.map((name) =>
    createRecord(variableRecord, newId(), {
      owner: object.id,
      name,
      wires: [...(next ? [next(object, lengthOf(object, name))] : []), createPart(oscWire)],
    }),
  );
}

/** Quick Map: its wires, with the preset target and message in place of its first MIDI wire. */
export function quickMap(tree: SurfaceTree, settings: Preset, record: VariableRecord): Part[] {
  const object = tree.object(record.owner);
  const wire = mapper(tree, settings)(object, lengthOf(object, record.name, record));
  const at = record.wires.findIndex(({ kind }) => kind === midiWire.kind);
  return at < 0 ? [...record.wires, wire] : record.wires.with(at, wire);
}
