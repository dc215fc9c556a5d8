import { createPart, field, type Kind, registry } from '../base/fields';
import { memo, memoWeak } from '../base/memo';
import { createRecord, order, type RecordOf } from '../base/record-kinds';
import { byOrder, type DocRecord } from '../base/records';
import { text } from '../base/text';
import { GLUE } from './glue';
import { destinationRecord, type DestinationRecord } from './network/destination';
import type { PerformerKind } from './performer';
import { scriptRecords } from './scripts/records';
import { serialRecord } from './serial/record';
import { SOURCES } from './sources';
import { oscSource } from './sources/osc';
import { systemRecords } from './system/records';
import { TARGETS } from './targets';
import { noteParameterFields } from './targets/note-parameters';
import { LOCALS, namesIn, variableProblem } from './variables';

export const PROJECT_ID = 'project';
export const DEFAULT_OSC_PORT = 8000;

const INPUT_MODES = {
  off: text('Disabled', 'Aus'),
  raw: text('Raw', 'Roh'),
  interpreted: text('Interpreted', 'Interpretiert'),
  both: text('Both', 'Beides'),
};
/** The forms in which each input mode passes a message on. */
export const INPUT_FORMS = {
  off: { raw: false, interpreted: false },
  raw: { raw: true, interpreted: false },
  interpreted: { raw: false, interpreted: true },
  both: { raw: true, interpreted: true },
} as const;
const inputs = text('MIDI inputs', 'MIDI-Eingänge');
const outputs = text('MIDI outputs', 'MIDI-Ausgänge');
const comments = field.string(text('Comments', 'Kommentar'), '', { multiline: true });
const allOpen = text('All open ports', 'Alle offenen Ports');
const inherited = text('As the document', 'Wie das Dokument');

