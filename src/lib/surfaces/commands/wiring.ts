import { Cell } from '../../base/cell';
import { text, type Text } from '../../base/text';
import type { OpenSurface } from '../open-surface';
import { quickMap } from '../wiring/automap';
import { addCustomMidi, changeWires, chosenMapping } from '../wiring/edits';
import { wireLearningOf } from '../wiring/learning';
import { onSurface, type SurfaceCommand } from './spec';

export const showsLogOf = (): Cell<boolean> => new Cell(false);

const inEditor = ({ mode }: OpenSurface): Text | undefined =>
  mode.value === 'edit' ? undefined : text('Switch to Edit first.', 'Wechsle zuerst zu „Bearbeiten“.');
const withVariable = (open: OpenSurface): Text | undefined =>
  inEditor(open) ??
  (chosenMapping(open).variable ? undefined : text('Choose a variable first.', 'Wähle zuerst eine Variable.'));
const showing = (name: string, title: Text, ...shortcuts: string[]): SurfaceCommand =>
  onSurface(name, title, { shortcuts, run: ({ workspace }) => (workspace.dialog.value = name) });

export const wiringCommands: readonly SurfaceCommand[] = [
  showing('targets', text('Targets…', 'Ziele…'), 'Alt+S'),
  showing('map-table', text('MIDI map…', 'MIDI-Tabelle…'), 'Alt+M'),
  showing('permissions', text('Permissions…', 'Berechtigungen…')),
  onSurface('log', text('Message log', 'Nachrichtenprotokoll'), {
    checked: (open) => open.part(showsLogOf).value,
    run: (open) => (open.part(showsLogOf).value = !open.part(showsLogOf).value),
  }),
  onSurface('clear-log', text('Clear message log', 'Nachrichtenprotokoll leeren'), {
    run: ({ workspace }) => workspace.shell.engine.control.clearMonitor(),
  }),
  onSurface('rescan', text('Look for MIDI devices', 'MIDI-Geräte suchen'), {
    run: ({ workspace }) => workspace.shell.ports.rescan(),
  }),
  onSurface('quick-map', text('Quick Map', 'Schnell zuordnen'), {
    help: text(
      'Gives the variable the Automap target and message, with the next free numbers.',
      'Gibt der Variablen Ziel und Nachricht der automatischen Zuordnung, mit den nächsten freien Nummern.',
    ),
    needs: withVariable,
    run(open) {
      const { owner, variable } = chosenMapping(open);
      changeWires(open, owner, variable!, (record) => quickMap(open.tree, open.workspace.shell.settings, record));
    },
  }),
  onSurface('learn-mapping', text('Learn mapping', 'Zuordnung lernen'), {
    help: text(
      'The next MIDI or OSC control that you move becomes the variable’s.',
      'Der nächste MIDI- oder OSC-Regler, den du bewegst, gehört dann zur Variablen.',
    ),
    needs: withVariable,
    checked: (open) => open.part(wireLearningOf).waiting.value !== undefined,
    run(open) {
      const [learning, { owner, variable }] = [open.part(wireLearningOf), chosenMapping(open)];
      if (learning.waiting.value) learning.stop();
      else learning.start({ owner, name: variable! });
    },
  }),
  onSurface('add-custom-midi', text('Add custom MIDI', 'Eigenes MIDI hinzufügen'), {
    shortcuts: ['Mod+Shift+M'],
    needs: inEditor,
    run: (open) => addCustomMidi(open, chosenMapping(open).owner),
  }),
];