export const projectRecord = {
  kind: 'project',
  label: text('Document', 'Dokument'),
  help: text(
    'What the whole document listens to and sends to. There is one, with the id "project".',
    'Worauf das ganze Dokument hört und wohin es sendet. Es gibt genau eines, mit der ID „project“.',
  ),
  fields: {
    oscPort: field.integer(text('OSC port', 'OSC-Port'), DEFAULT_OSC_PORT, 0, 65535, {
      help: text(
        'OSC arrives here by UDP and TCP. 0 receives none.',
        'Hier kommt OSC per UDP und TCP an. Mit 0 wird nichts empfangen.',
      ),
    }),
    defaultDestination: field.string(text('Default destination', 'Standardziel'), ''),
    inputs: field.names(inputs, {
      list: 'inputs',
      placeholder: allOpen,
      help: text('Their messages are merged.', 'Ihre Nachrichten werden zusammengeführt.'),
    }),
    outputs: field.names(outputs, {
      list: 'outputs',
      placeholder: allOpen,
      help: text('Each gets a copy.', 'Jeder erhält eine Kopie.'),
    }),
    midiMode: field.choice(text('MIDI input', 'MIDI-Eingabe'), 'both', INPUT_MODES, {
      help: text(
        'Raw reaches MIDI message sources. Interpreted gives addresses such as /midi/cc7/1.',
        'Roh erreicht Quellen vom Typ MIDI-Nachricht. Interpretiert ergibt Adressen wie /midi/cc7/1.',
      ),
    }),
    tuioMode: field.choice(text('TUIO input', 'TUIO-Eingabe'), 'interpreted', INPUT_MODES, {
      help: text(
        'Raw keeps /tuio/2Dcur as sent. Interpreted gives an address for each cursor and object.',
        'Roh lässt /tuio/2Dcur unverändert. Interpretiert ergibt eine Adresse je Cursor und Objekt.',
      ),
    }),
    portName: field.string(text('Own MIDI port', 'Eigener MIDI-Port'), '', {
      placeholder: text('Named after the document', 'Nach dem Dokument benannt'),
      help: text(
        'Other documents, and other programs where the bridge can make it, see this input and output.',
        'Andere Dokumente und, wo die Bridge ihn anlegen kann, andere Programme sehen diesen Ein- und Ausgang.',
      ),
    }),
    author: field.string(text('Author', 'Autor'), ''),
    contact: field.string(text('Contact', 'Kontakt'), ''),
    comments,
    announcePresets: field.flag(text('Announce presets', 'Presets ansagen'), false, {
      help: text(
        'Each preset that comes on raises /osculator/preset with its name, its index, and 1 then 0.',
        'Jedes Preset, das angeht, löst /osculator/preset mit Name, Index sowie 1 und dann 0 aus.',
      ),
    }),
    reportInputs: field.names(text('Targets report on', 'Ziele melden über'), {
      list: 'inputs',
      placeholder: text('Inputs named like their outputs', 'Eingänge, die wie ihre Ausgänge heißen'),
      help: text(
        'Further inputs on which MIDI targets send their values back, for takeover, encoders and feedback.',
        'Weitere Eingänge, über die MIDI-Ziele ihre Werte zurücksenden, für Übernahme, Encoder und Rückmeldung.',
      ),
    }),
    backMap: field.flag(text('Map MIDI back', 'MIDI zurück zuordnen'), true, {
      help: text(
        'When MIDI arrives that an OSC row sends, a row is added that takes it back to that address.',
        'Kommt MIDI an, das eine OSC-Zeile sendet, entsteht eine Zeile, die es an diese Adresse zurückleitet.',
      ),
    }),
    kept: field.string(text('Kept variables', 'Bewahrte Variablen'), '', {
      placeholder: text('$song g0', '$song g0'),
      check: (list) =>
        namesIn(list.toLowerCase())
          .map((name) =>
            LOCALS.includes(name)
              ? text(`${name} lasts for one event only.`, `${name} gilt nur für ein Ereignis.`)
              : variableProblem(name),
          )
          .find(Boolean),
      help: text(
        'These globals keep their values on this computer, through a restart and between runs.',
        'Diese globalen Variablen behalten ihre Werte auf diesem Computer, über Neustarts hinweg.',
      ),
    }),
    ...noteParameterFields,
    endNotes: field.flag(text('End notes with their key', 'Noten mit ihrer Taste beenden'), true, {
      help: text(
        'When a key’s release is sent elsewhere, the notes that its press began end too. Off, a row for note-ons alone leaves its note on, as a light that toggles needs.',
        'Geht das Loslassen einer Taste woandershin, enden auch die Noten, die ihr Druck begann. Ohne das lässt eine Zeile nur für Note-On ihre Note an, wie es ein umschaltendes Lämpchen braucht.',
      ),
    }),
    addRows: field.flag(text('Add rows for new messages', 'Zeilen für neue Nachrichten anlegen'), true),
    locked: field.flag(text('Lock input', 'Eingang sperren'), false),
  },
} satisfies Kind;

export const presetRecord = {
  kind: 'preset',
  label: text('Preset', 'Preset'),
  help: text(
    'A layer of mappings. Any number can be on.',
    'Eine Ebene von Zuordnungen. Beliebig viele können an sein.',
  ),
  fields: {
    name: field.string(text('Name', 'Name'), ''),
    order,
    active: field.flag(text('On', 'An'), true),
    group: field.string(text('Group', 'Gruppe'), '', {
      placeholder: text('None', 'Keine'),
      help: text(
        'Of the presets with the same group, only one is on at a time.',
        'Von den Presets derselben Gruppe ist immer nur eines an.',
      ),
    }),
    always: field.flag(text('Always active', 'Immer aktiv'), false, {
      help: text(
        'Next, previous and “switch the others off” pass it over.',
        '„Nächstes“, „Voriges“ und „Andere ausschalten“ übergehen es.',
      ),
    }),
    resend: field.flag(text('Resend values', 'Werte erneut senden'), false, {
      help: text(
        'When it comes on, its rows send their last values again.',
        'Wenn es angeht, senden seine Zeilen ihre letzten Werte erneut.',
      ),
    }),
    comments,
    inputs: field.names(inputs, { list: 'inputs', placeholder: inherited }),
    outputs: field.names(outputs, { list: 'outputs', placeholder: inherited }),
  },
} satisfies Kind;

export const mappingRecord = {
  kind: 'mapping',
  label: text('Mapping', 'Zuordnung'),
  help: text(
    'A source, a chain of glue and any number of targets. One row of the list.',
    'Eine Quelle, eine Kette von Bindegliedern und beliebig viele Ziele. Eine Zeile der Liste.',
  ),
  fields: {
    name: field.string(text('Memo', 'Notiz'), ''),
    preset: field.string(text('Preset', 'Preset'), ''),
    order,
    enabled: field.flag(text('Enabled', 'Eingeschaltet'), true),
    stop: field.flag(text('Stop processing', 'Verarbeitung beenden'), false, {
      help: text(
        'Once this mapping has fired, later ones do not see the message.',
        'Hat diese Zuordnung ausgelöst, sehen spätere die Nachricht nicht.',
      ),
    }),
    source: field.part(text('Source', 'Quelle'), createPart(oscSource), SOURCES),
    glue: field.parts(text('Glue', 'Bindeglied'), GLUE),
    targets: field.parts(text('Targets', 'Ziele'), TARGETS),
  },
} satisfies Kind;

export const routeRecord = {
  kind: 'route',
  label: text('Router line', 'Router-Linie'),
  help: text(
    'Copies all MIDI from an input alias to an output alias.',
    'Kopiert alles MIDI von einem Eingangs-Alias zu einem Ausgangs-Alias.',
  ),
  fields: { from: field.string(text('From', 'Von'), ''), to: field.string(text('To', 'Nach'), '') },
} satisfies Kind;

export const ENGINE_RECORDS = registry<Kind>([
  projectRecord,
  presetRecord,
  mappingRecord,
  destinationRecord,
  routeRecord,
  serialRecord,
  ...systemRecords,
  ...scriptRecords,
]);

export type ProjectRecord = RecordOf<typeof projectRecord>;
export type PresetRecord = RecordOf<typeof presetRecord>;
export type MappingRecord = RecordOf<typeof mappingRecord>;
export type RouteRecord = RecordOf<typeof routeRecord>;

/** A mappings document's records by type, each list in its order. */
export interface ProjectRecords {
  readonly project: ProjectRecord;
  readonly presets: readonly PresetRecord[];
  readonly mappings: readonly MappingRecord[];
  readonly destinations: readonly DestinationRecord[];
  readonly routes: readonly RouteRecord[];
  readonly performer: PerformerKind | undefined;
  /** In no order. */
  readonly all: readonly DocRecord[];
  /** The same list each time it is asked for. */
  ofKind<K extends Kind>(kind: K): readonly RecordOf<K>[];
}

export function groupRecords(records: Iterable<DocRecord>, performer?: PerformerKind): ProjectRecords {
  const all = [...records];
  const ofType = memo(
    (type: string) => (all.filter((record) => record.type === type) as PresetRecord[]).sort(byOrder) as DocRecord[],
  );
  const ofKind = <K extends Kind>(kind: K): RecordOf<K>[] => ofType(kind.kind) as RecordOf<K>[];
  return {
    project: createRecord(projectRecord, PROJECT_ID, ofKind(projectRecord)[0]),
    presets: ofKind(presetRecord),
    mappings: ofKind(mappingRecord),
    destinations: ofKind(destinationRecord),
    routes: ofKind(routeRecord),
    performer,
    all,
    ofKind,
  };
}

/** A mapping outlives its preset when two tabs edit at once. It then counts as the first preset's. */
export const mappingsByPreset = memoWeak(
  ({ presets, mappings }: ProjectRecords): ReadonlyMap<string, readonly MappingRecord[]> => {
    const members = new Map<string, MappingRecord[]>(presets.map((preset) => [preset.id, []]));
    for (const mapping of mappings) (members.get(mapping.preset) ?? members.get(presets[0]?.id ?? ''))?.push(mapping);
    return members;
  },
);

/** An empty id means the default destination, which is the first unless another is chosen. */
export function findDestination({ project, destinations }: ProjectRecords, id: string): DestinationRecord | undefined {
  const found = destinations.find((destination) => destination.id === (id || project.defaultDestination));
  return id ? found : (found ?? destinations[0]);
}

export function ownPortName(project: ProjectRecord, title: string): string {
  return project.portName.trim() || `Tactus ${title}`;
}
